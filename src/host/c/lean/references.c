/* Counted references, and scriptc's unions, such as `T | undefined`, of which a loop makes one a step. */

/* Whatever is counted starts so. The count of a constant is SIZE_MAX. */
struct counted {
  size_t rc;
};

typedef void (*Releaser)(void *);

/* By the number that tools/c/unions.ts has given to the type of a union's value. */
static Releaser releaser_of(unsigned type);

static INLINE void count_reference(struct counted *object) {
  if (object && object->rc != SIZE_MAX) object->rc++;
}

/* As in unions.ts. One more tag would give the bits of an array's hole. */
enum { TAGS = 63, TYPES = 1024 };

#if (defined __x86_64__ || defined __aarch64__) && UINTPTR_MAX > UINT32_MAX && !defined BOXED_UNIONS

/* Addresses have 48 bits here. A union is its value's address with the type and the tag above, and shares its count. */
enum { TYPE_SHIFT = 48, TAG_SHIFT = 58 };

static INLINE void *counted_part(const void *reference) {
  return (void *)((uintptr_t)reference & (((uintptr_t)1 << TYPE_SHIFT) - 1));
}

static INLINE ScrUnion *union_of(unsigned tag, void *value, unsigned type) {
  return (ScrUnion *)((uintptr_t)value | (uintptr_t)type << TYPE_SHIFT | (uintptr_t)tag << TAG_SHIFT);
}

/* Its type means nothing, but keeps it from being NULL, which to scriptc is no value at all, as of a missing key. */
static INLINE ScrUnion *empty_union(unsigned tag) { return union_of(tag, NULL, 1); }

static INLINE unsigned tag_of(const ScrUnion *either) { return (uintptr_t)either >> TAG_SHIFT; }
static INLINE void *scr_union_peek(const ScrUnion *either) { return counted_part(either); }

static HOT void scr_union_release(ScrUnion *either) {
  struct counted *value = counted_part(either);
  if (!value || value->rc == SIZE_MAX) return;
  if (value->rc > 1) value->rc--;
  else releaser_of(((uintptr_t)either >> TYPE_SHIFT) % TYPES)(value);
}

#else

struct ScrUnion {
  size_t rc;
  unsigned tag, type;
  void *value;
};

static INLINE void *counted_part(const void *reference) { return (void *)reference; }

static HOT ScrUnion *union_of(unsigned tag, void *value, unsigned type) {
  ScrUnion *box = take(sizeof *box, 0);
  *box = (ScrUnion){1, tag, type, value};
  return box;
}

static INLINE ScrUnion *empty_union(unsigned tag) {
  static ScrUnion empty[TAGS];
  empty[tag] = (ScrUnion){SIZE_MAX, tag, 0, NULL};
  return &empty[tag];
}

static INLINE unsigned tag_of(const ScrUnion *box) { return box->tag; }
static INLINE void *scr_union_peek(const ScrUnion *box) { return box->value; }

static HOT void scr_union_release(ScrUnion *box) {
  if (!box || box->rc == SIZE_MAX || --box->rc) return;
  releaser_of(box->type)(box->value);
  deallocate(box);
}

#endif

/* Retains a value of any type. */
static INLINE void *hold(void *reference) {
  count_reference(counted_part(reference));
  return reference;
}

static INLINE ScrUnion *scr_union_retain(ScrUnion *either) { return hold(either); }

/* A number or a boolean as a union's value. Its type is 0. */
struct scalar {
  size_t rc;
  double value;
};

static void release_scalar(void *scalar) {
  if (--((struct scalar *)scalar)->rc == 0) deallocate(scalar);
}

static ScrUnion *scr_union_new_f64(uint32_t tag, double value) {
  struct scalar *scalar = allocate(sizeof *scalar);
  *scalar = (struct scalar){1, value};
  return union_of(tag, scalar, 0);
}

static ScrUnion *scr_union_new_bool(uint32_t tag, bool value) { return scr_union_new_f64(tag, value); }
static double scr_union_get_f64(ScrUnion *either) { return ((struct scalar *)scr_union_peek(either))->value; }
static bool scr_union_get_bool(ScrUnion *either) { return scr_union_get_f64(either) != 0; }
