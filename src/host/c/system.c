/* The system calls behind native.ts, all of them POSIX's but for three of Linux's. No parsing happens here. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#include "system.h"

extern char **environ;
struct arguments host_arguments;
static const char *program_name;

/* Notes where a word starts in the place of one of argv's pointers, none of which it overtakes. */
static void set_start(char **argv, int word, int32_t start) { memcpy((int32_t *)argv + word, &start, sizeof start); }

/* Systems lay the words end to end, so they are used where they are. Only what starts a program in an odd way,
 * such as ld.so --argv0, makes a copy necessary. */
void host_take_arguments(int argc, char **argv) {
  /* Linux before 5.18 lets a program start without even a name. */
  static char *nameless[] = {"", NULL};
  if (argc < 1) argc = 1, argv = nameless;
  program_name = argv[0];

  char *bytes = argv[0];
  size_t size = 0;
  int word = 0;
  for (; word < argc && argv[word] == bytes + size; word++) {
    set_start(argv, word, size);
    size += strlen(bytes + size) + 1;
  }
  if (word < argc) {
    size_t total = size;
    for (int rest = word; rest < argc; rest++) total += strlen(argv[rest]) + 1;
    for (bytes = memcpy(host_map_memory(total), bytes, size); word < argc; word++) {
      strcpy(bytes + size, argv[word]);
      set_start(argv, word, size);
      size += strlen(bytes + size) + 1;
    }
  }
  set_start(argv, argc, size);
  host_arguments = (struct arguments){bytes, (int32_t *)argv, argc, size};
}

void *host_map_memory(size_t size) {
  void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  if (memory == MAP_FAILED) host_out_of_memory(size);
  return memory;
}

void *host_map_huge_page(size_t size) {
#ifdef MADV_HUGEPAGE
  char *memory = host_map_memory(2 * size);
  size_t before = -(uintptr_t)memory % size;
  if (before) munmap(memory, before);
  munmap(memory + before + size, size - before);
  madvise(memory + before, size, MADV_HUGEPAGE);
  return memory + before;
#else
  return host_map_memory(size);
#endif
}

void host_prepare_memory(void *memory, size_t size) {
#ifdef __linux__
  /* Older headers lack the name. Linux before 5.14 refuses it, as does one with larger pages at most addresses. */
  enum { POPULATE_WRITE = 23 };
  madvise(memory, size, POPULATE_WRITE);
#else
  (void)memory, (void)size;
#endif
}

void host_unmap_memory(void *memory, size_t size) { munmap(memory, size); }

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

int32_t host_read_file_at(const char *path, size_t path_size, int32_t offset, char *into, size_t size) {
  (void)path_size;
  int fd = open(path, O_RDONLY);
  if (fd < 0) return -errno;
  ssize_t count = pread(fd, into, size, offset);
  int32_t result = count < 0 ? -errno : count;
  close(fd);
  return result;
}

static int32_t write_bytes(int fd, const char *bytes, size_t size) {
  for (size_t at = 0; at < size;) {
    int32_t count = host_write(fd, bytes, size, at, size);
    if (count < 0) return count;
    at += count;
  }
  return 0;
}

/* From the start of the file, and through to the disk. */
static int32_t write_all(int fd, const char *bytes, size_t size) {
  int32_t result = lseek(fd, 0, SEEK_SET) ? -errno : write_bytes(fd, bytes, size);
  return !result && fsync(fd) ? -errno : result;
}

/* Linux keeps an ACL among the extended attributes. Elsewhere any file may have either. */
static int may_have_attributes(int fd) {
#ifdef __linux__
  ssize_t size = flistxattr(fd, NULL, 0);
  return size > 0 || (size < 0 && errno != ENOTSUP);
#else
  (void)fd;
  return 1;
#endif
}

/* Renames a new file over the old one. False, with nothing changed, if the new one cannot be made just like it. */
static int swap_in(const char *real, const struct stat *original, const char *bytes, size_t size) {
  static const char name[] = "/.getopt-XXXXXX";
  char temporary[PATH_MAX + sizeof name];
  strcpy(strrchr(strcpy(temporary, real), '/'), name);
  int fd = mkstemp(temporary);
  if (fd < 0) return 0;
  struct stat made;
  /* A new file inherits its directory's default ACL. The mode comes last, since a write or a new owner clears the
   * set-id bits. */
  int is_alike = !may_have_attributes(fd) && !write_all(fd, bytes, size) &&
                 !fchown(fd, original->st_uid, original->st_gid) && !fchmod(fd, original->st_mode & 07777) &&
                 !fstat(fd, &made) && made.st_mode == original->st_mode;
  if (!close(fd) && is_alike && !rename(temporary, real)) return 1;
  unlink(temporary);
  return 0;
}

/* As in host.ts. */
enum { HAS_HARD_LINKS = 1, WOULD_LOSE_SET_ID = 2 };

