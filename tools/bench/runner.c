/* Usage: runner [-p] ROUNDS FILE...
 * Each FILE is a command whose words end in NUL. Runs them in turn, ROUNDS times over, reading
 * their output from a pipe as $(...) does. Prints each one's median microseconds and peak kB.
 * With -p they may report problems: their errors go to the pipe too, and only a signal is a failure.
 * In C because starting a process from Node takes longer than the programs being timed. */
#define _GNU_SOURCE
#include <err.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ;
static int finds_problems;

struct command {
  char **words;
  double *times;
  long peak_kb;
};

static char **read_words(const char *path) {
  struct stat status;
  FILE *file = fopen(path, "r");
  if (!file || fstat(fileno(file), &status)) err(1, "%s", path);
  char *bytes = malloc(status.st_size), **words = calloc(status.st_size + 1, sizeof *words);
  if (fread(bytes, status.st_size, 1, file) != 1) err(1, "%s", path);
  fclose(file);
  for (char *at = bytes, **word = words; at < bytes + status.st_size; at += strlen(at) + 1) *word++ = at;
  return words;
}

static double microseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e6 + now.tv_nsec / 1e3;
}

static double run(struct command *command) {
  static char sink[1 << 16];
  int ends[2], status;
  pid_t pid;
  struct rusage usage;
  posix_spawn_file_actions_t actions;
  if (pipe2(ends, O_CLOEXEC)) err(1, "pipe");
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], 1);
  if (finds_problems) posix_spawn_file_actions_adddup2(&actions, ends[1], 2);

  double start = microseconds();
  if (posix_spawn(&pid, command->words[0], &actions, NULL, command->words, environ))
    errx(1, "cannot start %s", command->words[0]);
  close(ends[1]);
  while (read(ends[0], sink, sizeof sink) > 0) continue;
  wait4(pid, &status, 0, &usage);
  double elapsed = microseconds() - start;

  if (finds_problems ? !WIFEXITED(status) : status) errx(1, "%s failed", command->words[0]);
  close(ends[0]);
  posix_spawn_file_actions_destroy(&actions);
  if (usage.ru_maxrss > command->peak_kb) command->peak_kb = usage.ru_maxrss;
  return elapsed;
}

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

int main(int argc, char **argv) {
  finds_problems = argc > 1 && !strcmp(argv[1], "-p");
  argc -= finds_problems, argv += finds_problems;
  int rounds = argc > 2 ? atoi(argv[1]) : 0, count = argc - 2;
  if (rounds < 1) errx(2, "usage: runner [-p] ROUNDS FILE...");
  struct command *commands = calloc(count, sizeof *commands);
  int *order = calloc(count, sizeof *order);
  for (int i = 0; i < count; i++) {
    commands[i].words = read_words(argv[i + 2]);
    commands[i].times = calloc(rounds, sizeof(double));
    order[i] = i;
  }
  for (int round = 0; round < rounds; round++) {
    /* Shuffled, since a program is slower after one that has emptied the caches. */
    for (int i = count - 1; i > 0; i--) {
      int other = rand() % (i + 1), kept = order[i];
      order[i] = order[other];
      order[other] = kept;
    }
    for (int i = 0; i < count; i++) commands[order[i]].times[round] = run(&commands[order[i]]);
  }
  for (int i = 0; i < count; i++) {
    qsort(commands[i].times, rounds, sizeof(double), ascending);
    printf("%.1f %ld\n", commands[i].times[rounds / 2], commands[i].peak_kb);
  }
}
