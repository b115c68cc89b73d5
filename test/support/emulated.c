/* Runs PROGRAM under EMULATOR, by the name that this was given. Not a shell script, which would lose OPTIND. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int main(int argc, char **argv) {
  char **words = calloc(argc + 4, sizeof *words);
  memcpy(words, (char *[]){EMULATOR, "-0", argv[0], PROGRAM}, 4 * sizeof *words);
  memcpy(words + 4, argv + 1, (argc - 1) * sizeof *words);
  execv(EMULATOR, words);
  return 127;
}
