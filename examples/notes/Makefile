# From one script to all that a package holds. What is built needs no getopt.
GETOPT = getopt
PREFIX = /usr/local
SHARE = $(DESTDIR)$(PREFIX)/share
EMIT = $(GETOPT) --usage-file notes.sh --emit

.PHONY: all check install clean
.DELETE_ON_ERROR:

all: check out/notes out/notes.bash out/_notes out/notes.fish out/notes.1 out/notes.md

check:
	$(GETOPT) --usage-file notes.sh --check

out/notes: notes.sh
	mkdir -p out && cp notes.sh $@
	$(GETOPT) --embed $@

out/notes.bash: out/notes
	$(EMIT) bash-completion >$@

out/_notes: out/notes
	$(EMIT) zsh-completion >$@

out/notes.fish: out/notes
	$(EMIT) fish-completion >$@

out/notes.1: out/notes
	$(EMIT) man >$@

out/notes.md: out/notes
	$(EMIT) markdown >$@

install: all
	mkdir -p "$(DESTDIR)$(PREFIX)/bin" "$(SHARE)/man/man1" "$(SHARE)/bash-completion/completions" \
		"$(SHARE)/zsh/site-functions" "$(SHARE)/fish/vendor_completions.d"
	install -m 755 out/notes "$(DESTDIR)$(PREFIX)/bin/notes"
	install -m 644 out/notes.1 "$(SHARE)/man/man1/notes.1"
	install -m 644 out/notes.bash "$(SHARE)/bash-completion/completions/notes"
	install -m 644 out/_notes "$(SHARE)/zsh/site-functions/_notes"
	install -m 644 out/notes.fish "$(SHARE)/fish/vendor_completions.d/notes.fish"

clean:
	rm -rf out