/* The file stays the same one, and so keeps all that belongs to it. After a failure the old bytes are put back. */
static int32_t overwrite(int fd, const struct stat *original, const char *bytes, size_t size) {
  int is_set_id = original->st_mode & (S_ISUID | S_ISGID);
  if (is_set_id && geteuid() && (geteuid() != original->st_uid || getegid() != original->st_gid))
    return WOULD_LOSE_SET_ID;
  size_t room = original->st_size + 1;
  char *old = host_map_memory(room);
  int32_t old_size = read_all(fd, old, room), result = old_size;
  if (old_size >= 0) {
    result = write_all(fd, bytes, size);
    if (result) write_all(fd, old, old_size);
    if (ftruncate(fd, result ? (size_t)old_size : size) && !result) result = -errno;
    if (is_set_id) fchmod(fd, original->st_mode & 07777);
  }
  host_unmap_memory(old, room);
  return result;
}

int32_t host_replace_file(const char *path, size_t path_size, const char *bytes, size_t size) {
  (void)path_size;
  char real[PATH_MAX];
  struct stat original;
  if (!realpath(path, real) || stat(real, &original)) return -errno;
  if (!S_ISREG(original.st_mode)) return S_ISDIR(original.st_mode) ? -EISDIR : -EINVAL;
  if (original.st_nlink > 1) return HAS_HARD_LINKS;
  int fd = open(real, O_RDWR);
  if (fd < 0) return -errno;

  /* A signal must not leave the temporary file behind, or the script half written. */
  sigset_t all, before;
  sigfillset(&all);
  signal(SIGXFSZ, SIG_IGN);
  sigprocmask(SIG_BLOCK, &all, &before);
  int is_swapped = !may_have_attributes(fd) && swap_in(real, &original, bytes, size);
  int32_t result = is_swapped ? 0 : overwrite(fd, &original, bytes, size);
  close(fd);
  sigprocmask(SIG_SETMASK, &before, NULL);
  return result;
}

int32_t host_create_file(const char *path, size_t path_size, const char *bytes, size_t size) {
  (void)path_size;
  unlink(path);
  int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666);
  if (fd < 0) return -errno;
  signal(SIGXFSZ, SIG_IGN);
  int32_t result = write_bytes(fd, bytes, size);
  if (close(fd) && !result) result = -errno;
  if (result) unlink(path);
  return result;
}

int32_t host_make_directory(const char *path, size_t path_size) {
  (void)path_size;
  return mkdir(path, 0777) ? -errno : 0;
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

int32_t host_file_size(const char *path, size_t path_size) {
  (void)path_size;
  struct stat status;
  return stat(path, &status) || !S_ISREG(status.st_mode) || status.st_size > INT32_MAX ? 0 : status.st_size;
}

/* The letters are those of listDirectory in host.ts, and 0 is for an entry that it leaves out. */
static char entry_letter(DIR *directory, const struct dirent *entry) {
  if (!strcmp(entry->d_name, ".") || !strcmp(entry->d_name, "..")) return 0;
#ifdef DT_REG
  /* Not POSIX's, but it saves a system call for nearly every file. */
  if (entry->d_type == DT_REG) return 'f';
#endif
  struct stat status;
  if (fstatat(dirfd(directory), entry->d_name, &status, AT_SYMLINK_NOFOLLOW)) return 0;
  if (S_ISDIR(status.st_mode)) return 'd';
  return !fstatat(dirfd(directory), entry->d_name, &status, 0) && S_ISREG(status.st_mode) ? 'f' : 0;
}

int32_t host_list_directory(const char *path, size_t path_size, char *into, size_t size) {
  (void)path_size;
  DIR *directory = opendir(path);
  if (!directory) return -errno;
  size_t total = 0;
  for (struct dirent *entry; errno = 0, entry = readdir(directory);) {
    char letter = entry_letter(directory, entry);
    if (!letter) continue;
    size_t entry_size = 1 + strlen(entry->d_name) + 1;
    if (total + entry_size <= size) {
      into[total] = letter;
      strcpy(into + total + 1, entry->d_name);
    }
    total += entry_size;
  }
  int32_t result = errno ? -errno : (int32_t)total;
  closedir(directory);
  return result;
}

int32_t host_is_terminal(int32_t fd) { return isatty(fd); }

/* util-linux's words and status. */
_Noreturn void host_out_of_memory(size_t size) {
  static const char name_variable[] = "GETOPT_TS_ARGV0"; /* As in host.ts. */
  const char *name = find_env(name_variable, sizeof name_variable - 1);
  if (!name) name = program_name;
  const char *slash = strrchr(name, '/');
  fprintf(stderr, "%s: cannot allocate %zu bytes: %s\n", slash ? slash + 1 : name, size, errno_text(ENOMEM));
  _exit(3);
}

void host_exit(int32_t status) { _exit(status); }
