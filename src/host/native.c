/* The system calls behind native.ts. scriptc's own process.argv costs a string for each
 * argument, and its strings must not hold invalid UTF-8. No parsing happens here. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdint.h>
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

int32_t host_read_file(const char *path, size_t path_size, char *into, size_t size) {
  (void)path_size;
  int fd = open(path, O_RDONLY);
  if (fd < 0) return -errno;
  size_t total = 0;
  ssize_t count = 0;
  while (total < size && (count = read(fd, into + total, size - total)) > 0) total += count;
  int32_t result = count < 0 ? -errno : (int32_t)total;
  close(fd);
  return result;
}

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
