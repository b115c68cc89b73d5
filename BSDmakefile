# FreeBSD's make reads this first. A checkout is built by GNU make; the source release is built by either.
GOALS := ${.TARGETS}
.PHONY: forward ${GOALS}

forward:
	@MAKEFLAGS= gmake ${GOALS}

.for goal in ${GOALS}
${goal}: forward
.endfor
