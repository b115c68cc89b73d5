/* Strings, with one byte for each character. scriptc's are UTF-8 and keep an index of UTF-16 positions on the side,
 * but every string in this program is a byte string. */

static ScrSidx *scr_sidx(const ScrStr *string) {
  static const ScrSidx no_index = {.u16len = SIZE_MAX};
  (void)string;
  return (ScrSidx *)&no_index;
}

static size_t scr_sidx_len(const ScrStr *string, ScrSidx *index) { return (void)index, string->len; }
static void scr_sidx_purge(const ScrStr *string) { (void)string; }
static void scr_short_forget(const ScrStr *string) { (void)string; }
static size_t scr_utf8_seq_len(unsigned char first) { return (void)first, 1; }
static size_t scr_byte_to_u16_c(const ScrStr *string, ScrSidx *index, size_t at) { return (void)string, (void)index, at; }

static size_t scr_u16_to_byte_c(const ScrStr *string, ScrSidx *index, size_t at, bool *in_pair) {
  (void)index;
  *in_pair = false;
  return at < string->len ? at : string->len;
}

static uint32_t scr_utf8_decode(const char *bytes, size_t *size) {
  *size = 1;
  return (unsigned char)*bytes;
}

static uint32_t scr_str_lead_u16(const unsigned char *bytes, size_t length, size_t *size) {
  (void)length;
  return scr_utf8_decode((const char *)bytes, size);
}

static ScrStr *scr_str_take_spare(size_t length) { return (void)length, NULL; }

static INLINE ScrStr *scr_str_alloc(size_t length, size_t capacity) {
  if (capacity > INT32_MAX) host_out_of_memory(capacity);
  ScrStr *string = take(sizeof *string + capacity + 1, 0);
  string->rc = 1;
  string->len = length;
  string->cap = capacity;
  return string;
}

static HOT void scr_str_release(ScrStr *string) {
  if (string && string->rc != SIZE_MAX && --string->rc == 0) deallocate(string);
}

/* The ranges do not overlap. libc's copy is only worth its start for more than a line of text. */
static INLINE void copy_text(char *to, const char *from, size_t size) {
  if (size <= 16 || size > 256) {
    move_bytes(to, from, size);
    return;
  }
  /* The mask keeps the compiler from making a call to libc of the loop. */
  for (size_t at = 0; at + 16 < size; at += 16) memcpy(to + (at & 255), from + at, 16);
  memcpy(to + size - 16, from + size - 16, 16);
}

static HOT ScrStr *scr_str_new(const char *bytes, size_t length) {
  ScrStr *string = scr_str_alloc(length, length);
  copy_text(string->data, bytes, length);
  string->data[length] = '\0';
  return string;
}

#define CHARACTER(code) {SIZE_MAX, 1, 1, {(char)(code), 0}}
#define CHARACTERS_4(code) CHARACTER(code), CHARACTER(code + 1), CHARACTER(code + 2), CHARACTER(code + 3)
#define CHARACTERS_16(code) CHARACTERS_4(code), CHARACTERS_4(code + 4), CHARACTERS_4(code + 8), CHARACTERS_4(code + 12)
#define CHARACTERS_64(code) \
  CHARACTERS_16(code), CHARACTERS_16(code + 16), CHARACTERS_16(code + 32), CHARACTERS_16(code + 48)

/* Constants, so that what charAt gives needs no release. */
static const ScrChar1 characters[] = {CHARACTERS_64(0), CHARACTERS_64(64), CHARACTERS_64(128), CHARACTERS_64(192)};

static INLINE ScrStr *character(unsigned char code) { return (ScrStr *)&characters[code]; }
static INLINE bool is_byte(const ScrStr *string, char byte) { return string->len == 1 && string->data[0] == byte; }
static INLINE bool starts_with_byte(const ScrStr *string, char byte) { return string->len && string->data[0] == byte; }

static INLINE ScrStr *scr_str_from_span(const char *bytes, size_t length) {
  if (length == 1) return character(*bytes);
  return length ? scr_str_new(bytes, length) : scr_str_empty();
}

