# musl or system
LIBC ?= $(shell command -v musl-gcc >/dev/null 2>&1 && echo musl || echo system)
# util-linux's getopt, wherever our .deb has left it
REFERENCE ?= $(firstword $(wildcard /usr/bin/getopt.util-linux) /usr/bin/getopt)
# Passes of tools/c to leave out
WITHOUT ?=
RUNS ?= 20000
SEED ?= $(shell date +%s)

VERSION := $(shell sed -n 's/^  "version": "\(.*\)",/\1/p' package.json)
NAME := getopt-ts-$(VERSION)
PLATFORM := $(shell uname -s)-$(shell uname -m)
# Shell code that the program prints. The build wraps each file in a module.
EMBEDDED := $(shell find src -name '*.sh' -o -name '*.bash' -o -name '*.zsh' -o -name '*.fish')
RULE_LIST := src/author/check/rule-list.ts
SOURCES := $(sort $(shell find src -type f) $(EMBEDDED:=.ts) $(RULE_LIST))
SHELL_CODE = $(filter %.sh %.bash,$(EMBEDDED)) .ci/run bin/getopt share/completions/*.bash \
	$(shell grep -rlE '^.!.*(/| )(ba|da|k)?sh$$' examples) compat/scripts/*.bash tools/*.sh packaging/*.sh packaging/source/*.sh \
	packaging/deb/p* \
	test/*.bats test/support/*.bash

# scriptc, pkg and the tests need Node 24; what we ship runs on the system's.
NODE24 := tools/node/node_modules/.bin/node
NODE_TEST := MAKEFLAGS= REFERENCE=$(REFERENCE) NODE_COMPILE_CACHE=$(CURDIR)/build/node-cache \
	$(NODE24) --experimental-transform-types --no-warnings --test --test-reporter=spec
BATS := REFERENCE=$(REFERENCE) node_modules/bats/bin/bats
NODE_TESTS := $(wildcard test/*.test.js)
# Tests of the builds and the harness, and those that drive a terminal.
NOT_QUICK := $(patsubst %,test/%.test.js,builds completion docs emit-growth example-package getopt-function harness \
	harness-files host hostile-fuzz memory messages passes writes)
# These never run the executable, so they keep a core busy while it is compiled.
TYPESCRIPT_TESTS := $(patsubst %,test/%.test.js,annotations embedded-fuzz format-1 layouts-fuzz matching parser-growth \
	passes scanner script-syntax-fuzz usage-text)
# These write to dist, so they must take turns.
PACKAGE_TESTS := $(patsubst %,test/%.bats,deb install release source)
MODULES := node_modules/.package-lock.json
# Not `npm ci`: it refuses a lock file without scriptc's optional packages for other platforms, which not
# every registry has. The flags are spelled out since npm passes its own down when it runs make.
NPM_INSTALL := npm install --no-save --ignore-scripts --include=dev --include=optional --global=false --dry-run=false \
	--no-audit --no-fund --loglevel=error
PASSES := build/passes-$(subst $() ,+,$(WITHOUT))
C_PROGRAM := build/c/program.c
NATIVE_INPUTS := $(C_PROGRAM) tools/compile.sh tools/static.ld packaging/link-mode.sh
BUNDLES := dist/getopt.cjs dist/getopt-conformance.cjs
NPM_NATIVE := dist/native/$(PLATFORM)/getopt
PROBES := build/probe/sanitized build/probe/sanitized-heap build/probe/lean build/probe/node.cjs
ARCHITECTURES := x86_64 aarch64 armv7l
RELEASED := $(ARCHITECTURES:%=build/release/Linux-%/getopt)
SHA256SUM = $(shell command -v sha256sum || echo shasum -a 256)

.PHONY: all demo install uninstall portable deb dist source npm-files release check-macos
.PHONY: quick test-one test test-all test-builds test-typescript test-node test-packages test-shells lint fuzz bench clean
.DELETE_ON_ERROR:

all: dist/getopt dist/getopts dist/getopt-ts $(NPM_NATIVE) $(BUNDLES) share/completions

$(MODULES): package-lock.json
	$(NPM_INSTALL) --prefix .
	touch $@

# Where the registry has no Node 24 for the platform, the system's must be new enough.
$(NODE24): tools/node/package-lock.json
	$(NPM_INSTALL) --prefix tools/node
	test -x $@ || { mkdir -p $(@D) && cp "$$(node -p process.execPath)" $@; }
	touch $@

$(EMBEDDED:=.ts): %.ts: % tools/embed-shell.ts tools/pack-shell.ts $(NODE24)
	$(NODE24) tools/embed-shell.ts $<

# The directory's time changes when a rule is added or removed.
$(RULE_LIST): src/author/check/rules tools/list-rules.ts $(NODE24)
	$(NODE24) tools/list-rules.ts

.PHONY: rules-page
rules-page: $(SOURCES)
	$(NODE24) --experimental-transform-types --no-warnings tools/rules-page.ts >docs/rules.md

build/libc-$(LIBC) $(PASSES):
	mkdir -p build && rm -f $(firstword $(subst -, ,$@))-* && touch $@

$(C_PROGRAM): $(SOURCES) $(wildcard tools/c/*) $(PASSES) $(MODULES) $(NODE24)
	$(NODE24) tools/c/main.ts src/main-native.ts $(@D) $(WITHOUT)

dist/getopt: $(NATIVE_INPUTS) build/libc-$(LIBC)
	tools/compile.sh $@ $(LIBC)

dist/getopts dist/getopt-ts: | dist/getopt
	ln -sf getopt $@

$(NPM_NATIVE): dist/getopt
	mkdir -p $(@D) && cp -f $< $@

build/checked/getopt build/sanitized/getopt build/system/getopt: $(NATIVE_INPUTS)
	tools/compile.sh $@ $(notdir $(@D))

build/probe/c/program.c: $(wildcard test/probe/* tools/c/*) $(SOURCES) $(MODULES) $(NODE24)
	$(NODE24) tools/c/main.ts test/probe/native.ts $(@D)

build/probe/sanitized build/probe/sanitized-heap: build/probe/c/program.c tools/compile.sh
	tools/compile.sh $@ $(@F) $(<D)

build/probe/lean: build/probe/c/program.c tools/compile.sh build/libc-$(LIBC)
	tools/compile.sh $@ $(LIBC) $(<D)

build/probe/node.cjs: $(wildcard test/probe/*) $(SOURCES) $(MODULES)
	tools/bundle.sh test/probe/node.ts $@

dist/getopt.cjs: $(SOURCES) tools/bundle.sh $(MODULES)
	tools/bundle.sh src/main-node.ts $@

dist/getopt-conformance.cjs: $(wildcard compat/src/*) src/version.ts $(MODULES)
	tools/bundle.sh compat/src/main.ts $@

share/completions: dist/getopt.cjs tools/own-completions.sh
	tools/own-completions.sh

demo: dist/getopt
	PATH="$(CURDIR)/dist:$$PATH" examples/classic.sh notes.txt -v --out "it's here.txt" --color=auto -- -dashed

# PREFIX, DESTDIR and the other directories reach the script through the environment.
install: dist/getopt share/completions
	packaging/install.sh install $<

uninstall:
	packaging/install.sh uninstall

portable: dist/getopt-portable

dist/getopt-portable: dist/getopt.cjs tools/build-portable.ts $(NODE24)
	rm -f $@
	$(NODE24) tools/build-portable.ts $< $@
	cp tools/node/node_modules/node-*/LICENSE $@.NODE-LICENSE 2>/dev/null || :

