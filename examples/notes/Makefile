# From one script to all that a package holds. What is installed needs no getopt.
GETOPT = getopt
PREFIX = /usr/local

.PHONY: all check install clean
.DELETE_ON_ERROR:

all: check out/notes out/notes.md

check:
	$(GETOPT) --usage-file notes.sh --check

out/notes: notes.sh
	mkdir -p out && cp notes.sh $@
	$(GETOPT) --embed $@

out/notes.md: out/notes
	$(GETOPT) --emit markdown notes.sh >$@

install: all
	mkdir -p "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 out/notes "$(DESTDIR)$(PREFIX)/bin/notes"
	umask 022 && $(GETOPT) --emit all --into "$(DESTDIR)$(PREFIX)" notes.sh

clean:
	rm -rf out
