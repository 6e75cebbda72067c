/* libcl450_mpeg. dist/translate joins this and all that it includes into one file: compile that as C11. */
#ifndef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier) */
#endif
#ifndef _FILE_OFFSET_BITS
#define _FILE_OFFSET_BITS 64 /* NOLINT(bugprone-reserved-identifier) */
#endif

#include "input.h"
#include "translated.h"

#include "cl450_mpeg.inc"
END_OF_TRANSLATED

#include "library.h"

/* Runs the statement on a decoder, or gives it an error. Whatever the statement assigns to must be
 * volatile. Java's objects are whole after an exception, so only a lack of memory breaks it. */
#define CALL(decoder, statement)                                                                   \
  do {                                                                                             \
    if (enter(decoder)) {                                                                          \
      if (SET_EXIT(current_call->exit) == 0) {                                                     \
        statement;                                                                                 \
      } else {                                                                                     \
        take_message();                                                                            \
      }                                                                                            \
      leave(decoder);                                                                              \
    }                                                                                              \
  } while (0)

#define FILM (decoder->guest.root)

/* The most numbers that an entry gives back, and the most bytes that it takes at once. */
enum { NUMBERS = 13, MAX_PIECE = 1 << 20 };

static bool require(cl450_mpeg *decoder, bool condition, const char *otherwise) {
  if (!condition && decoder != NULL && decoder->opened) {
    set_error(&decoder->guest, otherwise);
    decoder->error_seen = false;
  }
  return condition && decoder != NULL;
}

static bool enter(cl450_mpeg *decoder) {
  if (decoder == NULL || !decoder->opened ||
      !require(decoder, !decoder->busy, "a callback may not call its own decoder") ||
      !require(decoder, !decoder->guest.broken, "an earlier call failed half way; close the decoder")) {
    return false;
  }
  decoder->guest.failed &= !decoder->error_seen;
  decoder->error_seen = false;
  decoder->busy = true;
  begin_call(&decoder->call, &decoder->guest, REPLACE);
  return true;
}

static void leave(cl450_mpeg *decoder) {
  current_call = decoder->call.outer;
  decoder->busy = false;
  if (heap_is_due(&decoder->guest.heap) || decoder->call.failed) {
    heap_collect(&decoder->guest.heap, FILM);
  }
}

static TeaVM_Array *lend(cl450_mpeg *decoder, void *type, const void *data, size_t length) {
  decoder->borrowed = borrow(type, data, length);
  return &decoder->borrowed;
}

static TeaVM_Array *numbers_in(cl450_mpeg *decoder, int64_t numbers[NUMBERS]) {
  decoder->numbers = borrow(NULL, numbers, NUMBERS);
  return &decoder->numbers;
}

static const void *data_of(const TeaVM_Array *array) { return array == NULL ? NULL : array->data; }

static cl450_mpeg_format format_of(const int64_t *numbers) {
  return (cl450_mpeg_format){(int)numbers[0], (int)numbers[1], (int)numbers[2], (int)numbers[3],
                             (double)numbers[4] / 1e6};
}

const char *cl450_mpeg_version(void) { return LIBRARY_VERSION; }

const char *cl450_mpeg_kernels(void) { return start_library() && twins != NULL ? twins->name : "plain"; }

/* ---- Opening ---- */

static cl450_mpeg *create(void) {
  cl450_mpeg *volatile decoder = start_library() ? calloc(1, sizeof *decoder) : NULL;
  if (decoder != NULL) {
    decoder->descriptor = -1;
    decoder->position = -1;
    decoder->opened = true;
    CALL(decoder, FILM = MpegEntry_create());
  }
  return decoder;
}

/* An error until now is why it did not open, and stays. */
static cl450_mpeg *settle(cl450_mpeg *decoder) {
  if (decoder != NULL && decoder->guest.failed) {
    decoder->opened = false;
    FILM = NULL;
    heap_collect(&decoder->guest.heap, NULL);
  }
  return decoder;
}

static cl450_mpeg *start(cl450_mpeg *decoder, cl450_mpeg_read_callback *read_bytes,
                         cl450_mpeg_seek_callback *seek, int64_t size, void *user) {
  if (decoder != NULL && !decoder->guest.failed) {
    decoder->read = read_bytes;
    decoder->seek = size < 0 ? NULL : seek;
    decoder->user = user;
    CALL(decoder, MpegEntry_open(FILM, decoder->seek == NULL ? -1 : size));
  }
  return settle(decoder);
}

cl450_mpeg *cl450_mpeg_open_memory(const void *bytes, size_t size) {
  cl450_mpeg *decoder = create();
  if (require(decoder, bytes != NULL || size == 0, "the bytes are NULL")) {
    decoder->memory = bytes;
  }
  return start(decoder, read_memory, seek_memory, (int64_t)size, decoder);
}

cl450_mpeg *cl450_mpeg_open_file(const char *path) {
  cl450_mpeg *decoder = create();
  int64_t size = -1;
  if (require(decoder, path != NULL, "the path is NULL")) {
    const char *refusal = open_file(decoder, path, &size);
    require(decoder, refusal == NULL, refusal);
  }
  return start(decoder, read_file, seek_file, size, decoder);
}

