/* The decoder as a guest in a process, beside the chip's library: film_guest FIXTURES VCD.mpg DISCS.
 * DISCS is the length of the long films that it makes of that stream.
 * Link it with --wrap=calloc and --wrap=free. */
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier) */
#include <malloc.h>
#include <pthread.h>
#include <string.h>
#include <unistd.h>

#include "check.h"
#include "cl450.h"
#include "cl450_mpeg.h"

/* What cl450_mpeg.h promises for a Video CD's stream of any length. */
enum { FILE_BOUND = 6 << 20, PIPE_BOUND = 16 << 20 };

static bool counting;
static long callocs;
static long ration = -1; /* the one call that fails */
static size_t live_bytes;
static size_t peak_bytes;

/* NOLINTBEGIN(bugprone-reserved-identifier) */
void *__real_calloc(size_t count, size_t size);
void __real_free(void *block);

void *__wrap_calloc(size_t count, size_t size) {
  void *block = counting && callocs++ == ration ? NULL : __real_calloc(count, size);
  if (counting && block != NULL) {
    live_bytes += malloc_usable_size(block);
    peak_bytes = live_bytes > peak_bytes ? live_bytes : peak_bytes;
  }
  return block;
}

void __wrap_free(void *block) {
  if (counting && block != NULL) {
    live_bytes -= malloc_usable_size(block);
  }
  __real_free(block);
}
/* NOLINTEND(bugprone-reserved-identifier) */

static struct bytes film;

static bool says(cl450_mpeg *decoder, const char *words) {
  const char *error = cl450_mpeg_error(decoder);
  return error != NULL && strstr(error, words) != NULL;
}

static uint64_t play(cl450_mpeg *decoder) {
  uint64_t digest = 0;
  cl450_mpeg_picture picture;
  cl450_mpeg_audio audio;
  while (cl450_mpeg_next_picture(decoder, &picture)) {
    digest = mix_bytes(digest, picture.y, (size_t)picture.width);
  }
  while (cl450_mpeg_next_audio(decoder, &audio)) {
    digest = mix_bytes(digest, (const uint8_t *)audio.samples, 2 * (size_t)audio.count);
  }
  return digest;
}

static void is_refused(cl450_mpeg *decoder, const char *words) {
  cl450_mpeg_picture picture;
  CHECK(says(decoder, words) && !cl450_mpeg_next_picture(decoder, &picture));
  CHECK(!cl450_mpeg_choose(decoder, NULL) && cl450_mpeg_duration_us(decoder) == -1 && says(decoder, words));
  cl450_mpeg_close(decoder);
}

static void what_stays_with_java_is_refused_by_name(void) {
  is_refused(cl450_mpeg_open_file("disc/disc.cue"), "cue sheet");
  is_refused(cl450_mpeg_open_file("disc/dao.toc"), "toc file");
  is_refused(cl450_mpeg_open_file("chd/cdlz.chd"), "CHD image");
  is_refused(cl450_mpeg_open_file("disc"), "folder");
  is_refused(cl450_mpeg_open_file("absent"), "No such file");
  is_refused(cl450_mpeg_open_memory(NULL, 0), "empty");
  is_refused(cl450_mpeg_open_memory(NULL, 9), "NULL");
  is_refused(cl450_mpeg_open_callbacks(NULL, NULL, 0, NULL), "NULL");
  is_refused(NULL, "NULL");
}

