/* libcl450_mpeg as reader.ts calls it: with doubles for times, and structures as lists of numbers. */
#include <emscripten.h>
#include <string.h>

#include "cl450_mpeg.h"

#define EXPORTED EMSCRIPTEN_KEEPALIVE
#define ADDRESS(pointer) (double)(uintptr_t)(pointer)
#define FORMAT(f) (f).width, (f).height, (double)(f).rate_numerator / ((f).rate_denominator + !(f).rate_denominator), (f).pixel_aspect

/* Gives the numbers' address, which is valid until the next call. */
#define NUMBERS(...) memcpy(numbers, (double[]){__VA_ARGS__}, sizeof((double[]){__VA_ARGS__}))

static double numbers[16];

EM_JS(ptrdiff_t, read_input, (void *input, void *into, size_t size), { return Module["read"](input, into, size); })
EM_JS(void, move_input, (void *input, double position), { Module["seek"](input, position); })

static bool seek_input(void *input, int64_t position) {
  move_input(input, (double)position);
  return true;
}

/* Only a function of the module itself can be called through a pointer. */
static ptrdiff_t read_bytes(void *input, void *into, size_t size) { return read_input(input, into, size); }

EXPORTED cl450_mpeg *open_source(void *input, double size) {
  return cl450_mpeg_open_callbacks(read_bytes, seek_input, (int64_t)size, input);
}

EXPORTED bool choose(cl450_mpeg *film, int track, int video, int audio, int channel, bool keep_padding) {
  return cl450_mpeg_choose(film, &(cl450_mpeg_choice){track, video, audio, (cl450_mpeg_channel)channel, keep_padding});
}

EXPORTED double *next_picture(cl450_mpeg *film) {
  cl450_mpeg_picture p;
  return cl450_mpeg_next_picture(film, &p)
             ? NUMBERS(ADDRESS(p.y), ADDRESS(p.cb), ADDRESS(p.cr), p.y_stride, p.chroma_stride, (double)p.time_us,
                       (double)p.duration_us, p.type, ADDRESS(p.damage), FORMAT(p.format))
             : NULL;
}

EXPORTED double *next_audio(cl450_mpeg *film) {
  cl450_mpeg_audio a;
  return cl450_mpeg_next_audio(film, &a)
             ? NUMBERS(ADDRESS(a.samples), a.count, a.channels, a.rate, (double)a.time_us, a.concealed)
             : NULL;
}

EXPORTED double *get_track(cl450_mpeg *film, int index) {
  cl450_mpeg_track t;
  return cl450_mpeg_get_track(film, index, &t) ? NUMBERS(ADDRESS(t.name), t.still, (double)t.size) : NULL;
}

EXPORTED double *get_stream(cl450_mpeg *film, int index) {
  cl450_mpeg_stream s;
  return cl450_mpeg_get_stream(film, index, &s)
             ? NUMBERS(s.id, s.kind, ADDRESS(s.codec), s.decodable, s.chosen, s.rate, s.channels, FORMAT(s.format))
             : NULL;
}

EXPORTED double *get_summary(cl450_mpeg *film, int index) {
  cl450_mpeg_summary s;
  return cl450_mpeg_get_summary(film, index, &s)
             ? NUMBERS(s.id, (double)s.bytes, (double)s.bit_rate, (double)s.frames, (double)s.i_pictures,
                       (double)s.p_pictures, (double)s.b_pictures, (double)s.d_pictures, (double)s.start_us,
                       (double)s.end_us)
             : NULL;
}

EXPORTED double duration(cl450_mpeg *film) { return (double)cl450_mpeg_duration_us(film); }
EXPORTED double chapter(cl450_mpeg *film, int index) { return (double)cl450_mpeg_chapter_us(film, index); }
EXPORTED double pcm_time(cl450_mpeg *film) { return (double)cl450_mpeg_pcm_time_us(film); }
EXPORTED bool seek(cl450_mpeg *film, double time_us) { return cl450_mpeg_seek(film, (int64_t)time_us); }

EXPORTED double seek_quickly(cl450_mpeg *film, double time_us) {
  return (double)cl450_mpeg_seek_quickly(film, (int64_t)time_us);
}
