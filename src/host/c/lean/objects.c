/* Objects. This program's data has no cycles, so there is no collector. */

static INLINE void *scr_cyc_alloc(size_t size, ScrTraceFn trace, ScrCycFreeFn destroy) {
  (void)trace, (void)destroy;
  return allocate_zeroed(size);
}

static INLINE void scr_cyc_free(void *object) { deallocate(object); }
static INLINE void scr_cyc_mark_live(void *object) { (void)object; }
static INLINE void scr_cyc_on_release(void *object) { (void)object; }
static INLINE void scr_cyc_on_dead(void *object) { (void)object; }
static void scr_union_trace_v(void *object, ScrTraceVisit visit, void *context) { (void)object, (void)visit, (void)context; }
static void scr_arr_trace_v(void *object, ScrTraceVisit visit, void *context) { (void)object, (void)visit, (void)context; }
static void scr_map_trace_v(void *object, ScrTraceVisit visit, void *context) { (void)object, (void)visit, (void)context; }