static void a_wrong_call_changes_nothing(uint64_t expected) {
  cl450_mpeg *decoder = cl450_mpeg_open_memory(film.data, film.size);
  int16_t samples[2];
  uint32_t pixel;
  CHECK(!cl450_mpeg_push(decoder, "x", 1) && says(decoder, "cl450_mpeg_open_push"));
  CHECK(!cl450_mpeg_choose(decoder, &(cl450_mpeg_choice){.track = 1}) && says(decoder, "no track 1"));
  CHECK(!cl450_mpeg_choose(decoder, &(cl450_mpeg_choice){.video = -7}) && says(decoder, "-7"));
  CHECK(!cl450_mpeg_read_pcm(decoder, samples, 1) && says(decoder, "cl450_mpeg_start_pcm"));
  CHECK(!cl450_mpeg_start_pcm(decoder, 8000, 3, CL450_MPEG_CLOCK) && says(decoder, "3 channels"));
  CHECK(!cl450_mpeg_to_rgb(decoder, CL450_MPEG_XRGB8888, &pixel, 4, 4) && says(decoder, "no picture"));
  CHECK(!cl450_mpeg_next_picture(decoder, NULL) && says(decoder, "NULL"));
  CHECK(play(decoder) == expected && cl450_mpeg_error(decoder) == NULL);
  cl450_mpeg_close(decoder);
  decoder = cl450_mpeg_open_push();
  CHECK(!cl450_mpeg_seek(decoder, 0) && says(decoder, "pushed"));
  CHECK(cl450_mpeg_push(decoder, film.data, film.size) && cl450_mpeg_push_end(decoder));
  CHECK(!cl450_mpeg_push(decoder, "x", 1) && says(decoder, "after end") && play(decoder) == expected);
  cl450_mpeg_close(decoder);
}

/* Some bytes, round and round. */
struct loop {
  struct bytes bytes;
  int64_t size;
  int64_t position;
  bool failing;
  cl450_mpeg *meddled;
};

static ptrdiff_t read_loop(void *user, void *into, size_t size) {
  struct loop *loop = user;
  if (loop->meddled != NULL) {
    cl450_mpeg_close(loop->meddled);
    CHECK(!cl450_mpeg_seek(loop->meddled, 0) && says(loop->meddled, "callback"));
  }
  size_t at = (size_t)(loop->position % (int64_t)loop->bytes.size);
  size = loop->position >= loop->size ? 0 : size < loop->bytes.size - at ? size : loop->bytes.size - at;
  memcpy(into, loop->bytes.data + at, size);
  loop->position += (int64_t)size;
  return loop->failing ? -1 : (ptrdiff_t)size;
}

static bool seek_loop(void *user, int64_t position) {
  ((struct loop *)user)->position = position;
  return true;
}

static void a_callback_may_fail_but_not_meddle(uint64_t expected) {
  struct loop loop = {.bytes = film, .size = (int64_t)film.size};
  cl450_mpeg *decoder = cl450_mpeg_open_callbacks(read_loop, seek_loop, loop.size, &loop);
  cl450_mpeg_picture picture;
  loop.failing = true;
  CHECK(!cl450_mpeg_next_picture(decoder, &picture) && says(decoder, "read callback"));
  loop.failing = false;
  loop.meddled = decoder;
  CHECK(play(decoder) == expected);
  cl450_mpeg_close(decoder);
}

static void *play_on_thread(void *digest) {
  cl450_mpeg *decoder = cl450_mpeg_open_memory(film.data, film.size);
  cl450 *chip = cl450_new(512);
  *(uint64_t *)digest = chip != NULL ? play(decoder) : 0;
  cl450_free(chip);
  cl450_mpeg_close(decoder);
  return NULL;
}

/* It comes first, so that they also race to start the libraries. */
static uint64_t threads_share_nothing(void) {
  enum { THREADS = 4 };
  pthread_t threads[THREADS];
  uint64_t digests[THREADS];
  for (int i = 0; i < THREADS; i++) {
    CHECK(pthread_create(&threads[i], NULL, play_on_thread, &digests[i]) == 0);
  }
  for (int i = 0; i < THREADS; i++) {
    CHECK(pthread_join(threads[i], NULL) == 0 && digests[i] != 0 && digests[i] == digests[0]);
  }
  return digests[0];
}

