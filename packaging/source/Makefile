# Builds getopt-ts from its generated C. For GNU make and BSD make.
PREFIX ?= /usr/local

all: getopt

# CPPFLAGS comes from the environment, since some BSD makes add -nostdinc to their own when DESTDIR is set.
getopt: c/getopt.c c/program.c c/runtime.c c/system.c
	$(CC) -O2 $$(cat c/flags) $$CPPFLAGS $(CFLAGS) $(LDFLAGS) -o getopt c/getopt.c c/system.c -lm $(LDLIBS)

check: getopt
	sh check.sh ./getopt

install: getopt
	PREFIX="$(PREFIX)" DESTDIR="$(DESTDIR)" sh packaging/install.sh install getopt

uninstall:
	PREFIX="$(PREFIX)" DESTDIR="$(DESTDIR)" sh packaging/install.sh uninstall

clean:
	rm -f getopt

.PHONY: all check install uninstall clean
