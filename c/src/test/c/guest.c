/* The header's promises to the process: guest CLIP. Link with --wrap=calloc and --wrap=free. */
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier) */
#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <string.h>

#include "driver.h"

enum { WIDTH = 858, ROWS = 262, THREADS = 4, MAX_BLOCKS = 1 << 14 };

static struct bytes clip;

/* ---- The library's memory, counted and rationed, while only one thread runs ---- */

static struct {
  void *block;
  size_t size;
} blocks[MAX_BLOCKS];
static bool counting;
static size_t block_count, live_bytes, peak_bytes;
static long callocs, ration = LONG_MAX;

/* NOLINTBEGIN(bugprone-reserved-identifier) */
void *__real_calloc(size_t count, size_t size);
void __real_free(void *block);

void *__wrap_calloc(size_t count, size_t size) {
  if (!counting) {
    return __real_calloc(count, size);
  }
  if (++callocs > ration) {
    return NULL;
  }
  CHECK(block_count < MAX_BLOCKS);
  blocks[block_count].size = count * size;
  live_bytes += count * size;
  peak_bytes = live_bytes > peak_bytes ? live_bytes : peak_bytes;
  return blocks[block_count++].block = __real_calloc(count, size);
}

void __wrap_free(void *block) {
  for (size_t i = counting ? block_count : 0; i-- > 0;) {
    if (blocks[i].block == block) {
      live_bytes -= blocks[i].size;
      blocks[i] = blocks[--block_count];
      break;
    }
  }
  __real_free(block);
}
/* NOLINTEND(bugprone-reserved-identifier) */

static cl450 *playing(void) {
  cl450 *chip = cl450_new(1024);
  boot(chip);
  command(chip, CL450_CMD_Play, 0);
  return chip;
}

static void play(cl450 *chip, struct bytes stream, int fields) {
  size_t position = 0;
  for (int field = 0; field < fields; field++) {
    play_field(chip, stream, &position, ROWS);
  }
}

static bool failed_with(cl450 *chip, const char *words) {
  const char *error = cl450_error(chip);
  return error != NULL && strstr(error, words) != NULL && cl450_error(chip) == NULL;
}

static void *film_digest(void *result) {
  uint32_t *field = calloc((size_t)WIDTH * ROWS, sizeof *field);
  uint64_t digest = 0;
  for (int round = 0; round < 3; round++) {
    cl450 *chip = playing();
    cl450_set_field_buffer(chip, field, WIDTH, ROWS);
    play(chip, clip, 12 + round);
    digest = mix(digest, digest_of(field, (size_t)WIDTH * ROWS));
    CHECK(field[130 * WIDTH + 400] != 0 && cl450_error(chip) == NULL);
    cl450_free(chip);
  }
  free(field);
  *(uint64_t *)result = digest;
  return NULL;
}

/* It comes first, so that the threads also race to start the library. */
static void threads_do_not_disturb_each_other(void) {
  pthread_t threads[THREADS];
  uint64_t digests[THREADS];
  uint64_t alone;
  for (int i = 0; i < THREADS; i++) {
    CHECK(pthread_create(&threads[i], NULL, film_digest, &digests[i]) == 0);
  }
  for (int i = 0; i < THREADS; i++) {
    CHECK(pthread_join(threads[i], NULL) == 0);
  }
  film_digest(&alone);
  for (int i = 0; i < THREADS; i++) {
    CHECK(digests[i] == alone);
  }
}

static void *play_a_little(void *chip) {
  play(chip, clip, 8);
  return NULL;
}

static void a_chip_may_move_between_threads(void) {
  cl450 *chip = playing();
  cl450_picture picture;
  pthread_t thread;
  CHECK(!cl450_shown_picture(chip, &picture) && cl450_error(chip) == NULL);
  CHECK(pthread_create(&thread, NULL, play_a_little, chip) == 0 && pthread_join(thread, NULL) == 0);
  CHECK(cl450_shown_picture(chip, &picture) && picture.width == 352 && picture.height == 240);
  cl450_free(chip);
}