static void any_allocation_may_fail(uint64_t expected) {
  bool reached = true;
  for (ration = 0; reached; ration += 1 + ration / 64) {
    callocs = 0;
    cl450_mpeg *decoder = cl450_mpeg_open_memory(film.data, film.size);
    uint64_t digest = play(decoder);
    reached = callocs > ration;
    CHECK(reached ? says(decoder, "memory") || says(decoder, "half way") : digest == expected);
    cl450_mpeg_close(decoder);
    CHECK(live_bytes == 0);
  }
  ration = -1;
}

/* The film's packs in raw sectors, for which the decoder makes garbage as it reads. */
static struct bytes in_sectors(struct bytes packs) {
  enum { DATA = 2324, RAW = 2352 };
  struct bytes raw = {__real_calloc(packs.size / DATA, RAW), packs.size / DATA * RAW};
  CHECK(raw.data != NULL);
  for (size_t i = 0; i < packs.size / DATA; i++) {
    static const uint8_t header[] = {0, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 0, 0, 2, 0, 2, 1, 1, 0x62, 0, 1, 1, 0x62, 0};
    memcpy(raw.data + i * RAW, header, sizeof header);
    memcpy(raw.data + i * RAW + sizeof header, packs.data + i * DATA, DATA);
  }
  return raw;
}

static void memory_stays_flat(const char *name, struct bytes bytes, int64_t size) {
  struct loop loop = {.bytes = bytes, .size = size / (int64_t)bytes.size * (int64_t)bytes.size};
  cl450_mpeg_picture picture;
  peak_bytes = 0;
  cl450_mpeg *decoder = cl450_mpeg_open_callbacks(read_loop, seek_loop, loop.size, &loop);
  /* The first seek reads all the way in one call. */
  int64_t far_us = cl450_mpeg_seek_quickly(decoder, INT64_MAX);
  CHECK(far_us > size / 200000 * 1000000 / 2 && cl450_mpeg_duration_us(decoder) > far_us);
  CHECK(cl450_mpeg_next_picture(decoder, &picture) && picture.time_us == far_us && play(decoder) != 0);
  cl450_mpeg_close(decoder);
  size_t of_file = peak_bytes;

  /* With no such stream, one call reads the whole pipe. */
  loop.position = 0;
  decoder = cl450_mpeg_open_callbacks(read_loop, NULL, -1, &loop);
  CHECK(cl450_mpeg_choose(decoder, &(cl450_mpeg_choice){.video = 0xE7, .audio = CL450_MPEG_NONE}));
  CHECK(!cl450_mpeg_next_picture(decoder, &picture) && !cl450_mpeg_error(decoder) && loop.position == loop.size);
  cl450_mpeg_close(decoder);
  printf("%s of %.1f GB: at most %.1f MiB, and from a pipe %.1f\n", name, (double)size / 1e9,
         (double)of_file / (1 << 20), (double)peak_bytes / (1 << 20));
  CHECK(fflush(stdout) == 0 && of_file < FILE_BOUND && peak_bytes < PIPE_BOUND && live_bytes == 0);
}

int main(int argc, char **argv) {
  CHECK(argc == 4);
  struct bytes packs = load(argv[2]);
  struct bytes sectors = in_sectors(packs);
  int64_t size = (int64_t)(strtod(argv[3], NULL) * 800e6);
  CHECK(chdir(argv[1]) == 0);
  film = load("system/system.mpg");
  uint64_t expected = threads_share_nothing();
  CHECK(strcmp(cl450_mpeg_version(), CL450_VERSION) == 0);
  counting = true;
  what_stays_with_java_is_refused_by_name();
  a_wrong_call_changes_nothing(expected);
  a_callback_may_fail_but_not_meddle(expected);
  any_allocation_may_fail(expected);
  memory_stays_flat("a system stream", packs, size);
  memory_stays_flat("raw sectors", sectors, size);
  counting = false;
  free(packs.data);
  free(sectors.data);
  free(film.data);
  puts("the decoder is a good guest");
  return 0;
}
