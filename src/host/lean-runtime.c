/* Stand-ins (ld --wrap) for parts of scriptc's runtime and libc that cost a short call dearly. */
#include <stddef.h>
#include <time.h>

/* Sets up stdio and exit handlers, neither of which this program uses. */
void __wrap_scr_init(void) {}

/* The runtime notes its start time for process.uptime(), which faults in the vDSO. */
int __wrap_clock_gettime(clockid_t clock, struct timespec *now) {
  (void)clock;
  *now = (struct timespec){0};
  return 0;
}

/* Notes an object for the cycle collector. This program's data has no cycles. */
void __wrap_scr_cyc_on_release(void *object) { (void)object; }

void *__real_memmove(void *to, const void *from, size_t size);

/* musl's memmove and memcpy start a string instruction, which takes longer than copying a word of a command line. */
void *__wrap_memmove(void *to, const void *from, size_t size) {
  if (size > 32 || (size_t)((char *)to - (const char *)from) < size) return __real_memmove(to, from, size);
  for (size_t at = 0; at < size; at++) ((char *)to)[at] = ((const char *)from)[at];
  return to;
}

void *__wrap_memcpy(void *to, const void *from, size_t size) { return __wrap_memmove(to, from, size); }
