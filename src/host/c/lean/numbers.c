/* Here and in the other files, NAME_int is called in NAME's place where every number is known to be an integer. */

static uint32_t scr_to_uint32(double number) {
  if (number > -0x1p63 && number < 0x1p63) return (uint32_t)(int64_t)number;
  return isfinite(number) ? (uint32_t)(int64_t)fmod(number, 0x1p32) : 0;
}

static COLD OUT_OF_LINE _Noreturn void inexact(void) { scr_trap("getopt-ts: an integer has grown past 2^53\n"); }

/* The result of arithmetic on integers, where a double's would be the same. */
static INLINE int64_t exact(int64_t number) {
  if ((uint64_t)((number >> 53) + 1) > 1) inexact();
  return number;
}

static INLINE int64_t scr_bit_or_int(int64_t a, int64_t b) { return (int32_t)(a | b); }
static INLINE int64_t scr_bit_and_int(int64_t a, int64_t b) { return (int32_t)(a & b); }
static INLINE int64_t scr_bit_shl_int(int64_t a, int64_t b) { return (int32_t)((uint32_t)a << (b & 31)); }
static INLINE int64_t scr_math_min_int(int64_t a, int64_t b) { return a < b ? a : b; }
static INLINE int64_t scr_math_max_int(int64_t a, int64_t b) { return a > b ? a : b; }

/* A bound of slice or subarray, which counts from the end if it is negative. */
static INLINE size_t relative_index(int64_t index, size_t length) {
  if (index < 0) index += length;
  return index < 0 ? 0 : (uint64_t)index > length ? length : (size_t)index;
}
