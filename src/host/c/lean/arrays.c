/* Arrays. scriptc's take three blocks each, to allow for sparse ones and for keys that are no index. This program has
 * neither, and most of its arrays have two elements at most. */

struct ScrArr {
  size_t rc;
  uint32_t len;
  uint32_t cap : 31, has_booleans : 1;
  /* NULL for numbers and booleans. */
  Releaser release;
  uint64_t *data;
  uint64_t first[2];
};

/* No number, pointer or union has these bits. */
#define HOLE UINT64_MAX
#define UNDEFINED (UINT64_MAX - 1)

static void release_string(void *string) { scr_str_release(string); }
static void release_bytes(void *bytes) { scr_bytes_release(bytes); }
static void release_array(void *array) { scr_arr_release(array); }

static COLD OUT_OF_LINE _Noreturn void bad_index(void) {
  scr_trap("scriptc: RangeError: an array has no such element\n");
}

static OUT_OF_LINE void grow_array(ScrArr *array, uint64_t needed) {
  uint64_t capacity = needed > 2 * (uint64_t)array->cap ? needed : 2 * (uint64_t)array->cap;
  if (capacity > UINT32_MAX / sizeof *array->data) host_out_of_memory(SIZE_MAX);
  uint64_t *data = allocate(capacity * sizeof *data);
  for (size_t at = 0; at < array->len; at++) data[at] = array->data[at];
  if (array->data != array->first) deallocate(array->data);
  array->data = data;
  array->cap = capacity;
}

static INLINE void reserve(ScrArr *array, uint64_t needed) {
  if (needed > array->cap) grow_array(array, needed);
}

static HOT ScrArr *new_array(Releaser release, bool has_booleans) {
  ScrArr *array = take(sizeof *array, 0);
  array->rc = 1;
  array->len = 0;
  array->cap = sizeof array->first / sizeof *array->first;
  array->has_booleans = has_booleans;
  array->release = release;
  array->data = array->first;
  return array;
}

static INLINE ScrArr *scr_arr_new(ScrElemKind kind, size_t capacity) {
  (void)capacity;
  return new_array(kind == SCR_ELEM_STR     ? release_string
                   : kind == SCR_ELEM_ARR   ? release_array
                   : kind == SCR_ELEM_BYTES ? release_bytes
                                            : NULL,
                   kind == SCR_ELEM_BOOL);
}

static INLINE ScrArr *scr_arr_new_ref(void *(*retain)(void *), Releaser release, ScrTraceFn trace, size_t capacity) {
  (void)retain, (void)trace, (void)capacity;
  return new_array(release, false);
}

static INLINE void release_element(const ScrArr *array, uint64_t slot) {
  if (array->release && slot && slot < UNDEFINED) array->release(scr_slot_to_ptr(slot));
}

static OUT_OF_LINE void destroy_array(ScrArr *array) {
  for (size_t at = 0; at < array->len; at++) release_element(array, array->data[at]);
  if (array->data != array->first) deallocate(array->data);
  deallocate(array);
}

static INLINE ScrArr *scr_arr_retain(ScrArr *array) { return array->rc++, array; }

static HOT void scr_arr_release(ScrArr *array) {
  if (array && --array->rc == 0) destroy_array(array);
}

/* -1 for a number that is no index. */
static INLINE int64_t index_in(double number) {
  return number >= 0 && number < UINT32_MAX && (uint32_t)number == number ? (int64_t)number : -1;
}

static INLINE uint64_t slot_at(const ScrArr *array, int64_t index) {
  return (uint64_t)index < array->len ? array->data[index] : HOLE;
}

static INLINE uint8_t state_of(uint64_t slot) {
  return slot < UNDEFINED ? SCR_ARR_VALUE : slot == HOLE ? SCR_ARR_HOLE : SCR_ARR_UNDEFINED;
}

static INLINE uint64_t element_at(const ScrArr *array, int64_t index) {
  uint64_t slot = slot_at(array, index);
  if (slot >= UNDEFINED) bad_index();
  return slot;
}

static INLINE int64_t scr_arr_len_int(ScrArr *array) { return array->len; }
static INLINE bool scr_arr_has_int(const ScrArr *array, int64_t index) { return slot_at(array, index) != HOLE; }
static INLINE int64_t scr_arr_state_int(const ScrArr *array, int64_t index) { return state_of(slot_at(array, index)); }

