/* Typed arrays. */

/* libc's copy takes longer to start than a word of a command line takes to copy. The ranges may overlap. */
static INLINE void move_bytes(void *to, const void *from, size_t size) {
  char *target = to;
  const char *source = from;
  if (size > 16) {
    memmove(target, source, size);
  } else if (size >= 8) {
    uint64_t head, tail;
    memcpy(&head, source, 8), memcpy(&tail, source + size - 8, 8);
    memcpy(target, &head, 8), memcpy(target + size - 8, &tail, 8);
  } else if (size >= 4) {
    uint32_t head, tail;
    memcpy(&head, source, 4), memcpy(&tail, source + size - 4, 4);
    memcpy(target, &head, 4), memcpy(target + size - 4, &tail, 4);
  } else if (size) {
    char first = source[0], middle = source[size / 2], last = source[size - 1];
    target[0] = first, target[size / 2] = middle, target[size - 1] = last;
  }
}

/* One block: the elements follow the header. */
static ScrBytes *scr_bytes_alloc(ScrBytesElem elem, size_t length) {
  ScrBytes *bytes = allocate_zeroed(sizeof *bytes + length * scr_bytes_elem_size(elem));
  bytes->rc = 1;
  bytes->len = length;
  bytes->elem = elem;
  bytes->data = (uint8_t *)(bytes + 1);
  return bytes;
}

static OUT_OF_LINE void destroy_bytes(ScrBytes *bytes) {
  scr_bytes_release(bytes->backing);
  deallocate(bytes);
}

static inline void scr_bytes_release(ScrBytes *bytes) {
  if (bytes && --bytes->rc == 0) destroy_bytes(bytes);
}

static COLD OUT_OF_LINE _Noreturn void out_of_bounds(const ScrBytes *bytes, int64_t index) {
  scr_trap_fmt("scriptc: RangeError: typed array index %lld out of bounds (length %zu)\n", (long long)index, bytes->len);
}

static INLINE size_t checked_index(const ScrBytes *bytes, int64_t index) {
  if ((uint64_t)index >= bytes->len) out_of_bounds(bytes, index);
  return index;
}

static INLINE int64_t sc_bytes_get_u8_int(const ScrBytes *bytes, int64_t index) {
  return bytes->data[checked_index(bytes, index)];
}

static INLINE void sc_bytes_set_u8_int(ScrBytes *bytes, int64_t index, int64_t value) {
  bytes->data[checked_index(bytes, index)] = (uint8_t)value;
}

static INLINE int64_t sc_bytes_get_i32_int(const ScrBytes *bytes, int64_t index) {
  return ((const int32_t *)bytes->data)[checked_index(bytes, index)];
}

static INLINE void sc_bytes_set_i32_int(ScrBytes *bytes, int64_t index, int64_t value) {
  ((int32_t *)bytes->data)[checked_index(bytes, index)] = (int32_t)value;
}

static ScrBytes *scr_bytes_new_int(ScrBytesElem elem, int64_t length) {
  return (uint64_t)length < 1 << 28 ? scr_bytes_alloc(elem, length) : scr_bytes_new(elem, length);
}

static COLD OUT_OF_LINE int64_t copy_in_general(const ScrBytes *source, ScrBytes *target, int64_t given, int64_t at,
                                                int64_t from, int64_t to) {
  return scr_bytes_copy_into(source, target, given, at, from, to);
}

static inline int64_t scr_bytes_copy_into_int(const ScrBytes *source, ScrBytes *target, int64_t given, int64_t at,
                                              int64_t from, int64_t to) {
  if (given < 3 || (uint64_t)at > target->len || (uint64_t)to > source->len || (uint64_t)from > (uint64_t)to)
    return copy_in_general(source, target, given, at, from, to);
  uint32_t size = scr_math_min_int(to - from, target->len - at);
  move_bytes(target->data + at, source->data + from, size);
  return size;
}

static const char *find_byte(const char *bytes, size_t size, char byte);

/* scriptc's calls memcmp for each byte. */
static double scr_bytes_index_of_num(const ScrBytes *bytes, double value, double from, bool forwards) {
  uint8_t byte = (uint8_t)scr_to_uint32(value);
  if (!forwards || from < 0 || from >= bytes->len) {
    ScrBytes needle = {.rc = 1, .len = 1, .elem = SCR_BYTES_U8, .data = &byte};
    return scr_bytes_index_of(bytes, &needle, from, 1, forwards);
  }
  size_t start = isnan(from) ? 0 : (size_t)from;
  const uint8_t *found = (const uint8_t *)find_byte((const char *)bytes->data + start, bytes->len - start, byte);
  return found ? found - bytes->data : -1;
}