static void chips_come_and_go_without_growth(void) {
  cl450 *chips[7] = {0};
  for (int i = 0; i < 60; i++) {
    cl450_free(chips[i * i % 7]);
    chips[i * i % 7] = playing();
    play(chips[i * i % 7], clip, i % 5);
  }
  for (int i = 0; i < 7; i++) {
    cl450_free(chips[i]);
  }
  CHECK(live_bytes == 0);
}

static void playing_allocates_nothing(void) {
  cl450 *chip = playing();
  size_t position = 0;
  long before = 0;
  for (int field = 0; field < 240; field++) {
    before = field == 120 ? callocs : before;
    play_field(chip, clip, &position, ROWS);
  }
  CHECK(callocs == before);
  printf("a chip that plays a Video CD holds %zu KiB\n", live_bytes >> 10);
  cl450_free(chip);
}

/* Broken pictures of ever larger sizes, all within one call, and then one that never ends. */
static void the_worst_stream_stays_within_bounds(void) {
  static uint8_t stream[1 << 21];
  size_t size = 0;
  for (unsigned columns = 1; columns <= 197; columns++) {
    const uint8_t headers[] = {0, 0, 1, 0xB3, columns, 0x0F, 0xFF, 0x14, 1, 1, 0x20, 0,
                               0, 0, 1, 0,    0,       0x0F, 0xFF, 0xF8, 0, 0, 1,    1};
    memcpy(stream + size, headers, sizeof headers);
    size += sizeof headers;
  }
  stream[size++] = 0x41; /* a quantizer scale, and then macroblock stuffing without end */
  for (size_t bit = 8 * size - 2; bit < 8 * sizeof stream; bit++) {
    stream[bit / 8] = (uint8_t)(stream[bit / 8] & ~(0x80 >> bit % 8));
    stream[bit / 8] |= (bit - (8 * size - 2)) % 11 >= 7 ? 0x80 >> bit % 8 : 0;
  }
  peak_bytes = 0;
  cl450 *chip = playing();
  size_t room = cl450_max_snapshot_size(chip);
  void *snapshot = malloc(room);
  size_t largest = 0;
  for (size_t at = 0; at < sizeof stream;) {
    at += cl450_write_cmem(chip, stream + at, sizeof stream - at);
    cl450_advance(chip, UINT64_MAX);
    size_t saved = cl450_save_snapshot(chip, snapshot, room);
    largest = saved > largest ? saved : largest;
    CHECK(saved <= room && cl450_restore_snapshot(chip, snapshot, room));
  }
  printf("the worst stream takes %zu KiB, and a snapshot of %zu of the %zu KiB allowed\n",
         peak_bytes >> 10, largest >> 10, room >> 10);
  CHECK(peak_bytes < 16000000 && largest > room - 65536 && cl450_error(chip) == NULL);
  cl450_free(chip);
  free(snapshot);
}

static void a_lack_of_memory_is_a_return_value(void) {
  cl450 *chip = NULL;
  for (long allowed = 0; chip == NULL; allowed++) {
    CHECK(live_bytes == 0);
    ration = callocs + allowed;
    chip = cl450_new(1024);
  }
  ration = LONG_MAX;
  boot(chip);
  command(chip, CL450_CMD_Play, 0);
  size_t size = cl450_save_snapshot(chip, NULL, 0);
  void *snapshot = malloc(size);
  CHECK(cl450_save_snapshot(chip, snapshot, size) == size);

  ration = callocs;
  play(chip, clip, 2);
  CHECK(cl450_read(chip, HOST_CONTROL) == 0 && failed_with(chip, "restore a snapshot"));
  CHECK(!cl450_restore_snapshot(chip, snapshot, size) && failed_with(chip, "not enough memory"));
  ration = LONG_MAX;
  CHECK(cl450_restore_snapshot(chip, snapshot, size) && cl450_read(chip, HOST_CONTROL) == 0x81);
  cl450_free(chip);
  free(snapshot);
}

