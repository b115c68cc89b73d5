/* Start-up, and exceptions. */

/* scriptc's sets up stdio and exit handlers, neither of which this program uses. */
static void scr_init(void) {}

/* scriptc's would swallow a first argument of --scriptc-fork=1,2,3. */
static void scr_lib_init(int argc, char **argv) { host_take_arguments(argc, argv); }

/* There are no fibers, so there is one cell. */
static INLINE bool scr_exc_pending(void) { return scr_main_exc.kind != SCR_EXC_NONE; }

static COLD OUT_OF_LINE _Noreturn void die_of_exception(void) {
  scr_exc_print_uncaught();
  abort();
}

static INLINE void require_no_exception(void) {
  if (scr_exc_pending()) die_of_exception();
}

static COLD OUT_OF_LINE _Noreturn void read_of_undefined(void) { scr_trap("scriptc: TypeError: a value is undefined\n"); }

/* Points an empty buffer at other memory. TypeScript hands over only its data, which follows its header. */
static void lend(const uint8_t *empty, void *data, size_t length) {
  ScrBytes *buffer = (ScrBytes *)empty - 1;
  buffer->data = data;
  buffer->len = length;
}

void host_lend_args(const uint8_t *bytes, size_t bytes_size, const uint8_t *starts, size_t starts_size) {
  (void)bytes_size, (void)starts_size;
  lend(bytes, host_arguments.bytes, host_arguments.size);
  lend(starts, host_arguments.starts, host_arguments.count + 1);
}
