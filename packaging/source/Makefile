# Builds getopt-ts from its generated C. For GNU make and BSD make.
CFLAGS ?= -O2
PREFIX ?= /usr/local

all: getopt

getopt: c/getopt.c c/program.c c/runtime.c c/system.c
	$(CC) $$(cat c/flags) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o getopt c/getopt.c c/system.c -lm $(LDLIBS)

check: getopt
	sh check.sh ./getopt

install: getopt
	PREFIX="$(PREFIX)" DESTDIR="$(DESTDIR)" sh packaging/install.sh install getopt

uninstall:
	PREFIX="$(PREFIX)" DESTDIR="$(DESTDIR)" sh packaging/install.sh uninstall

clean:
	rm -f getopt

.PHONY: all check install uninstall clean
