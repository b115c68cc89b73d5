/* The layout of the musl builds. A short call's time is mostly page faults, and Linux maps 64 kB of a file at each.
 * So what the classic call runs and reads comes first, then what a parse by a help text adds to it, which
 * tools/c/cold-code.ts has named "warm". The data starts a page, with the heap right after it. */
ENTRY(_start)

PHDRS {
  code PT_LOAD FILEHDR PHDRS FLAGS(5);
  data PT_LOAD FLAGS(6);
  stack PT_GNU_STACK FLAGS(6);
}

SECTIONS {
  . = 0x400000 + SIZEOF_HEADERS;
  .init : { KEEP(*(SORT_NONE(.init))) } :code
  .fini : { KEEP(*(SORT_NONE(.fini))) }
  .init_array : {
    __init_array_start = .; KEEP(*(.init_array*)) __init_array_end = .;
    __fini_array_start = .; KEEP(*(.fini_array*)) __fini_array_end = .;
  }
  .text : {
    *crt*.o(.text .text.*)
    *libc.a:__libc_start_main.*(.text*) *libc.a:__init_tls.*(.text*) *libc.a:__set_thread_area.*(.text*)
    *libc.a:__stack_chk_fail.*(.text*)
    *libc.a:mem*(.text*) *libc.a:strlen.*(.text*) *libc.a:strncmp.*(.text*) *libc.a:mmap.*(.text*)
    *libc.a:write.*(.text*) *libc.a:*syscall*(.text*) *libc.a:_[eE]xit.*(.text*)
    *(.text.host_* .text.find_env* .text.*allocate* .text.add_region* .text.take_* .text.hot.*)
    *(.text.startup.* .text.hot_*)
  }
  .hot_data : { *(.rodata.hot_* .rodata.scr_lit_* .rodata.main* .rodata.cst* .rodata.releasers*) }
  .runtime : { *.o(.text .text.[!uw]* .text.u[!n]*) }
  .warm_data : { *(.rodata.warm_* .rodata.characters) }
  .warm : {
    *libc.a:open.*(.text*) *libc.a:read.*(.text*) *libc.a:close.*(.text*) *libc.a:*stat*(.text*)
    *libc.a:madvise.*(.text*) *(.text.w*)
  }
  .rodata : { *(.rodata*) }
  /* By name is by module, so that one front end's code lies together. */
  .cold : { *(SORT_BY_NAME(.text.unlikely.*)) *(.text*) }

  /* Where pages may be larger than 4 kB, this leaves a gap in memory and none in the file. */
  . = ALIGN(4K) + (CONSTANT(MAXPAGESIZE) > 4K ? CONSTANT(MAXPAGESIZE) : 0);
  .data : { *(.data*) *(.got*) *(.tm_clone_table) } :data
  /* What few calls use goes behind the heap, so that a classic call writes to one page. */
  .bss : { *(EXCLUDE_FILE(*libc.a:malloc.* *libc.a:stdout.*) .bss*) *(COMMON) *(.bss*) }
  /DISCARD/ : { *(.note*) *(.comment) *(.eh_frame*) *(.ARM.ex*) }
}