deb: dist/getopt share/completions
	tools/build-deb.sh $(VERSION)

dist: dist/getopt share/completions
	tools/build-tarball.sh $(NAME)-$(PLATFORM) $<
	cd dist && $(SHA256SUM) $(NAME)-$(PLATFORM).tar.gz $(notdir $(wildcard dist/*.deb dist/getopt-portable)) >SHA256SUMS

source: $(C_PROGRAM) share/completions
	mkdir -p dist
	tools/build-source.sh $(NAME)-src

# What npm's install script compiles where no executable fits.
dist/source: $(C_PROGRAM) packaging/source/check.sh
	rm -rf $@ && mkdir -p $@ && cp -R $(<D) packaging/source/check.sh $@

npm-files: $(BUNDLES) share/completions
	$(MAKE) dist/source $(NPM_NATIVE) || echo "getopt-ts: no native build here; the package will run on Node"

$(ARCHITECTURES:%=build/cross/%/cc): build/cross/%/cc: tools/install-cross-tools.sh
	tools/install-cross-tools.sh $*

$(RELEASED): build/release/Linux-%/getopt: build/cross/%/cc $(NATIVE_INPUTS)
	tools/compile.sh $@ $*

release: $(RELEASED) source dist/source $(BUNDLES)
	for platform in $(ARCHITECTURES:%=Linux-%); do \
		tools/build-tarball.sh $(NAME)-$$platform build/release/$$platform/getopt || exit; done
	tools/build-deb.sh $(VERSION) dist amd64 build/release/Linux-x86_64/getopt
	tools/build-deb.sh $(VERSION) dist arm64 build/release/Linux-aarch64/getopt
	tools/build-npm.sh $(RELEASED:/getopt=)
	cd dist && $(SHA256SUM) $(NAME)-src.tar.gz $(ARCHITECTURES:%=$(NAME)-Linux-%.tar.gz) \
		getopt-ts_$(VERSION)_amd64.deb getopt-ts_$(VERSION)_arm64.deb $(NAME).tgz >SHA256SUMS

check-macos: $(C_PROGRAM)
	tools/check-macos.sh

# The bundle under the executable's names, for the tests that run without a C compiler.
build/node/getopt: | dist/getopt.cjs
	mkdir -p $(@D) && ln -sf getopt $(@D)/getopts && ln -sf getopt $(@D)/getopt-ts
	ln -sf ../../dist/getopt.cjs $@

quick: build/node/getopt $(BUNDLES) $(NODE24)
	TEST_ON_SOURCE=1 TEST_QUICK=1 $(NODE_TEST) --test-concurrency=2 $(filter-out $(NOT_QUICK),$(NODE_TESTS))

# make test-one FILE=test/NAME.test.js|test/NAME.bats [TEST=PATTERN] [COMPILED=1]
test-one: $(if $(COMPILED),test-builds,build/node/getopt $(BUNDLES) share/completions) $(NODE24)
	$(if $(FILE),,$(error name a test file, as in: make test-one FILE=test/scanner.test.js))
	TEST_ON_SOURCE=$(if $(COMPILED),0,1) \
		$(if $(filter %.bats,$(FILE)),$(BATS) --filter,$(NODE_TEST) --test-name-pattern) "$${TEST:-.}" $(FILE)

# In two steps, so that the builds see what has just been installed. Each group prints its results when it ends.
test:
	tools/install-test-tools.sh
	$(MAKE) -j2 --keep-going $(addprefix --,$(filter output-sync,$(.FEATURES))) \
		test-builds test-typescript test-packages test-node test-shells

# The same, with nothing sampled.
test-all:
	TEST_ALL=1 $(MAKE) test

test-builds: all dist/source build/checked/getopt dist/getopt-portable $(PROBES) build/node/getopt \
	$(if $(TEST_ALL),build/system/getopt)

test-typescript: build/node/getopt $(PROBES) $(NODE24)
	TEST_ON_SOURCE=1 $(NODE_TEST) --test-concurrency=1 $(TYPESCRIPT_TESTS)

test-node: test-builds
	$(NODE_TEST) --test-concurrency=2 $(filter-out $(TYPESCRIPT_TESTS),$(NODE_TESTS))

test-packages: test-builds
	$(BATS) $(PACKAGE_TESTS)

test-shells: test-builds
	$(BATS) $(filter-out $(PACKAGE_TESTS),$(wildcard test/*.bats))

lint: $(MODULES) $(SOURCES) share/completions
	node_modules/.bin/biome check --error-on-warnings .
	shellcheck $(SHELL_CODE)
	mandoc -T lint -W warning man/*
	node_modules/.bin/tsc

fuzz: all build/checked/getopt
	bin/getopt-conformance --no-builtin --fuzz $(RUNS) --seed $(SEED) -r $(REFERENCE) dist/getopt
	bin/getopt-conformance --no-builtin --fuzz $$(($(RUNS) / 10 + 1)) --seed $(SEED) -r $(REFERENCE) dist/getopt.cjs
	FUZZ_SCALE=20 FUZZ_SEED=$(SEED) $(NODE_TEST) 'test/*-fuzz.test.js'

# The source release as a distribution builds it: with Debian's flags, where there are those.
build/source/getopt: $(C_PROGRAM) packaging/source/Makefile packaging/link-mode.sh | source
	rm -rf $(@D) && mkdir $(@D) && tar -xzf dist/$(NAME)-src.tar.gz -C $(@D) --strip-components=1
	eval "$$(dpkg-buildflags --export=sh 2>/dev/null)" && $(MAKE) -C $(@D)

# make bench [SECTIONS='classic usage'] [SCRIPTS=DIRECTORY] [BESIDE='GETOPT...']
bench: all $(if $(filter builds,$(or $(SECTIONS),builds)),build/system/getopt build/source/getopt)
	$(NODE24) tools/bench/main.ts --reference $(REFERENCE) $(SECTIONS:%=--section %) $(BESIDE:%=--beside %) \
		$(if $(SCRIPTS),--scripts "$(SCRIPTS)") dist/getopt build/system/getopt build/source/getopt bin/getopt \
		dist/getopt.cjs $(wildcard dist/getopt-portable)

clean:
	rm -rf build dist share/completions share/getopt-ts $(EMBEDDED:=.ts) $(RULE_LIST)
