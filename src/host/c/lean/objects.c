/* Objects, and the boxes of captured variables. This program's data has no cycles, so there is no collector. */

static INLINE void *scr_cyc_alloc(size_t size, ScrTraceFn trace, ScrCycFreeFn destroy) {
  (void)trace, (void)destroy;
  return allocate_zeroed(size);
}

static INLINE void scr_cyc_free(void *object) { deallocate(object); }
static INLINE void scr_cyc_mark_live(void *object) { (void)object; }
static INLINE void scr_cyc_on_release(void *object) { (void)object; }
static INLINE void scr_cyc_on_dead(void *object) { (void)object; }

static HOT void *scr_box_get_ref(ScrBox *box) { return hold(scr_slot_to_ptr(box->slot)); }
