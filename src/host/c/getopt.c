/* The whole program but for system.c, as one file, so that the compiler can inline the runtime.
 * runtime.c and program.c are generated. A function in lean/ replaces the runtime's of the same name. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "system.h"

#ifdef __GNUC__
/* From version 12 on, gcc adds this attribute to the flags of its command line, where it used to replace them. */
#if __GNUC__ >= 12 && defined(__OPTIMIZE__) && !defined(__clang__)
#define COLD __attribute__((cold, optimize("Oz")))
#else
#define COLD __attribute__((cold))
#endif
/* Fast and not copied, even if only cold code calls it. */
#define HOT __attribute__((hot, noinline))
#define COMMON __attribute__((common))
#define OUT_OF_LINE __attribute__((noinline))
#define INLINE inline __attribute__((always_inline))
#define NEVER_NULL __attribute__((returns_nonnull))
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define COLD
#define HOT
#define COMMON
#define OUT_OF_LINE
#define INLINE inline
#define NEVER_NULL
#define PREFETCH(address) (void)(address)
#endif

/* A runtime does not know which of its functions a program calls. */
#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wunused-function"
#endif

#include "allocator.c"

#include "runtime.c"

#include "lean/process.c"
#include "lean/numbers.c"
#include "lean/bytes.c"
#include "lean/strings.c"
#include "lean/references.c"
#include "lean/objects.c"
#include "lean/arrays.c"
#include "lean/maps.c"
#include "lean/closures.c"

/* scriptc names every value, and the passes leave some of them unused. */
#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wunused-variable"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"
#pragma GCC diagnostic ignored "-Wunused-label"
#endif

#include "program.c"
