/* Times a video elementary stream to RGB fields: bench CLIP. Fails below the stated speed. */
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier) */
#include <time.h>

#include "check.h"

enum { FIELDS = 6000, LEAST_SPEED = 15, LONGEST_FIELD_MS = 5, PIC_V = 2 };

static double seconds(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static long pictures;

static void serve(void *chip, bool asserted) {
  if (asserted) {
    pictures++;
    cl450_write(chip, HOST_CONTROL, 0x81);
    cl450_write(chip, HOST_RADDR, 10);
    cl450_write(chip, HOST_RDATA, 0);
  }
}

int main(int argc, char **argv) {
  static uint32_t field[864 * 312];
  CHECK(argc == 2);
  struct bytes clip = load(argv[1]);
  CHECK(clip.size > 8 && clip.data[3] == 0xB3);
  bool pal = ((clip.data[5] & 15) << 8 | clip.data[6]) > 240;
  int rows = pal ? 312 : 262;
  double start = seconds(CLOCK_MONOTONIC);
  cl450 *chip = cl450_new(512);
  double made = seconds(CLOCK_MONOTONIC);
  cl450_set_field_buffer(chip, field, pal ? 864 : 858, rows);
  cl450_set_interrupt_callback(chip, serve, chip);
  boot(chip);
  command(chip, SET_VIDEO_FORMAT, pal ? 3 : 4);
  command(chip, SET_INTERRUPT_MASK, PIC_V);
  command(chip, PLAY, 0);

  /* A field's time is the thread's own, without what the system gave to others meanwhile. */
  double worst = 0;
  size_t position = 0;
  for (int i = 0; i < FIELDS; i++) {
    double before = seconds(CLOCK_THREAD_CPUTIME_ID);
    play_field(chip, clip, &position, rows);
    double taken = seconds(CLOCK_THREAD_CPUTIME_ID) - before;
    worst = taken > worst ? taken : worst;
  }
  double played = seconds(CLOCK_MONOTONIC);
  for (int i = 0; i < 10000000; i++) {
    cl450_read(chip, HOST_NEWCMD);
  }
  double speed = FIELDS / (pal ? 50 : 59.94) / (played - made);
  printf("%ld pictures in %d fields: %.1f times real time, worst field %.2f ms\n", pictures, FIELDS,
         speed, 1e3 * worst);
  printf("the first chip %.1f ms, a register read %.1f ns\n", 1e3 * (made - start),
         1e2 * (seconds(CLOCK_MONOTONIC) - played));
  CHECK(cl450_error(chip) == NULL && pictures > FIELDS / 3);
  CHECK(speed >= LEAST_SPEED && 1e3 * worst <= LONGEST_FIELD_MS);
  cl450_free(chip);
  free(clip.data);
  return 0;
}
