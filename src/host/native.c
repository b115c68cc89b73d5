/* The system calls behind native.ts. scriptc's own process.argv costs a string for each
 * argument, and its strings must not hold invalid UTF-8. No parsing happens here. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

extern char **environ;
static int arg_count;
static char **arg_vector;

/* On Linux this stands in for scriptc's start-up (ld --wrap), which would swallow a first
 * argument of --scriptc-fork=1,2,3. Other systems hand argv to constructors. */
#ifndef __linux__
__attribute__((constructor))
#endif
void __wrap_scr_lib_init(int argc, char **argv) {
  /* Linux before 5.18 lets a program start without even a name. */
  static char *nameless[] = {"", NULL};
  arg_count = argc > 0 ? argc : 1;
  arg_vector = argc > 0 ? argv : nameless;
}

int32_t host_arg_count(void) { return arg_count; }

int32_t host_args_size(void) {
  size_t size = 0;
  for (int i = 0; i < arg_count; i++) size += strlen(arg_vector[i]) + 1;
  return size;
}

void host_copy_args(char *into, size_t size) {
  (void)size;
  for (int i = 0; i < arg_count; i++) into = stpcpy(into, arg_vector[i]) + 1;
}

static const char *find_env(const char *name, size_t length) {
  for (char **entry = environ; *entry; entry++)
    if (**entry == *name && !strncmp(*entry, name, length) && (*entry)[length] == '=') return *entry + length + 1;
  return NULL;
}

int32_t host_env_size(const char *name, size_t length) {
  const char *value = find_env(name, length);
  return value ? (int32_t)strlen(value) : -1;
}

void host_copy_env(const char *name, size_t length, char *into, size_t size) {
  if (size) memcpy(into, find_env(name, length), size);
}

int32_t host_write(int32_t fd, const char *bytes, size_t size, int32_t from, int32_t to) {
  (void)size;
  for (;;) {
    ssize_t written = write(fd, bytes + from, to - from);
    if (written >= 0) return written;
    if (errno == EAGAIN) poll(&(struct pollfd){.fd = fd, .events = POLLOUT}, 1, -1);
    else if (errno != EINTR) return -errno;
  }
}

int32_t host_block_size(int32_t fd) {
  struct stat status;
  return fstat(fd, &status) ? -errno : status.st_blksize;
}

static int32_t read_all(int fd, char *into, size_t size) {
  size_t total = 0;
  while (total < size) {
    ssize_t count = read(fd, into + total, size - total);
    if (count == 0) break;
    if (count > 0) total += count;
    else if (errno == EAGAIN) poll(&(struct pollfd){.fd = fd, .events = POLLIN}, 1, -1);
    else if (errno != EINTR) return -errno;
  }
  return total;
}

/* `descriptor` is the one that the path stands for, or -1. */
int32_t host_read_file(const char *path, size_t path_size, int32_t descriptor, char *into, size_t size) {
  (void)path_size;
  int fd = open(path, O_RDONLY);
  if (fd < 0) {
    int failure = errno;
    return fcntl(descriptor, F_GETFD) < 0 ? -failure : read_all(descriptor, into, size);
  }
  int32_t result = read_all(fd, into, size);
  close(fd);
  return result;
}

static int32_t fill_like(int fd, const struct stat *original, const char *bytes, size_t size) {
  for (size_t at = 0; at < size;) {
    int32_t count = host_write(fd, bytes, size, at, size);
    if (count < 0) return count;
    at += count;
  }
  /* The mode comes last, since a write or a new owner clears the set-id bits. */
  return fchown(fd, original->st_uid, original->st_gid) || fchmod(fd, original->st_mode & 07777) || fsync(fd) ? -errno : 0;
}

static int32_t swap_in(const char *real, const struct stat *original, const char *bytes, size_t size) {
  static const char name[] = "/.getopt-XXXXXX";
  char temporary[PATH_MAX + sizeof name];
  strcpy(strrchr(strcpy(temporary, real), '/'), name);
  int fd = mkstemp(temporary);
  if (fd < 0) return -errno;
  int32_t result = fill_like(fd, original, bytes, size);
  if (close(fd) && !result) result = -errno;
  if (!result && rename(temporary, real)) result = -errno;
  if (result) unlink(temporary);
  return result;
}

int32_t host_replace_file(const char *path, size_t path_size, const char *bytes, size_t size) {
  enum { HAS_HARD_LINKS = 1 }; /* As in host.ts. */
  (void)path_size;
  char real[PATH_MAX];
  struct stat original;
  if (!realpath(path, real) || stat(real, &original)) return -errno;
  if (!S_ISREG(original.st_mode)) return S_ISDIR(original.st_mode) ? -EISDIR : -EINVAL;
  if (access(real, W_OK)) return -errno;
  if (original.st_nlink > 1) return HAS_HARD_LINKS;

  /* A signal must not leave the temporary file behind. */
  sigset_t all, before;
  sigfillset(&all);
  signal(SIGXFSZ, SIG_IGN);
  sigprocmask(SIG_BLOCK, &all, &before);
  int32_t result = swap_in(real, &original, bytes, size);
  sigprocmask(SIG_SETMASK, &before, NULL);
  return result;
}

/* Scripts know glibc's words. These are the errors of files and pipes for which other libraries have their own. */
static const char *errno_text(int number) {
  switch (number) {
  case EBUSY: return "Device or resource busy";
  case EDQUOT: return "Disk quota exceeded";
  case EIO: return "Input/output error";
  case ELOOP: return "Too many levels of symbolic links";
  case EMFILE: return "Too many open files";
  case EMSGSIZE: return "Message too long";
  case ENAMETOOLONG: return "File name too long";
  case ENOMEM: return "Cannot allocate memory";
  case ENOTCONN: return "Transport endpoint is not connected";
  case ENXIO: return "No such device or address";
  case EOVERFLOW: return "Value too large for defined data type";
  case ESTALE: return "Stale file handle";
  case ETIMEDOUT: return "Connection timed out";
  default: return strerror(number);
  }
}

int32_t host_describe_errno(int32_t number, char *into, size_t size) {
  const char *text = errno_text(number);
  size_t length = strnlen(text, size);
  memcpy(into, text, length);
  return length;
}

int32_t host_means_closed(int32_t number) { return number == EBADF || number == EPIPE; }

/* The values are those of FileKind in host.ts. */
int32_t host_file_kind(const char *path, size_t path_size) {
  (void)path_size;
  struct stat status;
  return stat(path, &status) ? 0 : S_ISDIR(status.st_mode) ? 1 : 2;
}

int32_t host_self_path(char *into, size_t size) {
  if (size < PATH_MAX) return -ENAMETOOLONG;
  if (realpath("/proc/self/exe", into)) return strlen(into);
  if (strchr(arg_vector[0], '/') && realpath(arg_vector[0], into)) return strlen(into);
  return -ENOENT;
}

void host_exit(int32_t status) { _exit(status); }
