/* Repeats what the Java decoder did, and demands the same: films KERNELS NAME.calls...
 * With WITH_SOURCE it includes the library, and also checks that the shared tables stay as they are. */
#ifdef WITH_SOURCE
#include "cl450_mpeg.c" /* NOLINT(bugprone-suspicious-include) */
#endif
#include <inttypes.h>
#include <string.h>

#include "check.h"
#include "cl450_mpeg.h"

enum { LINE = 1024 };

struct session {
  char path[LINE];
  struct bytes input;
  size_t position;
  size_t longest; /* of a read */
  cl450_mpeg *film;
  cl450_mpeg_picture picture;
  int pcm_channels;
  char result[LINE];
};

#define SAY(...) snprintf(s->result, LINE, __VA_ARGS__)
#define FOUR_LONGS " %" PRId64 " %" PRId64 " %" PRId64 " %" PRId64
#define FORMAT "%d %d %d %d %d"
#define FORMAT_OF(f) (f).width, (f).height, (f).rate_numerator, (f).rate_denominator, (int)((f).pixel_aspect * 1e6 + 0.5)

/* As ShortReads does. */
static ptrdiff_t read_some(void *user, void *into, size_t size) {
  struct session *s = user;
  size_t most = 1 + (size_t)((uint64_t)s->position * 7919 % s->longest);
  size = size < most ? size : most;
  size = size < s->input.size - s->position ? size : s->input.size - s->position;
  memcpy(into, s->input.data + s->position, size);
  s->position += size;
  return (ptrdiff_t)size;
}

static bool seek_to(void *user, int64_t position) {
  struct session *s = user;
  CHECK(position >= 0 && (size_t)position < s->input.size);
  s->position = (size_t)position;
  return true;
}

static void open_input_as(struct session *s, const char *how) {
  s->longest = strtoul(strchr(how, ' '), NULL, 10);
  if (strstr(how, "PUSH") == how) {
    s->film = cl450_mpeg_open_push();
    return;
  }
  s->film = *how == 'M'   ? cl450_mpeg_open_memory(s->input.data, s->input.size)
            : *how == 'F' ? cl450_mpeg_open_file(s->path)
                          : cl450_mpeg_open_callbacks(read_some, *how == 'S' ? seek_to : NULL, (int64_t)s->input.size, s);
  const char *description = cl450_mpeg_description(s->film);
  SAY("%s", description ? description : "");
}

/* From a block of its own, which is gone afterwards. */
static void push(struct session *s, size_t count) {
  void *piece = malloc(count + 1);
  CHECK(piece != NULL);
  memcpy(piece, s->input.data + s->position, count);
  s->position += count;
  (void)(count == 0 ? cl450_mpeg_push_end(s->film) : cl450_mpeg_push(s->film, piece, count));
  free(piece);
}

static uint64_t mix_plane(uint64_t digest, const uint8_t *row, int stride, int width, int height) {
  for (int y = 0; y < height; y++, row += stride) {
    digest = mix_bytes(digest, row, (size_t)width);
  }
  return digest;
}

static void next_picture(struct session *s) {
  cl450_mpeg_picture *p = &s->picture;
  if (cl450_mpeg_next_picture(s->film, p)) {
    uint64_t digest = mix_plane(0, p->y, p->y_stride, p->width, p->height);
    digest = mix_plane(digest, p->cb, p->chroma_stride, (p->width + 1) / 2, (p->height + 1) / 2);
    digest = mix_plane(digest, p->cr, p->chroma_stride, (p->width + 1) / 2, (p->height + 1) / 2);
    SAY(FORMAT " %c %" PRId64 " %" PRId64 " %" PRId64 " %s", FORMAT_OF(p->format), p->type, p->time_us,
        p->duration_us, (int64_t)digest, p->damage ? p->damage : "null");
  }
}