static ScrStr *scr_str_from_char_code_one(double code) {
  char byte = (char)scr_to_uint32(code);
  return scr_str_from_span(&byte, 1);
}

static ScrStr *scr_str_from_units(size_t count, uint32_t (*unit)(void *, size_t), void *source) {
  ScrStr *string = scr_str_alloc(count, count);
  for (size_t at = 0; at < count; at++) string->data[at] = (char)unit(source, at);
  string->data[count] = '\0';
  return string;
}

/* There must be room. */
static INLINE void append_string(ScrStr *string, const ScrStr *more) {
  copy_text(string->data + string->len, more->data, more->len);
  string->len += more->len;
  string->data[string->len] = '\0';
}

/* A string that nothing else holds grows in place. */
static HOT ScrStr *scr_str_concat(ScrStr *left, ScrStr *right) {
  size_t kept = left->len, length = kept + right->len;
  if (!kept) return scr_str_retain(right);
  ScrStr *joined = left;
  if (left->rc == 1 && left != right && left->cap >= length) {
    left->rc++;
  } else {
    joined = scr_str_alloc(kept, (left->rc == 1 ? length + length / 2 : length) | 7);
    copy_text(joined->data, left->data, kept);
  }
  append_string(joined, right);
  return joined;
}

static INLINE uint64_t word_at(const char *bytes) {
  uint64_t word;
  memcpy(&word, bytes, sizeof word);
  return word;
}

static INLINE bool same_bytes(const char *left, const char *right, size_t size) {
  size_t at = 0;
  for (; at + 8 <= size; at += 8)
    if (word_at(left + at) != word_at(right + at)) return false;
  for (; at < size; at++)
    if (left[at] != right[at]) return false;
  return true;
}

static HOT bool scr_str_eq(ScrStr *left, ScrStr *right) {
  return left->len == right->len && (left == right || same_bytes(left->data, right->data, left->len));
}

static HOT bool scr_str_starts_with(ScrStr *string, ScrStr *start) {
  return start->len <= string->len && same_bytes(string->data, start->data, start->len);
}

static HOT bool scr_str_ends_with(ScrStr *string, ScrStr *end) {
  return end->len <= string->len && same_bytes(string->data + string->len - end->len, end->data, end->len);
}

/* A search tests several places at a step, for the needle's first and last bytes. */
#if defined __GNUC__ && defined __SSE2__

enum { STEP = 16 };
typedef char Step __attribute__((vector_size(STEP), aligned(1)));

/* How many places from here on cannot match; STEP at most. */
static INLINE size_t misses(const char *bytes, size_t span, char first, char last) {
  Step hits = (Step)((*(const Step *)bytes == first) & (*(const Step *)(bytes + span) == last));
  int places = __builtin_ia32_pmovmskb128((char __attribute__((vector_size(STEP))))hits);
  return places ? __builtin_ctz(places) % STEP : STEP;
}

#else

enum { STEP = 8 };

static INLINE size_t misses(const char *bytes, size_t span, char first, char last) {
  const uint64_t ones = UINT64_MAX / 255;
  uint64_t differences = (word_at(bytes) ^ ones * (uint8_t)first) | (word_at(bytes + span) ^ ones * (uint8_t)last);
  if (!((differences - ones) & ~differences & ones << 7)) return STEP;
  size_t count = 0;
  while (bytes[count] != first || bytes[count + span] != last) count++;
  return count;
}

#endif

static HOT const char *find_byte(const char *bytes, size_t size, char byte) {
  if (size < STEP) {
    for (size_t at = 0; at < size; at++)
      if (bytes[at] == byte) return bytes + at;
    return NULL;
  }
  /* The last step overlaps the one before. */
  for (const char *last = bytes + size - STEP;; bytes = bytes + STEP < last ? bytes + STEP : last) {
    size_t skipped = misses(bytes, 0, byte, byte);
    if (skipped < STEP) return bytes + skipped;
    if (bytes == last) return NULL;
  }
}