cl450_mpeg *cl450_mpeg_open_callbacks(cl450_mpeg_read_callback *read_bytes, cl450_mpeg_seek_callback *seek,
                                      int64_t size, void *user) {
  cl450_mpeg *decoder = create();
  require(decoder, read_bytes != NULL, "the read callback is NULL");
  require(decoder, seek == NULL || size >= 0, "an input that can seek needs its size");
  return start(decoder, read_bytes, seek, size, user);
}

cl450_mpeg *cl450_mpeg_open_push(void) {
  cl450_mpeg *volatile decoder = create();
  CALL(decoder, MpegEntry_openPushed(FILM));
  return settle(decoder);
}

bool cl450_mpeg_push(cl450_mpeg *decoder, const void *bytes, size_t size) {
  volatile bool taken = require(decoder, bytes != NULL || size == 0, "the bytes are NULL");
  volatile size_t done = 0;
  while (taken && done < size) {
    size_t count = size - done < MAX_PIECE ? size - done : MAX_PIECE;
    taken = false;
    CALL(decoder, MpegEntry_push(FILM, lend(decoder, &Arr_B_Cls, (const char *)bytes + done, count));
         taken = true; done += count);
  }
  return taken;
}

bool cl450_mpeg_push_end(cl450_mpeg *decoder) {
  volatile bool done = false;
  CALL(decoder, MpegEntry_pushEnd(FILM); done = true);
  return done;
}

const char *cl450_mpeg_error(cl450_mpeg *decoder) {
  if (decoder == NULL) {
    return "there is not enough memory, or the handle is NULL";
  }
  decoder->error_seen = true;
  return decoder->guest.failed ? decoder->guest.error : NULL;
}

void cl450_mpeg_close(cl450_mpeg *decoder) {
  if (decoder != NULL && require(decoder, !decoder->busy, "a callback may not close its own decoder")) {
    if (decoder->descriptor >= 0) {
      close_input(decoder->descriptor);
    }
    heap_collect(&decoder->guest.heap, NULL);
    free(decoder);
  }
}

/* ---- Tracks and streams ---- */

const char *cl450_mpeg_description(cl450_mpeg *decoder) {
  const char *volatile text = NULL;
  CALL(decoder, text = data_of(MpegEntry_description(FILM)));
  return text;
}

bool cl450_mpeg_get_track(cl450_mpeg *decoder, int index, cl450_mpeg_track *track) {
  int64_t n[NUMBERS] = {0};
  const char *volatile name = NULL;
  if (track == NULL) {
    return require(decoder, false, "the track is NULL");
  }
  CALL(decoder, name = data_of(MpegEntry_track(FILM, index, numbers_in(decoder, n))));
  if (name != NULL) {
    *track = (cl450_mpeg_track){.name = name, .still = n[0] != 0, .seekable = n[1] != 0, .size = n[2]};
  }
  return name != NULL;
}

bool cl450_mpeg_get_stream(cl450_mpeg *decoder, int index, cl450_mpeg_stream *stream) {
  int64_t n[NUMBERS] = {0};
  const char *volatile codec = NULL;
  if (stream == NULL) {
    return require(decoder, false, "the stream is NULL");
  }
  CALL(decoder, codec = data_of(MpegEntry_stream(FILM, index, numbers_in(decoder, n))));
  if (codec != NULL) {
    *stream = (cl450_mpeg_stream){.id = (int)n[0],
                                  .kind = (cl450_mpeg_kind)n[1],
                                  .codec = codec,
                                  .decodable = n[2] != 0,
                                  .chosen = n[3] != 0,
                                  .rate = (int)n[4],
                                  .channels = (int)n[5],
                                  .format = format_of(n + 6)};
  }
  return codec != NULL;
}

bool cl450_mpeg_get_summary(cl450_mpeg *decoder, int index, cl450_mpeg_summary *summary) {
  int64_t n[NUMBERS] = {0};
  volatile bool found = false;
  if (summary == NULL) {
    return require(decoder, false, "the summary is NULL");
  }
  CALL(decoder, found = MpegEntry_summary(FILM, index, numbers_in(decoder, n)));
  if (found) {
    *summary = (cl450_mpeg_summary){(int)n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8], n[9]};
  }
  return found;
}

bool cl450_mpeg_choose(cl450_mpeg *decoder, const cl450_mpeg_choice *choice) {
  volatile bool done = false;
  if (choice == NULL) {
    return require(decoder, false, "the choice is NULL");
  }
  if (require(decoder, (unsigned)choice->channel <= CL450_MPEG_RIGHT, "there is no such channel")) {
    CALL(decoder, MpegEntry_choose(FILM, choice->track, choice->video, choice->audio,
                                   (int32_t)choice->channel, choice->keep_padding);
         done = true);
  }
  return done;
}

/* ---- Pictures and sound ---- */