static uint32_t pixel_at(const uint8_t *at, cl450_mpeg_pixels format) {
  uint32_t word;
  uint16_t half;
  if (format == CL450_MPEG_RGB565) {
    memcpy(&half, at, sizeof half);
    return (uint32_t)(half & 0xF800) << 8 | (uint32_t)(half & 0x07E0) << 5 | (uint32_t)(half & 0x1F) << 3;
  }
  memcpy(&word, at, sizeof word);
  return format == CL450_MPEG_XRGB8888 ? word : (uint32_t)at[3] << 24 | (uint32_t)at[0] << 16 | (uint32_t)at[1] << 8 | at[2];
}

/* Into a buffer with gaps between its rows, and no byte to spare after the last. */
static void to_rgb(struct session *s, cl450_mpeg_pixels format) {
  size_t each = format == CL450_MPEG_RGB565 ? 2 : 4;
  size_t pitch = each * (size_t)(s->picture.width + 3);
  size_t size = pitch * (size_t)s->picture.height - 3 * each;
  uint8_t *pixels = malloc(size);
  CHECK(pixels != NULL && !cl450_mpeg_to_rgb(s->film, format, pixels, pitch, size - 1));
  CHECK(cl450_mpeg_error(s->film) != NULL && cl450_mpeg_to_rgb(s->film, format, pixels, pitch, size));
  uint64_t digest = 0;
  for (int y = 0; y < s->picture.height; y++) {
    for (int x = 0; x < s->picture.width; x++) {
      digest = mix(digest, pixel_at(pixels + pitch * (size_t)y + each * (size_t)x, format));
    }
  }
  SAY("%" PRId64, (int64_t)digest);
  free(pixels);
}

static int64_t digest_samples(const int16_t *samples, int count) {
  uint64_t digest = 0;
  for (int i = 0; i < count; i++) {
    digest = mix(digest, (uint16_t)samples[i]);
  }
  return (int64_t)digest;
}

static void next_audio(struct session *s) {
  cl450_mpeg_audio a;
  if (cl450_mpeg_next_audio(s->film, &a)) {
    SAY("%d %d %d %" PRId64 " %d %" PRId64, a.count, a.channels, a.rate, a.time_us, a.concealed,
        digest_samples(a.samples, a.count * a.channels));
  }
}

static void read_pcm(struct session *s, int count) {
  int16_t *samples = malloc(sizeof *samples * (size_t)(count * s->pcm_channels) + 1);
  CHECK(samples != NULL);
  int given = cl450_mpeg_read_pcm(s->film, samples, count);
  SAY("%d %" PRId64 " %" PRId64, given, cl450_mpeg_pcm_time_us(s->film), digest_samples(samples, given * s->pcm_channels));
  free(samples);
}

static void get_stream(struct session *s, int index) {
  static const char *const kinds[] = {"VIDEO", "AUDIO", "PRIVATE"};
  cl450_mpeg_stream t;
  if (cl450_mpeg_get_stream(s->film, index, &t)) {
    SAY("%d %s %d %d %d %d " FORMAT " %s", t.id, kinds[t.kind], t.decodable, t.chosen, t.rate, t.channels,
        FORMAT_OF(t.format), t.codec);
  }
}

static void get_summary(struct session *s, int index) {
  cl450_mpeg_summary t;
  if (cl450_mpeg_get_summary(s->film, index, &t)) {
    SAY("%d" FOUR_LONGS FOUR_LONGS " %" PRId64, t.id, t.bytes, t.bit_rate, t.frames, t.i_pictures, t.p_pictures,
        t.b_pictures, t.d_pictures, t.start_us, t.end_us);
  }
}

static void get_track(struct session *s, int index) {
  cl450_mpeg_track t;
  if (cl450_mpeg_get_track(s->film, index, &t)) {
    SAY("%d %d %" PRId64 " %s", t.still, t.seekable, t.seekable ? t.size : 0, t.name);
  }
}

#define IS(word) (strncmp(call, word " ", sizeof(word)) == 0)

