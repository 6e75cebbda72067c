/* Times the decoder beside libmpeg2: bench_films CONVERT CLIP.m1v... Fails if it misses a needed ratio. */
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier) */
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>

#include "cl450_mpeg.h"
#include "peer.h"

extern char **environ;

/* Gives the seconds for a picture. */
static double time_decoder(struct film film) {
  double start = thread_seconds();
  cl450_mpeg *decoder = cl450_mpeg_open_memory(film.stream.data, film.stream.size);
  long pictures = 0;
  for (cl450_mpeg_picture picture; cl450_mpeg_next_picture(decoder, &picture);) {
    pictures++;
  }
  CHECK(cl450_mpeg_error(decoder) == NULL && pictures > film.pictures * 9 / 10);
  cl450_mpeg_close(decoder);
  return (thread_seconds() - start) / (double)pictures;
}

static double time_process(char *const command[]) {
  posix_spawn_file_actions_t quiet;
  posix_spawn_file_actions_init(&quiet);
  posix_spawn_file_actions_addopen(&quiet, 2, "/dev/null", O_WRONLY, 0);
  struct timespec start;
  struct timespec end;
  pid_t process;
  int status;
  clock_gettime(CLOCK_MONOTONIC, &start);
  CHECK(posix_spawnp(&process, command[0], &quiet, NULL, command, environ) == 0);
  CHECK(waitpid(process, &status, 0) == process && status == 0);
  clock_gettime(CLOCK_MONOTONIC, &end);
  posix_spawn_file_actions_destroy(&quiet);
  return (double)(end.tv_sec - start.tv_sec) + (double)(end.tv_nsec - start.tv_nsec) / 1e9;
}

/* The runs take turns, and each keeps its best time. */
static bool race(char *convert, char *path) {
  enum { OURS, PEERS, OUR_PROCESS, PEERS_PROCESS, RUNS };
  struct film film = repeat(path);
  double best[RUNS];
  /* All the processes come last, so that none lies between two turns within this one. */
  for (int turn = 0; turn < 4 * ROUNDS; turn++) {
    int round = turn % (2 * ROUNDS);
    int first = turn == round ? OURS : OUR_PROCESS;
    for (int run = first; run < first + 2; run++) {
      double taken = run == OURS          ? time_decoder(film)
                     : run == PEERS       ? time_peer(film, false)
                     : run == OUR_PROCESS ? time_process((char *[]){convert, path, "/dev/null", NULL})
                                          : time_process((char *[]){"mpeg2dec", "-o", "null", path, NULL});
      best[run] = round == 0 || taken < best[run] ? taken : best[run];
    }
  }
  free(film.stream.data);
  printf("%s\n", path);
  printf("  decoding       %6.1f us a picture, libmpeg2 %6.1f: %.2f times its speed\n", 1e6 * best[OURS],
         1e6 * best[PEERS], best[PEERS] / best[OURS]);
  printf("  whole process  %6.1f ms, mpeg2dec %6.1f\n", 1e3 * best[OUR_PROCESS], 1e3 * best[PEERS_PROCESS]);
  return best[PEERS] / best[OURS] >= 1.2 && best[OUR_PROCESS] <= best[PEERS_PROCESS];
}

int main(int argc, char **argv) {
  CHECK(argc >= 3);
  printf("== the decoder, with %s kernels\n", cl450_mpeg_kernels());
  bool met = true;
  for (int i = 2; i < argc; i++) {
    met &= race(argv[1], argv[i]);
  }
  if (!met) {
    fputs("that misses a needed ratio\n", stderr);
  }
  return !met;
}
