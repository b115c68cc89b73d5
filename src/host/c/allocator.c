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
static void *reallocate(void *pointer, size_t size) { return checked(realloc(pointer, size + !size), size); }
static void deallocate(void *pointer) { free(pointer); }

#else

/* Blocks are cut from zeroed memory in order; a freed one waits for the next request of its size class.
 * Sizes, which include the header, go in steps of 8 bytes up to 256, and then in four steps to each doubling. */
enum { HEADER = 8, FINE_CLASSES = 32, CLASSES = FINE_CLASSES + 4 * 23, FIRST_REGION = 128 << 10 };

struct block {
  uint64_t size_class;
  struct block *next_free;
};

/* A common symbol is placed last, so all other data shares its pages with the first blocks. */
COMMON struct {
  char *unused, *end;
  size_t mapped;
  struct block *free_blocks[CLASSES];
  uint64_t first_region[FIRST_REGION / sizeof(uint64_t)];
} heap;

static size_t class_size(size_t size_class) {
  if (size_class <= FINE_CLASSES) return size_class * HEADER;
  size_t step = size_class - FINE_CLASSES;
  return (4 + step % 4) << (6 + step / 4);
}

static OUT_OF_LINE size_t coarse_class(size_t size) {
  if (size > class_size(CLASSES - 1) - HEADER) host_out_of_memory(size);
  size_t size_class = FINE_CLASSES;
  while (class_size(size_class) < size + HEADER) size_class++;
  return size_class;
}

static INLINE size_t class_for(size_t size) {
  if (size > (FINE_CLASSES - 1) * HEADER) return coarse_class(size);
  return size ? (size + 2 * HEADER - 1) / HEADER : 2;
}

/* Regions grow with the heap, unless the address space is too tight for that. */
static OUT_OF_LINE void add_region(size_t needed) {
  size_t size = sizeof heap.first_region;
  char *region = (char *)heap.first_region;
  if (heap.unused || needed > size) {
    size += needed + heap.mapped / 4;
    if (!(region = host_map_memory(size)) && !(region = host_map_memory(size = needed))) host_out_of_memory(needed);
  }
  heap.mapped += size;
  heap.unused = region;
  heap.end = region + size;
}

static INLINE void *take_block(size_t size, bool zeroed) {
  size_t size_class = class_for(size);
  struct block *block = heap.free_blocks[size_class];
  if (block) {
    heap.free_blocks[size_class] = block->next_free;
    return zeroed ? memset((char *)block + HEADER, 0, size) : (char *)block + HEADER;
  }
  size_t block_size = class_size(size_class);
  if (block_size > (uintptr_t)heap.end - (uintptr_t)heap.unused) add_region(block_size);
  block = (struct block *)heap.unused;
  heap.unused += block_size;
  block->size_class = size_class;
  return (char *)block + HEADER;
}

static OUT_OF_LINE void *allocate(size_t size) { return take_block(size, false); }
static OUT_OF_LINE void *allocate_zeroed(size_t size) { return take_block(size, true); }

static struct block *block_of(void *pointer) { return (struct block *)((char *)pointer - HEADER); }

static void deallocate(void *pointer) {
  if (!pointer) return;
  struct block *block = block_of(pointer);
  block->next_free = heap.free_blocks[block->size_class];
  heap.free_blocks[block->size_class] = block;
}

static void *reallocate(void *pointer, size_t size) {
  if (!pointer) return allocate(size);
  size_t capacity = class_size(block_of(pointer)->size_class) - HEADER;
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
