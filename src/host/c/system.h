/* What system.c gives to the rest of the C. TypeScript's calls are declared by native.ffi.json. */
#include <stddef.h>
#include <stdint.h>

/* The command line, as Words has it: the words end to end, where each starts, and last where one more would. */
struct arguments {
  char *bytes;
  int32_t *starts;
  size_t count, size;
};

extern struct arguments host_arguments;

/* Takes argv over: its pointers are gone afterwards. */
void host_take_arguments(int argc, char **argv);
/* Zeroed memory. It does not fail: the process ends instead. */
void *host_map_memory(size_t size);
/* The same, at a multiple of its size, so that the system may make it one page. It is never unmapped. */
void *host_map_huge_page(size_t size);
/* A hint that these pages are about to be written. */
void host_prepare_memory(void *memory, size_t size);
void host_unmap_memory(void *memory, size_t size);
_Noreturn void host_out_of_memory(size_t size);