/* The calls that may have nothing to give. */
static bool ask(struct session *s, const char *call, const int *n) {
  SAY("none");
  if (IS("picture")) {
    next_picture(s);
  } else if (IS("audio")) {
    next_audio(s);
  } else if (IS("stream")) {
    get_stream(s, n[0]);
  } else if (IS("summary")) {
    get_summary(s, n[0]);
  } else if (IS("track")) {
    get_track(s, n[0]);
  } else if (IS("warning")) {
    const char *line = cl450_mpeg_warning(s->film, n[0]);
    SAY("%s", line ? line : "none");
  } else {
    s->result[0] = '\0';
    return false;
  }
  return true;
}

static void make(struct session *s, char *call) {
  int n[5];
  char *rest = strchr(call, ' ');
  for (int i = 0; i < 5; i++) {
    n[i] = (int)strtol(rest, &rest, 10);
  }
  if (ask(s, call, n)) {
  } else if (IS("open")) {
    open_input_as(s, call + sizeof "open");
  } else if (IS("push")) {
    push(s, (size_t)n[0]);
  } else if (IS("choose")) {
    cl450_mpeg_choose(s->film, &(cl450_mpeg_choice){n[0], n[1], n[2], (cl450_mpeg_channel)n[3], n[4] != 0});
  } else if (IS("rgb")) {
    to_rgb(s, (cl450_mpeg_pixels)n[0]);
  } else if (IS("pcm")) {
    s->pcm_channels = n[1];
    cl450_mpeg_start_pcm(s->film, n[0], n[1], (cl450_mpeg_timing)n[2]);
  } else if (IS("read")) {
    read_pcm(s, n[0]);
  } else if (IS("seek")) {
    cl450_mpeg_seek(s->film, n[0]);
  } else {
    CHECK(IS("quickly") || IS("chapter") || IS("duration"));
    SAY("%" PRId64, IS("quickly")   ? cl450_mpeg_seek_quickly(s->film, n[0])
                    : IS("chapter") ? cl450_mpeg_chapter_us(s->film, n[0])
                                    : cl450_mpeg_duration_us(s->film));
  }
  if (cl450_mpeg_error(s->film) != NULL) {
    SAY("error: %s", cl450_mpeg_error(s->film));
  }
}

/* Gives the number of calls, or 0 at the first that differs. */
static long repeat(const char *path) {
  static struct session session;
  struct session *s = &session;
  *s = (struct session){0};
  snprintf(s->path, LINE, "%.*s", (int)(strlen(path) - strlen(".calls")), path);
  s->input = load(s->path);
  FILE *calls = fopen(path, "r");
  CHECK(calls != NULL);
  long count = 0;
  for (char line[LINE]; fgets(line, LINE, calls) != NULL;) {
    line[strcspn(line, "\n")] = '\0';
    make(s, line);
    count++;
    if (strcmp(s->result, strchr(line, '=') + 1) != 0) {
      fprintf(stderr, "%s:%ld: Java's %s\n  but C gives %s\n", path, count, line, s->result);
      count = 0;
      break;
    }
  }
  cl450_mpeg_close(s->film);
  free(s->input.data);
  CHECK(fclose(calls) == 0);
  return count;
}

int main(int argc, char **argv) {
  CHECK(argc > 2 && strcmp(cl450_mpeg_kernels(), argv[1]) == 0);
#ifdef WITH_SOURCE
  uint64_t tables = mix_bytes(0, (const uint8_t *)constants, sizeof constants);
#endif
  int same = 0;
  long calls = 0;
  for (int i = 2; i < argc; i++) {
    long count = repeat(argv[i]);
    same += count > 0;
    calls += count;
  }
#ifdef WITH_SOURCE
  CHECK(tables == mix_bytes(0, (const uint8_t *)constants, sizeof constants));
#endif
  printf("%d of %d films give Java's results, in %ld calls\n", same, argc - 2, calls);
  return same != argc - 2;
}