static INLINE void *scr_arr_peek_ref_int(ScrArr *array, int64_t index) {
  return scr_slot_to_ptr(element_at(array, index));
}

/* Most reads are those of a loop, and what a long array holds is not in the caches. */
static HOT void *scr_arr_get_ref_int(ScrArr *array, int64_t index) {
  enum { LONG_ARRAY = 128, AHEAD = 4, CACHE_LINE = 64 };
  void *element = scr_arr_peek_ref_int(array, index);
  if (array->len >= LONG_ARRAY && index + AHEAD < array->len) {
    for (int line = 0; line < 4; line++) PREFETCH(scr_slot_to_ptr(array->data[index + AHEAD] + line * CACHE_LINE));
  }
  return hold(element);
}

static double scr_arr_len(ScrArr *array) { return array->len; }
static bool scr_arr_has(const ScrArr *array, double index) { return scr_arr_has_int(array, index_in(index)); }
static double scr_arr_state(const ScrArr *array, double index) { return scr_arr_state_int(array, index_in(index)); }
static void *scr_arr_peek_ref(ScrArr *array, double index) { return scr_arr_peek_ref_int(array, index_in(index)); }
static void *scr_arr_get_ref(ScrArr *array, double index) { return scr_arr_get_ref_int(array, index_in(index)); }

static double scr_arr_get_f64(ScrArr *array, double index) {
  return scr_slot_to_f64(element_at(array, index_in(index)));
}

static bool scr_arr_get_bool(ScrArr *array, double index) { return element_at(array, index_in(index)); }

static double scr_arr_next_present(const ScrArr *array, double start) {
  size_t at = start < array->len ? (size_t)start : array->len;
  while (at < array->len && array->data[at] == HOLE) at++;
  return at;
}

static HOT double scr_arr_push_slot(ScrArr *array, uint64_t slot) {
  reserve(array, (uint64_t)array->len + 1);
  array->data[array->len] = slot;
  return ++array->len;
}

static void scr_arr_set_len(ScrArr *array, double number) {
  int64_t length = index_in(number);
  if (length < 0) bad_index();
  reserve(array, length);
  while (array->len < length) array->data[array->len++] = HOLE;
  while (array->len > length) release_element(array, array->data[--array->len]);
}

static HOT void scr_arr_set_slot(ScrArr *array, double number, uint64_t slot) {
  int64_t index = index_in(number);
  if (index < 0) bad_index();
  if (index > array->len) scr_arr_set_len(array, number);
  if (index == array->len) {
    scr_arr_push_slot(array, slot);
    return;
  }
  uint64_t old = array->data[index];
  array->data[index] = slot;
  release_element(array, old);
}

static HOT void scr_arr_set_ref_int(ScrArr *array, int64_t index, void *value) {
  if (index == array->len) scr_arr_push_slot(array, scr_slot_from_ptr(value));
  else scr_arr_set_slot(array, index, scr_slot_from_ptr(value));
}

static void scr_arr_set_undefined(ScrArr *array, double index) { scr_arr_set_slot(array, index, UNDEFINED); }

/* `sort` calls it. */
static bool scr_arr_delete(ScrArr *array, double index) {
  if (!scr_arr_has(array, index)) return false;
  scr_arr_set_slot(array, index, HOLE);
  return true;
}

/* Appends a range of `source`, which may be the array itself, with `hole` for each hole. */
static HOT ScrArr *append_range(ScrArr *array, const ScrArr *source, size_t from, size_t to, uint64_t hole) {
  if (from < to) reserve(array, (uint64_t)array->len + (to - from));
  for (size_t at = from; at < to; at++) {
    uint64_t slot = source->data[at];
    if (array->release && slot < UNDEFINED) hold(scr_slot_to_ptr(slot));
    array->data[array->len++] = slot == HOLE ? hole : slot;
  }
  return array;
}

static double scr_arr_push_spread(ScrArr *array, const ScrArr *source) {
  return append_range(array, source, 0, source->len, UNDEFINED)->len;
}

static double scr_arr_concat_copy(ScrArr *array, const ScrArr *source) {
  return append_range(array, source, 0, source->len, HOLE)->len;
}

static ScrArr *scr_arr_slice(ScrArr *array, double start, double end) {
  size_t from = relative_index(position(start), array->len), to = relative_index(position(end), array->len);
  return append_range(new_array(array->release, array->has_booleans), array, from, to, HOLE);
}