static HOT const char *find_bytes(const char *bytes, size_t size, const char *needle, size_t needle_size) {
  if (!needle_size) return bytes;
  if (needle_size > size) return NULL;
  size_t span = needle_size - 1, end = size - span, at = 0;
  char first = needle[0], last = needle[span];
  while (at + STEP <= end) {
    size_t skipped = misses(bytes + at, span, first, last);
    if (skipped == STEP) at += STEP;
    else if (span < 2 || same_bytes(bytes + at + skipped, needle, span)) return bytes + at + skipped;
    else at += skipped + 1;
  }
  if (end >= STEP && misses(bytes + end - STEP, span, first, last) == STEP) return NULL;
  for (; at < end; at++)
    if (bytes[at] == first && same_bytes(bytes + at + 1, needle + 1, span)) return bytes + at;
  return NULL;
}

static INLINE const char *scr_byte_find(const char *bytes, size_t size, const char *needle, size_t needle_size) {
  return needle_size == 1 ? find_byte(bytes, size, *needle) : find_bytes(bytes, size, needle, needle_size);
}

static HOT bool scr_str_includes(ScrStr *string, ScrStr *needle) {
  return scr_byte_find(string->data, string->len, needle->data, needle->len);
}

static HOT int64_t scr_str_index_of_int(ScrStr *string, ScrStr *needle, int64_t from) {
  size_t start = from < 0 ? 0 : relative_index(from, string->len);
  const char *found = scr_byte_find(string->data + start, string->len - start, needle->data, needle->len);
  return found ? found - string->data : -1;
}

static INLINE int64_t scr_str_utf16_len_int(ScrStr *string) { return string->len; }

static INLINE double scr_str_char_code_at_int(ScrStr *string, int64_t at) {
  return (uint64_t)at < string->len ? (double)(unsigned char)string->data[at] : NAN;
}

static INLINE ScrStr *scr_str_char_at_int(ScrStr *string, int64_t at) {
  return (uint64_t)at < string->len ? character(string->data[at]) : scr_str_empty();
}

static HOT ScrStr *scr_str_slice_int(ScrStr *string, int64_t start, int64_t end) {
  size_t from = relative_index(start, string->len), to = relative_index(end, string->len);
  if (from == 0 && to == string->len) return scr_str_retain(string);
  return scr_str_from_span(string->data + from, from < to ? to - from : 0);
}

/* JavaScript's rule for a position, cut to a range that holds every length. */
static INLINE int64_t position(double number) {
  return number > -0x1p40 && number < 0x1p40 ? (int64_t)number : number > 0 ? 0x1p40 : number < 0 ? -0x1p40 : 0;
}

static double scr_to_integer_or_infinity(double number) { return isinf(number) ? number : position(number); }
static ScrStr *scr_str_char_at(ScrStr *string, double at) { return scr_str_char_at_int(string, position(at)); }

static HOT double scr_str_char_code_at(ScrStr *string, double at) {
  return at >= 0 && at < (int64_t)string->len ? (unsigned char)string->data[(int64_t)at]
                                              : scr_str_char_code_at_int(string, position(at));
}

static ScrStr *scr_str_slice(ScrStr *string, double start, double end) {
  return scr_str_slice_int(string, position(start), position(end));
}

static double scr_str_index_of(ScrStr *string, ScrStr *needle, double from) {
  return scr_str_index_of_int(string, needle, position(from));
}

static void require_latin1(const ScrStr *encoding) {
  if (encoding->data[0] != 'l') scr_trap("getopt-ts: the only encoding is latin1\n");
}

static ScrStr *scr_bytes_to_str(const ScrBytes *bytes, const ScrStr *encoding) {
  require_latin1(encoding);
  return scr_str_from_span((const char *)bytes->data, bytes->len);
}

static ScrBytes *scr_bytes_from_str(const ScrStr *string, const ScrStr *encoding) {
  require_latin1(encoding);
  ScrBytes *bytes = scr_bytes_alloc(SCR_BYTES_U8, string->len);
  copy_text((char *)bytes->data, string->data, string->len);
  return bytes;
}
