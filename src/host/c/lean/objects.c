/* Objects and arrays. This program's data has no cycles, so there is no collector and no header for it. */

static void *scr_cyc_alloc(size_t size, ScrTraceFn trace, ScrCycFreeFn destroy) {
  (void)trace, (void)destroy;
  return allocate_zeroed(size);
}

static void scr_cyc_free(void *object) { deallocate(object); }
static INLINE void scr_cyc_mark_live(void *object) { (void)object; }
static INLINE void scr_cyc_on_release(void *object) { (void)object; }
static INLINE void scr_cyc_on_dead(void *object) { (void)object; }

/* scriptc boxes each value of a type like `T | undefined`, and so each element that it reads from an array. */
static HOT ScrUnion *scr_union_new_ref(uint32_t tag, void *value, void *(*retain)(void *), void (*release)(void *),
                                       ScrTraceFn trace) {
  (void)trace;
  ScrUnion *box = take(sizeof *box, 0);
  *box = (ScrUnion){.rc = 1, .tag = tag, .arm_retain = retain, .arm_release = release};
  memcpy(&box->slot, &value, sizeof value);
  return box;
}

static HOT void scr_union_release(ScrUnion *box) {
  if (!box || box->rc == SIZE_MAX || --box->rc) return;
  void (*release)(void *) = box->arm_release;
  void *value = scr_union_peek(box);
  deallocate(box);
  if (release) release(value);
}

/* scriptc's calls trunc, which is a function on most systems. */
static INLINE bool scr_arr_valid_index(double number, size_t *index) {
  if (!(number >= 0 && number < UINT32_MAX) || (uint32_t)number != number) return false;
  *index = (uint32_t)number;
  return true;
}

static INLINE bool has_element(const ScrArr *array, int64_t index) {
  return (uint64_t)index < array->len && (uint64_t)index < array->cap && array->present[index] == SCR_ARR_VALUE;
}

static INLINE int64_t scr_arr_len_int(ScrArr *array) { return array->len; }

static HOT bool scr_arr_has_int(ScrArr *array, int64_t index) {
  return has_element(array, index) || scr_arr_has(array, index);
}

static HOT int64_t scr_arr_state_int(ScrArr *array, int64_t index) {
  return has_element(array, index) ? SCR_ARR_VALUE : scr_arr_state(array, index);
}

static HOT void *scr_arr_get_ref_int(ScrArr *array, int64_t index) {
  void *element = has_element(array, index) ? scr_slot_to_ptr(array->data[index]) : NULL;
  if (element && array->elem == SCR_ELEM_REF) return array->elem_retain(element);
  if (element && array->elem == SCR_ELEM_STR) return scr_str_retain(element);
  return scr_arr_get_ref(array, index);
}

static HOT double scr_arr_push_slot(ScrArr *array, uint64_t slot) {
  if (array->len < array->cap) {
    array->data[array->len] = slot;
    array->present[array->len] = SCR_ARR_VALUE;
  } else {
    scr_arr_store_owned(array, array->len, slot);
  }
  return (int64_t)++array->len;
}

static HOT void destroy_array(ScrArr *array) {
  if (scr_elem_is_ref(array->elem)) {
    for (size_t at = 0; at < array->cap && at < array->len; at++)
      if (array->present[at] == SCR_ARR_VALUE) scr_elem_release(array, array->data[at]);
    for (size_t at = 0; at < array->sparse_len; at++)
      if (array->sparse[at].state == SCR_ARR_VALUE) scr_elem_release(array, array->sparse[at].slot);
    for (size_t at = 0; at < array->prop_len; at++)
      if (array->props[at].state == SCR_ARR_VALUE) scr_elem_release(array, array->props[at].slot);
  }
  for (size_t at = 0; at < array->prop_len; at++) deallocate(array->props[at].key);
  if (array->data) deallocate(array->data), deallocate(array->present);
  if (array->sparse || array->props) deallocate(array->sparse), deallocate(array->props);
  deallocate(array);
}

static HOT void scr_arr_release(ScrArr *array) {
  if (array && array->rc != SIZE_MAX && --array->rc == 0) destroy_array(array);
}