static void close_gap(ScrArr *array, size_t from, size_t count) {
  array->len -= count;
  memmove(array->data + from, array->data + from + count, (array->len - from) * sizeof *array->data);
}

static ScrArr *scr_arr_splice(ScrArr *array, double start, double count) {
  size_t from = relative_index(position(start), array->len);
  size_t taken = count > 0 ? relative_index(position(count), array->len - from) : 0;
  ScrArr *removed = new_array(array->release, array->has_booleans);
  for (size_t at = 0; at < taken; at++) scr_arr_push_slot(removed, array->data[from + at]);
  close_gap(array, from, taken);
  return removed;
}

static uint8_t remove_element(ScrArr *array, int64_t index, uint64_t *removed) {
  uint64_t slot = slot_at(array, index);
  if (array->len) close_gap(array, index, 1);
  if (removed) *removed = slot < UNDEFINED ? slot : 0;
  return state_of(slot);
}

static uint8_t scr_arr_pop_state(ScrArr *array, uint64_t *removed) {
  return remove_element(array, (int64_t)array->len - 1, removed);
}

static uint8_t scr_arr_shift_state(ScrArr *array, uint64_t *removed) { return remove_element(array, 0, removed); }

static ScrArr *scr_arr_reverse(ScrArr *array) {
  for (size_t low = 0, high = array->len; low + 1 < high; low++) {
    uint64_t kept = array->data[low];
    array->data[low] = array->data[--high];
    array->data[high] = kept;
  }
  return scr_arr_retain(array);
}

static double scr_arr_index_of_ref(ScrArr *array, void *wanted) {
  for (size_t at = 0; at < array->len; at++) {
    if (array->data[at] >= UNDEFINED) continue;
    void *element = scr_slot_to_ptr(array->data[at]);
    if (array->release == release_string ? scr_str_eq(element, wanted) : element == wanted) return at;
  }
  return -1;
}

static COLD OUT_OF_LINE ScrStr *join_scalars(const ScrArr *array, ScrStr *separator) {
  if (array->release) scr_trap("getopt-ts: objects cannot be joined\n");
  ScrArr *texts = new_array(release_string, false);
  for (size_t at = 0; at < array->len; at++) {
    uint64_t slot = array->data[at];
    if (slot >= UNDEFINED) scr_arr_push_slot(texts, slot);
    else if (array->has_booleans) scr_arr_push_ref(texts, scr_bool_to_scrstr(slot));
    else scr_arr_push_ref(texts, scr_f64_to_scrstr(scr_slot_to_f64(slot)));
  }
  ScrStr *joined = scr_arr_join(texts, separator);
  scr_arr_release(texts);
  return joined;
}

static ScrStr *scr_arr_join(ScrArr *array, ScrStr *separator) {
  if (array->release != release_string) return join_scalars(array, separator);
  if (array->len == 1 && array->data[0] < UNDEFINED) return hold(scr_slot_to_ptr(array->data[0]));
  uint64_t length = array->len ? (uint64_t)separator->len * (array->len - 1) : 0;
  for (size_t at = 0; at < array->len; at++)
    if (array->data[at] < UNDEFINED) length += ((ScrStr *)scr_slot_to_ptr(array->data[at]))->len;
  ScrStr *joined = scr_str_alloc(0, length > SIZE_MAX ? SIZE_MAX : length);
  joined->data[0] = '\0';
  for (size_t at = 0; at < array->len; at++) {
    if (at) append_string(joined, separator);
    if (array->data[at] < UNDEFINED) append_string(joined, scr_slot_to_ptr(array->data[at]));
  }
  return joined;
}

static ScrArr *scr_str_split_limit(ScrStr *string, ScrStr *separator, double most) {
  ScrArr *pieces = new_array(release_string, false);
  uint32_t limit = scr_to_uint32(most);
  const char *start = string->data, *end = start + string->len;
  while (pieces->len < limit && (separator->len || start < end)) {
    const char *found = separator->len ? scr_byte_find(start, end - start, separator->data, separator->len) : start + 1;
    scr_arr_push_ref(pieces, scr_str_from_span(start, (found ? found : end) - start));
    if (!found) break;
    start = found + separator->len;
  }
  return pieces;
}
