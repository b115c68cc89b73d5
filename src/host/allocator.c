/* malloc for a process that lives for a fraction of a millisecond. libc's spends more time in
 * mmap, munmap and zeroing than the program spends parsing. Blocks are cut from zeroed memory
 * in order; a freed one waits for the next request of its size class. One thread only. */
#include <stddef.h>
#include <string.h>
#include <sys/mman.h>

enum { HEADER = 16, FINE_CLASSES = 32, LARGEST_CLASS = 63, FIRST_REGION = 256 << 10, REGION = 4 << 20 };

struct block {
  size_t size_class;
  struct block *next_free;
};

/* A common symbol is placed last, so all other data shares its pages with the first blocks. */
__attribute__((common, aligned(HEADER))) char first_region[FIRST_REGION];
static char *unused = first_region;
static size_t unused_size = FIRST_REGION;
static struct block *free_blocks[LARGEST_CLASS + 1];

/* Steps of 16 bytes up to 512, then doublings. The header is included. */
static size_t class_size(size_t size_class) {
  return size_class <= FINE_CLASSES ? size_class * HEADER : (size_t)(FINE_CLASSES * HEADER) << (size_class - FINE_CLASSES);
}

static void *allocate(size_t size, int zeroed) {
  if (size > class_size(LARGEST_CLASS) - HEADER) return NULL;
  size_t size_class = (size + 2 * HEADER - 1) / HEADER;
  if (size_class > FINE_CLASSES)
    for (size_class = FINE_CLASSES; class_size(size_class) < size + HEADER;) size_class++;

  struct block *block = free_blocks[size_class];
  if (block) {
    free_blocks[size_class] = block->next_free;
    return zeroed ? memset((char *)block + HEADER, 0, size) : (char *)block + HEADER;
  }
  size_t block_size = class_size(size_class);
  if (block_size > unused_size) {
    size_t region_size = block_size > REGION ? block_size : REGION;
    char *region = mmap(NULL, region_size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (region == MAP_FAILED) return NULL;
    unused = region;
    unused_size = region_size;
  }
  block = (struct block *)unused;
  unused += block_size;
  unused_size -= block_size;
  block->size_class = size_class;
  return (char *)block + HEADER;
}

static struct block *block_of(void *pointer) { return (struct block *)((char *)pointer - HEADER); }

void *malloc(size_t size) { return allocate(size, 0); }

void *calloc(size_t count, size_t size) {
  size_t total;
  return __builtin_mul_overflow(count, size, &total) ? NULL : allocate(total, 1);
}

void free(void *pointer) {
  if (!pointer) return;
  struct block *block = block_of(pointer);
  block->next_free = free_blocks[block->size_class];
  free_blocks[block->size_class] = block;
}

void *realloc(void *pointer, size_t size) {
  if (!pointer) return malloc(size);
  size_t capacity = class_size(block_of(pointer)->size_class) - HEADER;
  if (size <= capacity) return pointer;
  void *larger = malloc(size);
  if (!larger) return NULL;
  memcpy(larger, pointer, capacity);
  free(pointer);
  return larger;
}
