/* Times the library beside libmpeg2: bench SOUND.mp2 CLIP.m1v... Fails if it misses a needed ratio. */
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier) */
#include <string.h>

#include "driver.h"
#include "peer.h"

enum { WIDTH = 864, ROWS = 312 };

enum run { BUS, XRGB, RGB565, RGBA, DECODING, PEER_RGB, PEER_DECODING, RUNS };

static long shown;
static double worst_field;

static void serve(void *chip, bool asserted) {
  if (asserted) {
    shown++;
    cl450_write(chip, HOST_CONTROL, 0x81);
    cl450_write(chip, HOST_RADDR, 10);
    cl450_write(chip, HOST_RDATA, 0);
  }
}

/* With no HSYNC the chip still takes the stream through CMEM and DRAM, but draws nothing. */
static void decode_field(cl450 *chip, struct film film, size_t *position) {
  cl450_vsync(chip);
  *position += cl450_write_cmem(chip, film.stream.data + *position, film.stream.size - *position);
  *position = film.stream.size - *position < 2 ? 0 : *position;
  cl450_advance(chip, film.pal ? 800000 : 667333);
}

/* Gives the seconds for a picture. */
static double time_chip(struct film film, enum run run, bool watch_fields) {
  static uint32_t field[WIDTH * ROWS];
  int width = film.pal ? 864 : 858;
  int rows = film.pal ? 312 : 262;
  cl450 *chip = cl450_new(512);
  if (run == BUS) {
    cl450_set_field_buffer(chip, field, width, rows);
  } else if (run != DECODING) {
    static const cl450_pixel_format formats[] = {
        [XRGB] = CL450_XRGB8888, [RGB565] = CL450_RGB565, [RGBA] = CL450_RGBA_BYTES};
    cl450_set_field_output(chip, field, width, rows, (size_t)width * (run == RGB565 ? 2 : 4),
                           formats[run]);
  }
  cl450_set_interrupt_callback(chip, serve, chip);
  boot(chip);
  command(chip, CL450_CMD_SetVideoFormat, film.pal ? CL450_FORMAT_PAL : CL450_FORMAT_NTSC);
  command(chip, CL450_CMD_SetInterruptMask, CL450_INT_PIC_V);
  command(chip, CL450_CMD_Play, 0);
  shown = 0;
  size_t position = 0;
  double start = thread_seconds();
  double before = start;
  for (long fields = 0; shown < film.pictures; fields++) {
    CHECK(fields < 3 * film.pictures); /* or the chip cannot play this clip */
    if (run == DECODING) {
      decode_field(chip, film, &position);
    } else {
      play_field(chip, film.stream, &position, rows);
    }
    if (watch_fields) {
      double now = thread_seconds();
      worst_field = now - before > worst_field ? now - before : worst_field;
      before = now;
    }
  }
  double taken = thread_seconds() - start;
  CHECK(cl450_error(chip) == NULL);
  cl450_free(chip);
  return taken / (double)shown;
}

/* The runs take turns, and each keeps its best time. */
static bool race(const char *path) {
  struct film film = repeat(path);
  double best[RUNS];
  for (int round = 0; round < ROUNDS; round++) {
    for (enum run run = 0; run < RUNS; run++) {
      double taken = run < PEER_RGB ? time_chip(film, run, false) : time_peer(film, run == PEER_RGB);
      best[run] = round == 0 || taken < best[run] ? taken : best[run];
    }
  }
  worst_field = 0;
  time_chip(film, BUS, true);
  double whole = best[BUS] / best[PEER_RGB];
  double alone = best[PEER_DECODING] / best[DECODING];
  printf("%s\n", path);
  printf("  to RGB fields   %6.1f us a picture, libmpeg2 %6.1f: %.2f times its time\n",
         1e6 * best[BUS], 1e6 * best[PEER_RGB], whole);
  printf("  decoding alone  %6.1f us a picture, libmpeg2 %6.1f: %.2f times its speed\n",
         1e6 * best[DECODING], 1e6 * best[PEER_DECODING], alone);
  printf("  XRGB8888 %.2f, RGB565 %.2f and RGBA %.2f times the bus's time; worst field %.2f ms\n",
         best[XRGB] / best[BUS], best[RGB565] / best[BUS], best[RGBA] / best[BUS],
         1e3 * worst_field);
  free(film.stream.data);
  bool met = strcmp(cl450_kernels(), "AVX2") == 0 ? whole <= 1.25 && alone >= 1.2 : whole <= 2;
  for (enum run run = XRGB; run <= RGBA; run++) {
    met &= best[run] <= 1.2 * best[BUS];
  }
  return met;
}

