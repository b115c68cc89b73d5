# Builds getopt-ts from its generated C. For GNU make and BSD make.
PREFIX ?= /usr/local
NODE ?= node

all: getopt

# CPPFLAGS comes from the environment, since some BSD makes add -nostdinc to their own when DESTDIR is set.
getopt: c/getopt.c c/program.c c/runtime.c c/system.c
	@mode=$$(STATIC="$(STATIC)" sh packaging/link-mode.sh $(CC) $$CPPFLAGS $(CFLAGS) $(LDFLAGS)) && set -x && \
	$(CC) -O2 $$(cat c/flags) $$CPPFLAGS $(CFLAGS) $$mode $(LDFLAGS) -o getopt c/getopt.c c/system.c -lm $(LDLIBS)

# Writes c anew from the TypeScript in src. It takes Node 24, and the packages that `npm install` brings.
generate:
	find src -name '*.sh' -o -name '*.bash' -o -name '*.zsh' -o -name '*.fish' | xargs $(NODE) tools/embed-shell.ts
	$(NODE) tools/list-rules.ts
	$(NODE) tools/c/main.ts src/main-native.ts c

check: getopt
	sh check.sh ./getopt

install: getopt
	PREFIX="$(PREFIX)" DESTDIR="$(DESTDIR)" sh packaging/install.sh install getopt

uninstall:
	PREFIX="$(PREFIX)" DESTDIR="$(DESTDIR)" sh packaging/install.sh uninstall

clean:
	rm -rf getopt c-raw

.PHONY: all generate check install uninstall clean