static void bad_arguments_are_return_values(void) {
  uint32_t pixel = 7;
  CHECK(cl450_new(0) == NULL && cl450_new(513) == NULL && cl450_error(NULL) != NULL);
  play(NULL, clip, 1);
  cl450_set_field_buffer(NULL, &pixel, 1, 1);
  cl450_set_rule_callback(NULL, NULL, NULL);
  cl450_free(NULL);
  CHECK(cl450_read(NULL, 0) == 0 && cl450_interrupt_acknowledge(NULL, 0) == CL450_NO_VECTOR);
  CHECK(cl450_save_snapshot(NULL, NULL, 0) == 0 && !cl450_restore_snapshot(NULL, &pixel, 4));

  cl450 *chip = playing();
  cl450_set_field_buffer(chip, &pixel, 1, 1);
  cl450_set_field_buffer(chip, &pixel, INT_MAX, 2);
  CHECK(failed_with(chip, "size"));
  cl450_set_field_buffer(chip, &pixel, 1, -1);
  play(chip, clip, 1);
  CHECK(failed_with(chip, "size") && pixel == 7);
  CHECK(!cl450_read_line(chip, NULL, 1) && !cl450_read_line(chip, &pixel, -1));
  CHECK(!cl450_output_window(chip, NULL) && !cl450_shown_picture(chip, NULL));
  CHECK(cl450_write_cmem(chip, NULL, 2) == 0 && failed_with(chip, "bytes"));
  CHECK(cl450_peek_hmem(chip, 16) == 0 && failed_with(chip, "HMEM"));

  size_t size = cl450_save_snapshot(chip, &pixel, sizeof pixel);
  uint8_t *snapshot = malloc(size);
  CHECK(pixel == 7 && cl450_save_snapshot(chip, snapshot, size) == size);
  CHECK(!cl450_restore_snapshot(chip, NULL, size) && !cl450_restore_snapshot(chip, snapshot, 0));
  CHECK(!cl450_restore_snapshot(chip, snapshot, size - 1) && failed_with(chip, "not as long"));
  cl450 *small = cl450_new(512);
  CHECK(!cl450_restore_snapshot(small, snapshot, size) && failed_with(small, "size of DRAM"));
  snapshot[size / 2] ^= 1;
  CHECK(!cl450_restore_snapshot(chip, snapshot, size) && failed_with(chip, "checksum"));
  CHECK(cl450_read(chip, CPU_CONTROL) == 1 && cl450_read(small, HOST_CONTROL) == 0x81);
  cl450_free(chip);
  cl450_free(small);
  free(snapshot);
}

static void a_bad_field_output_leaves_none(void) {
  static uint32_t pixels[8];
  const struct {
    void *pixels;
    int width, rows;
    size_t pitch;
    int format;
    const char *words;
  } cases[] = {{pixels, 0, 1, 4, CL450_XRGB8888, "size"},
               {pixels, 1, -1, 4, CL450_RGB565, "size"},
               {pixels, 1, 2, SIZE_MAX, CL450_RGBA_BYTES, "size"},
               {pixels, 2, 2, 2, CL450_XRGB8888, "in bytes"},
               {pixels, INT_MAX, 1, 8, CL450_RGBA_BYTES, "in bytes"},
               {pixels, 1, 2, 6, CL450_XRGB8888, "multiples"},
               {(char *)pixels + 1, 1, 2, 2, CL450_RGB565, "multiples"},
               {pixels, 1, 1, 4, 3, "format"}};
  cl450_set_field_output(NULL, pixels, 1, 1, 4, CL450_XRGB8888);
  cl450 *chip = playing();
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    cl450_set_field_output(chip, pixels, 1, 1, 4, CL450_XRGB8888);
    cl450_set_field_output(chip, cases[i].pixels, cases[i].width, cases[i].rows, cases[i].pitch,
                           (cl450_pixel_format)cases[i].format);
    CHECK(failed_with(chip, cases[i].words));
    play(chip, clip, 1);
    CHECK(pixels[0] == 0);
  }
  cl450_set_field_output(chip, (char *)pixels + 1, 1, 2, 5, CL450_RGBA_BYTES);
  play(chip, clip, 1);
  CHECK(memcmp(pixels, "\0\0\0\0\xFF\0\0\0\0\xFF\0", 11) == 0 && cl450_error(chip) == NULL);
  cl450_free(chip);
}