bool cl450_mpeg_next_picture(cl450_mpeg *decoder, cl450_mpeg_picture *picture) {
  int64_t n[NUMBERS] = {0};
  const uint8_t *volatile planes = NULL;
  const char *volatile damage = NULL;
  if (picture == NULL) {
    return require(decoder, false, "the picture is NULL");
  }
  CALL(decoder, const uint8_t *found = data_of(MpegEntry_nextPicture(FILM, numbers_in(decoder, n)));
       damage = data_of(MpegEntry_damage(FILM)); planes = found);
  if (planes != NULL) {
    cl450_mpeg_format format = format_of(n + 8);
    *picture = (cl450_mpeg_picture){.y = planes + n[0],
                                    .cb = planes + n[1],
                                    .cr = planes + n[2],
                                    .y_stride = (int)n[3],
                                    .chroma_stride = (int)n[4],
                                    .width = format.width,
                                    .height = format.height,
                                    .time_us = n[5],
                                    .duration_us = n[6],
                                    .type = (char)n[7],
                                    .damage = damage,
                                    .format = format};
  }
  return planes != NULL;
}

bool cl450_mpeg_to_rgb(cl450_mpeg *decoder, cl450_mpeg_pixels format, void *pixels, size_t pitch, size_t size) {
  volatile bool done = false;
  size_t unit = format == CL450_MPEG_XRGB8888 ? 4 : format == CL450_MPEG_RGB565 ? 2 : 1;
  if (require(decoder, (unsigned)format <= CL450_MPEG_RGBA_BYTES, "there is no such pixel format") &&
      require(decoder, pixels != NULL && pitch <= INT32_MAX, "the pixels are NULL, or the pitch is too large") &&
      require(decoder, (pitch | (uintptr_t)pixels) % unit == 0,
              "the address and the pitch must be multiples of a pixel's size")) {
    CALL(decoder, TeaVM_Array *array = lend(decoder, NULL, pixels, size / unit);
         MpegEntry_toRgb(FILM, (int32_t)format, array, array, array, (int32_t)(pitch / unit)); done = true);
  }
  return done;
}

bool cl450_mpeg_next_audio(cl450_mpeg *decoder, cl450_mpeg_audio *audio) {
  int64_t n[NUMBERS] = {0};
  const int16_t *volatile samples = NULL;
  if (audio == NULL) {
    return require(decoder, false, "the audio is NULL");
  }
  CALL(decoder, samples = data_of(MpegEntry_nextAudio(FILM, numbers_in(decoder, n))));
  if (samples != NULL) {
    *audio = (cl450_mpeg_audio){.samples = samples,
                                .count = (int)n[0],
                                .channels = (int)n[1],
                                .rate = (int)n[2],
                                .time_us = n[3],
                                .concealed = n[4] != 0};
  }
  return samples != NULL;
}

bool cl450_mpeg_start_pcm(cl450_mpeg *decoder, int rate, int channels, cl450_mpeg_timing timing) {
  volatile bool done = false;
  if (require(decoder, rate > 0 && channels > 0, "the rate and the channels must be above 0") &&
      require(decoder, (unsigned)timing <= CL450_MPEG_END_TO_END, "there is no such timing")) {
    CALL(decoder, MpegEntry_startPcm(FILM, rate, channels, (int32_t)timing); done = true);
  }
  return done;
}

int cl450_mpeg_read_pcm(cl450_mpeg *decoder, int16_t *samples, int count) {
  volatile int given = 0;
  if (require(decoder, samples != NULL && count >= 0 && count <= INT32_MAX / 2,
              "the samples are NULL, or their count is out of range")) {
    CALL(decoder, given = MpegEntry_readPcm(FILM, lend(decoder, &Arr_S_Cls, samples, 2 * (size_t)count), count));
  }
  return given;
}

/* ---- Time ---- */

int64_t cl450_mpeg_pcm_time_us(cl450_mpeg *decoder) {
  volatile int64_t time_us = -1;
  CALL(decoder, time_us = MpegEntry_pcmTimeUs(FILM));
  return time_us;
}

int64_t cl450_mpeg_duration_us(cl450_mpeg *decoder) {
  volatile int64_t duration_us = -1;
  CALL(decoder, duration_us = MpegEntry_durationUs(FILM));
  return duration_us;
}

int64_t cl450_mpeg_chapter_us(cl450_mpeg *decoder, int index) {
  volatile int64_t time_us = -1;
  CALL(decoder, time_us = MpegEntry_chapterUs(FILM, index));
  return time_us;
}

bool cl450_mpeg_seek(cl450_mpeg *decoder, int64_t time_us) {
  volatile bool done = false;
  CALL(decoder, MpegEntry_seek(FILM, time_us); done = true);
  return done;
}

int64_t cl450_mpeg_seek_quickly(cl450_mpeg *decoder, int64_t time_us) {
  volatile int64_t reached_us = -1;
  CALL(decoder, reached_us = MpegEntry_seekQuickly(FILM, time_us < 0 ? 0 : time_us));
  return reached_us;
}

const char *cl450_mpeg_warning(cl450_mpeg *decoder, int index) {
  const char *volatile text = NULL;
  CALL(decoder, text = data_of(MpegEntry_warning(FILM, index)));
  return text;
}
