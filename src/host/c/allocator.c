/* malloc for a process that lives for a fraction of a millisecond. libc's spends more time in mmap, munmap and
 * zeroing than the program spends parsing. No request fails: the process ends instead. */
#ifdef SYSTEM_MALLOC

/* For valgrind and the sanitizers, which must see every block. */
static void *checked(void *block, size_t size) {
  if (!block) host_out_of_memory(size);
  return block;
}

static void *allocate(size_t size) { return checked(malloc(size + !size), size); }
static void *allocate_zeroed(size_t size) { return checked(calloc(1, size + !size), size); }
static void *take(size_t size, size_t zeroed) { return zeroed ? allocate_zeroed(size) : allocate(size); }
static void *reallocate(void *pointer, size_t size) { return checked(realloc(pointer, size + !size), size); }
static void deallocate(void *pointer) { free(pointer); }

#else

/* Blocks are cut from zeroed memory in order; a freed one waits for the next request of its size class.
 * Sizes, which include the header, go in steps of 8 bytes up to 256, and then in four steps to each doubling.
 * A block too large for any class has a mapping of its own. */
enum { HEADER = 8, FINE_CLASSES = 32, LARGEST_CLASS = FINE_CLASSES + 4 * 8 };
/* The first region holds a parse by an ordinary help text, and counts against `ulimit -v` in every call. */
enum { FIRST_REGION = 128 << 10, REGION = 256 << 10, SMALL_REGIONS = 4, LARGE_REGION = 2 << 20 };
/* A classic call needs less than UNPREPARED. */
enum { PAGE = 4096, UNPREPARED = 2 * PAGE, BATCH = 8 * PAGE };

/* The address sanitizer is told which blocks are free. */
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(start, size)
#define ASAN_UNPOISON_MEMORY_REGION(start, size)
#endif

struct block {
  uint64_t size_class; /* Or the size of its own mapping. */
  struct block *next_free;
};

/* A common symbol is placed last, so all other data shares its pages with the first blocks. */
COMMON struct {
  char *unused, *ready, *end;
  size_t regions;
  struct block *free_blocks[LARGEST_CLASS + 1];
  uint64_t first_region[FIRST_REGION / sizeof(uint64_t)];
} heap;

static INLINE size_t class_size(size_t size_class) {
  if (size_class <= FINE_CLASSES) return size_class * HEADER;
  size_t step = size_class - FINE_CLASSES;
  return (4 + step % 4) << (6 + step / 4);
}

/* Regions grow to a huge page once the heap has outgrown the processor's nearest caches. */
static void add_region(void) {
  size_t size = heap.regions == 0 ? FIRST_REGION : heap.regions < SMALL_REGIONS ? REGION : LARGE_REGION;
  if (heap.regions == 0) heap.unused = (char *)heap.first_region;
  else heap.unused = size == REGION ? host_map_memory(size) : host_map_huge_page(size);
  heap.ready = heap.unused;
  if (heap.regions++ == 0) heap.ready += UNPREPARED - (uintptr_t)heap.unused % PAGE;
  heap.end = heap.unused + size;
}

/* Asking for several pages at once costs less than a fault for each. Not for a buffer, which may stay mostly unused. */
static OUT_OF_LINE void make_room(size_t size) {
  if (size > (uintptr_t)heap.end - (uintptr_t)heap.unused) add_region();
  if (heap.unused + size <= heap.ready) return;
  if (size > UNPREPARED) {
    heap.ready = heap.unused + size;
    return;
  }
  char *from = heap.ready + -(uintptr_t)heap.ready % PAGE;
  heap.ready = heap.regions <= SMALL_REGIONS && heap.end - from > BATCH ? from + BATCH : heap.end;
  if (from < heap.ready) host_prepare_memory(from, heap.ready - from);
}

static HOT void *cut_block(size_t size_class) {
  size_t size = class_size(size_class);
  if (size > (uintptr_t)heap.ready - (uintptr_t)heap.unused) make_room(size);
  struct block *block = (struct block *)heap.unused;
  heap.unused += size;
  block->size_class = size_class;
  return (char *)block + HEADER;
}

static INLINE void *take_block(size_t size_class, size_t zeroed) {
  struct block *block = heap.free_blocks[size_class];
  if (!block) return cut_block(size_class);
  ASAN_UNPOISON_MEMORY_REGION(block, class_size(size_class));
  heap.free_blocks[size_class] = block->next_free;
  /* Not memset, which takes longer to start than an object takes to clear. */
  for (size_t at = 0; at < zeroed; at += HEADER) *(volatile uint64_t *)((char *)block + HEADER + at) = 0;
  return (char *)block + HEADER;
}

static OUT_OF_LINE void *take_coarse_block(size_t size, size_t zeroed) {
  if (size > class_size(LARGEST_CLASS) - HEADER) {
    if (size > SIZE_MAX - HEADER) host_out_of_memory(size);
    struct block *block = host_map_memory(size + HEADER);
    block->size_class = size + HEADER;
    return (char *)block + HEADER;
  }
  size_t size_class = FINE_CLASSES, last = size + HEADER - 1;
  for (; last >= 512; last /= 2) size_class += 4;
  size_class += last / 64 - 3;
  return take_block(size_class, zeroed);
}

static INLINE void *take(size_t size, size_t zeroed) {
  if (size > (FINE_CLASSES - 1) * HEADER) return take_coarse_block(size, zeroed);
  return take_block((size + !size + 2 * HEADER - 1) / HEADER, zeroed);
}

static HOT NEVER_NULL void *allocate(size_t size) { return take(size, 0); }
static HOT NEVER_NULL void *allocate_zeroed(size_t size) { return take(size, size); }

static INLINE struct block *block_of(void *pointer) { return (struct block *)((char *)pointer - HEADER); }

static HOT void deallocate(void *pointer) {
  if (!pointer) return;
  struct block *block = block_of(pointer);
  if (block->size_class > LARGEST_CLASS) {
    host_unmap_memory(block, block->size_class);
  } else {
    block->next_free = heap.free_blocks[block->size_class];
    heap.free_blocks[block->size_class] = block;
    ASAN_POISON_MEMORY_REGION(block, class_size(block->size_class));
  }
}

static void *reallocate(void *pointer, size_t size) {
  if (!pointer) return allocate(size);
  size_t size_class = block_of(pointer)->size_class;
  size_t capacity = (size_class > LARGEST_CLASS ? size_class : class_size(size_class)) - HEADER;
  if (size <= capacity) return pointer;
  void *larger = memcpy(allocate(size), pointer, capacity);
  deallocate(pointer);
  return larger;
}

#endif

static INLINE void *allocate_items(size_t count, size_t size) {
  if (size && count > SIZE_MAX / size) host_out_of_memory(SIZE_MAX);
  return allocate_zeroed(count * size);
}

#define malloc allocate
#define calloc allocate_items
#define realloc reallocate
#define free deallocate