static void a_module_is_as_good_a_guest(void) {
  int16_t pair[2] = {7, 7};
  CHECK(cl450_cd32_read_audio(NULL, pair, 1) == 0 && cl450_cd32_error(NULL) != NULL);
  cl450_cd32_free(NULL);
  cl450_cd32 *module = NULL;
  for (long allowed = 0; module == NULL; allowed += 7) {
    CHECK(live_bytes == 0);
    ration = callocs + allowed;
    module = cl450_cd32_new();
  }
  ration = LONG_MAX;
  CHECK(cl450_cd32_read_audio(module, pair, SIZE_MAX) == 0 && cl450_cd32_error(module) == NULL);
  CHECK(cl450_cd32_read_audio(module, NULL, 1) == 0 && cl450_cd32_error(module) != NULL);
  size_t room = cl450_cd32_max_snapshot_size(module);
  uint8_t *snapshot = malloc(room);
  for (int i = 0; i < 40; i++) {
    CHECK(cl450_cd32_save_snapshot(module, snapshot, room) > 0);
    CHECK(cl450_cd32_restore_snapshot(module, snapshot, room) && live_bytes < 16 << 20);
  }
  snapshot[0] ^= 1;
  CHECK(!cl450_cd32_restore_snapshot(module, snapshot, room) && pair[0] == 7);
  CHECK(strstr(cl450_cd32_error(module), "not a CD32") != NULL);
  cl450_cd32_free(module);
  free(snapshot);
}

static int calls;

static void look_and_meddle(void *chip, const char *name, const char *text) {
  calls++;
  CHECK(strcmp(name, "CMEM_READ") == 0 && strstr(text, "write-only") != NULL);
  CHECK(cl450_peek(chip, CPU_CONTROL) == 1 && cl450_error(chip) == NULL);
  cl450_reset(chip);
  CHECK(failed_with(chip, "only look"));
  cl450_free(chip);
  cl450_free(playing());
}

static void serve(void *chip, bool asserted) {
  calls++;
  if (asserted) {
    CHECK(cl450_peek_hmem(chip, 10) == CL450_INT_UND);
    cl450_write(chip, HOST_CONTROL, 0x81);
  }
}

static void callbacks_may_use_the_chip_as_promised(void) {
  cl450 *chip = cl450_new(512);
  boot(chip);
  cl450_set_rule_callback(chip, look_and_meddle, chip);
  cl450_read(chip, CL450_CMEM);
  CHECK(calls == 1 && cl450_read(chip, CPU_CONTROL) == 1);
  cl450_set_interrupt_callback(chip, serve, chip);
  command(chip, CL450_CMD_SetInterruptMask, CL450_INT_UND);
  command(chip, CL450_CMD_Play, 0);
  cl450_advance(chip, 10000);
  CHECK(calls == 3 && !cl450_interrupt_request(chip));
  cl450_free(chip);
}

static void the_header_has_the_librarys_version(void) {
  char parts[40];
  snprintf(parts, sizeof parts, "%d.%d.%d", CL450_VERSION_NUMBER / 10000,
           CL450_VERSION_NUMBER / 100 % 100, CL450_VERSION_NUMBER % 100);
  CHECK(strcmp(cl450_version(), CL450_VERSION) == 0 && strcmp(parts, CL450_VERSION) == 0);
}

static uint64_t signal_handlers(void) {
  uint64_t digest = 0;
  for (int number = 1; number < 32; number++) {
    struct sigaction action = {0};
    sigaction(number, NULL, &action);
    digest = mix(digest, (uintptr_t)action.sa_handler);
  }
  return digest;
}

int main(int argc, char **argv) {
  CHECK(argc == 2);
  clip = load(argv[1]);
  uint64_t handlers = signal_handlers();
  threads_do_not_disturb_each_other();
  a_chip_may_move_between_threads();
  counting = true;
  chips_come_and_go_without_growth();
  playing_allocates_nothing();
  the_worst_stream_stays_within_bounds();
  a_lack_of_memory_is_a_return_value();
  bad_arguments_are_return_values();
  a_bad_field_output_leaves_none();
  callbacks_may_use_the_chip_as_promised();
  a_module_is_as_good_a_guest();
  the_header_has_the_librarys_version();
  CHECK(live_bytes == 0 && signal_handlers() == handlers);
  printf("libcl450 %s is a good guest\n", cl450_version());
  free(clip.data);
  return 0;
}
