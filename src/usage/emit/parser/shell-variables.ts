// A shell sets some variables itself, and does not export them. getopt cannot see those, so its parser must not either.
import { isAmong } from "../../../bytes/spacing.ts";

export function isSetByShells(name: string): boolean {
  // Those of bash, dash, ksh, mksh, BusyBox sh, yash and zsh. At the top of the module, every call would join them.
  const names =
    "ARGC CDPATH COLUMNS CPUTYPE DIRSTACK EGID ENV EPOCHREALTIME EPOCHSECONDS EUID FCEDIT FIGNORE FPATH FUNCNAME " +
    "FUNCNEST GID GROUPS HISTCHARS HISTCMD HISTSIZE HOME HOST HOSTNAME HOSTTYPE IFS JOBMAX KEYBOARD_HACK KEYTIMEOUT " +
    "LINENO LINES LISTMAX LOGCHECK LOGNAME MACHTYPE MAILCHECK MAILPATH MANPATH MODULE_PATH NULLCMD OLDPWD OPTARG OPTERR " +
    "OPTIND OSTYPE PATH PATHSEP PGRP PIPESTATUS PPID PROMPT PROMPT2 PROMPT3 PROMPT4 PS1 PS2 PS3 PS4 PSVAR PWD RANDOM " +
    "READNULLCMD SAVEHIST SECONDS SHELL SHELLOPTS SHLVL SPROMPT SRANDOM TERM TIMEFMT TMOUT TMPPREFIX TRY_BLOCK_ERROR " +
    "TRY_BLOCK_INTERRUPT TTY TTYIDLE UID USERNAME USER_ID VENDOR WATCH WATCHFMT WORDCHARS";
  return isAmong(names, name) || isAmong("BASH ZSH_ YASH", name.slice(0, 4)) || name.startsWith("KSH");
}
