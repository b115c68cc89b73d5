/* Closures, and the boxes in which they share variables. There are many of both, so little of this is in line. */

struct ScrBox {
  size_t rc;
  /* NULL for a number or a boolean. */
  Releaser release;
  uint64_t slot;
};

static HOT ScrBox *new_box(Releaser release) {
  ScrBox *box = take(sizeof *box, 0);
  *box = (ScrBox){1, release, 0};
  return box;
}

static void release_closure(void *closure) { scr_closure_release(closure); }

static INLINE ScrBox *scr_box_new(ScrBoxKind kind) {
  return new_box(kind == SCR_BOX_STR    ? release_string
                 : kind == SCR_BOX_ARR  ? release_array
                 : kind == SCR_BOX_FUNC ? release_closure
                                        : NULL);
}

/* In line, so that the compiler drops the functions that are passed in vain. */
static INLINE ScrBox *scr_box_new_obj(void *(*retain)(void *), Releaser release, ScrTraceFn trace) {
  (void)retain, (void)trace;
  return new_box(release);
}

static INLINE ScrBox *scr_box_retain(ScrBox *box) { return box->rc++, box; }

static HOT void scr_box_release(ScrBox *box) {
  if (!box || --box->rc) return;
  if (box->release && box->slot) box->release(scr_slot_to_ptr(box->slot));
  deallocate(box);
}

static HOT void *scr_box_get_ref(ScrBox *box) { return hold(scr_slot_to_ptr(box->slot)); }

static HOT void scr_box_set_ref(ScrBox *box, void *value) {
  uint64_t old = box->slot;
  box->slot = scr_slot_from_ptr(value);
  if (old) box->release(scr_slot_to_ptr(old));
}

static double scr_box_get_f64(ScrBox *box) { return scr_slot_to_f64(box->slot); }
static void scr_box_set_f64(ScrBox *box, double value) { memcpy(&box->slot, &value, sizeof value); }
static bool scr_box_get_bool(ScrBox *box) { return box->slot; }
static void scr_box_set_bool(ScrBox *box, bool value) { box->slot = value; }

/* The caller fills in the boxes. */
static HOT ScrClosure *scr_closure_new(void *function, size_t boxes) {
  ScrClosure *closure = take(sizeof *closure + boxes * sizeof(ScrBox *), 0);
  closure->rc = 1;
  closure->fn = function;
  closure->ncaps = boxes;
  closure->props = NULL;
  return closure;
}

static HOT void scr_closure_release(ScrClosure *closure) {
  if (!closure || closure->rc == SIZE_MAX || --closure->rc) return;
  for (size_t at = 0; at < closure->ncaps; at++) scr_box_release(closure->caps[at]);
  scr_box_release(closure->props);
  deallocate(closure);
}