/* A second of bare Layer II through the CD32 module, a word and a line at a time. */
static void time_sound(struct bytes sound) {
  enum { L64111 = 0x50000, SECONDS = 10, LINES = 15625 };
  static int16_t stereo[2 * CL450_CD32_MAX_WAITING_PAIRS];
  double best = 0;
  for (int round = 0; round < ROUNDS; round++) {
    cl450_cd32 *module = cl450_cd32_new();
    cl450_cd32_write(module, L64111 + 2 * 2, 0x1A);
    cl450_cd32_write(module, L64111 + 2 * 1, 1);
    size_t pairs = 0;
    size_t at = 0;
    double start = thread_seconds();
    for (int line = 0; line < SECONDS * LINES; line++) {
      cl450_cd32_advance(module, 2560);
      while (line % 312 == 0 && cl450_cd32_read(module, L64111 + 2 * 18) < 4) {
        for (int i = 0; i < 32; i++, at = (at + 2) % (sound.size - 1)) {
          cl450_cd32_write(module, L64111, (uint16_t)(sound.data[at] << 8 | sound.data[at + 1]));
        }
      }
      pairs += line % 312 == 0 ? cl450_cd32_read_audio(module, stereo, SIZE_MAX) : 0;
    }
    double taken = (thread_seconds() - start) / SECONDS;
    CHECK(pairs > (size_t)SECONDS * 30000);
    best = round == 0 || taken < best ? taken : best;
    cl450_cd32_free(module);
  }
  printf("a second of sound through the module: %.2f ms\n", 1e3 * best);
}

/* As run-ahead does: a save and a restore for each picture, in mid-play. */
static void time_snapshots(const char *path) {
  enum { REGISTERS = 0x70000, CMEM = 0x60000, PICTURES = 100 };
  const int start[][2] = {{CL450_REG_CPU_pc, 0},
                          {CL450_REG_CPU_control, 1},
                          {CL450_REG_CMEM_dmactrl, CL450_CMEM_dmactrl_Q1E},
                          {CL450_REG_HOST_raddr, 0},
                          {CL450_REG_HOST_rdata, CL450_CMD_Play},
                          {CL450_REG_HOST_newcmd, 1}};
  struct bytes stream = repeat(path).stream;
  cl450_cd32 *module = cl450_cd32_new();
  for (size_t i = 0; i < sizeof start / sizeof *start; i++) {
    cl450_cd32_write(module, REGISTERS + start[i][0], (uint16_t)start[i][1]);
  }
  size_t room = cl450_cd32_max_snapshot_size(module);
  void *snapshot = calloc(room, 1);
  size_t size = 0;
  double saving = 0;
  double restoring = 0;
  for (size_t field = 0, at = 0; field < (size_t)2 * PICTURES; field++) {
    for (; cl450_cd32_read(module, 0x40000) & 0x800; at += 2) {
      cl450_cd32_write(module, CMEM, (uint16_t)(stream.data[at] << 8 | stream.data[at + 1]));
    }
    cl450_cd32_vsync(module);
    cl450_cd32_advance(module, 667333);
    if (field % 2 == 1) {
      saving -= thread_seconds();
      size = cl450_cd32_save_snapshot(module, snapshot, room);
      saving += thread_seconds();
      restoring -= thread_seconds();
      CHECK(cl450_cd32_restore_snapshot(module, snapshot, room));
      restoring += thread_seconds();
    }
  }
  printf("the module's snapshot, %zu of at most %zu bytes: saved in %.2f ms, restored in %.2f\n", size,
         room, 1e3 * saving / PICTURES, 1e3 * restoring / PICTURES);
  cl450_cd32_free(module);
  free(snapshot);
  free(stream.data);
}

static void time_register(void) {
  enum { READS = 10000000 };
  cl450 *chip = cl450_new(512);
  double start = thread_seconds();
  for (int i = 0; i < READS; i++) {
    cl450_read(chip, HOST_NEWCMD);
  }
  printf("a register read: %.1f ns\n", 1e9 * (thread_seconds() - start) / READS);
  cl450_free(chip);
}

int main(int argc, char **argv) {
  CHECK(argc >= 3);
  printf("== %s kernels\n", cl450_kernels());
  bool met = true;
  for (int i = 2; i < argc; i++) {
    met &= race(argv[i]);
  }
  struct bytes sound = load(argv[1]);
  time_sound(sound);
  free(sound.data);
  time_snapshots(argv[2]);
  time_register();
  if (!met) {
    fputs("that misses a needed ratio\n", stderr);
  }
  return !met;
}
