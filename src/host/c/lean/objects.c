/* Objects and arrays. This program's data has no cycles, so there is no collector and no header for it. */

static void *scr_cyc_alloc(size_t size, ScrTraceFn trace, ScrCycFreeFn destroy) {
  (void)trace, (void)destroy;
  return allocate_zeroed(size);
}

static void scr_cyc_free(void *object) { deallocate(object); }
static INLINE void scr_cyc_mark_live(void *object) { (void)object; }
static INLINE void scr_cyc_on_release(void *object) { (void)object; }
static INLINE void scr_cyc_on_dead(void *object) { (void)object; }

static INLINE bool has_element(const ScrArr *array, int64_t index) {
  return (uint64_t)index < array->len && (uint64_t)index < array->cap && array->present[index] == SCR_ARR_VALUE;
}

static INLINE int64_t scr_arr_len_int(ScrArr *array) { return array->len; }

static int64_t scr_arr_state_int(ScrArr *array, int64_t index) {
  return has_element(array, index) ? SCR_ARR_VALUE : scr_arr_state(array, index);
}

static void *scr_arr_get_ref_int(ScrArr *array, int64_t index) {
  if (!has_element(array, index)) return scr_arr_get_ref(array, index);
  return scr_slot_to_ptr(scr_elem_retain_slot(array, array->data[index]));
}

static double scr_arr_push_slot(ScrArr *array, uint64_t slot) {
  scr_arr_store_owned(array, array->len, slot);
  return ++array->len;
}
