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
  if (capacity > SIZE_MAX / 2) host_out_of_memory(capacity);
  ScrStr *string = take(sizeof *string + capacity + 1, 0);
  string->rc = 1;
  string->len = length;
  string->cap = capacity;
  return string;
}

static HOT void scr_str_release(ScrStr *string) {
  if (string && string->rc != SIZE_MAX && --string->rc == 0) deallocate(string);
}

static HOT ScrStr *scr_str_new(const char *bytes, size_t length) {
  ScrStr *string = scr_str_alloc(length, length);
  move_bytes(string->data, bytes, length);
  string->data[length] = '\0';
  return string;
}

static INLINE ScrStr *scr_str_from_span(const char *bytes, size_t length) {
  if (length == 1 && (unsigned char)*bytes < 128) return (ScrStr *)&scr_ascii1[(unsigned char)*bytes];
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

/* A string that nothing else holds grows in place. */
static HOT ScrStr *scr_str_concat(ScrStr *left, ScrStr *right) {
  size_t kept = left->len, length = kept + right->len;
  ScrStr *joined = left;
  if (left->rc == 1 && left != right && left->cap >= length) {
    left->rc++;
  } else {
    joined = scr_str_alloc(length, left->rc == 1 ? length + length / 2 : length);
    move_bytes(joined->data, left->data, kept);
  }
  move_bytes(joined->data + kept, right->data, right->len);
  joined->len = length;
  joined->data[length] = '\0';
  return joined;
}

static INLINE bool same_bytes(const char *left, const char *right, size_t size) {
  for (size_t at = 0; at < size; at++)
    if (left[at] != right[at]) return false;
  return true;
}

static HOT bool scr_str_eq(ScrStr *left, ScrStr *right) {
  return left->len == right->len && same_bytes(left->data, right->data, left->len);
}

static HOT bool scr_str_starts_with(ScrStr *string, ScrStr *start) {
  return start->len <= string->len && same_bytes(string->data, start->data, start->len);
}

/* Eight bytes a step, with less ado than memchr. */
static INLINE size_t skip_to_byte(const char *bytes, size_t at, size_t end, unsigned char byte) {
  const uint64_t ones = UINT64_MAX / 255;
  for (uint64_t word; at + 8 <= end; at += 8) {
    memcpy(&word, bytes + at, 8);
    word ^= ones * byte;
    if ((word - ones) & ~word & ones << 7) break;
  }
  while (at < end && (unsigned char)bytes[at] != byte) at++;
  return at;
}

static HOT const char *scr_byte_find(const char *bytes, size_t size, const char *needle, size_t needle_size) {
  if (!needle_size) return bytes;
  if (needle_size > size) return NULL;
  size_t end = size - needle_size + 1;
  for (size_t at = 0; (at = skip_to_byte(bytes, at, end, *needle)) < end; at++)
    if (same_bytes(bytes + at + 1, needle + 1, needle_size - 1)) return bytes + at;
  return NULL;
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

static HOT ScrStr *scr_str_char_at_int(ScrStr *string, int64_t at) {
  return (uint64_t)at < string->len ? scr_str_from_span(string->data + at, 1) : scr_str_empty();
}

static HOT ScrStr *scr_str_slice_int(ScrStr *string, int64_t start, int64_t end) {
  size_t from = relative_index(start, string->len), to = relative_index(end, string->len);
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
  move_bytes(bytes->data, string->data, string->len);
  return bytes;
}
