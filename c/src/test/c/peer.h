/* What the benchmarks share: a long stream, and libmpeg2's time for it. */
#ifndef PEER_H
#define PEER_H

#include <string.h>

#include "check.h"
#include "clock.h"

/* These need stdint.h first. */
#include <mpeg2dec/mpeg2.h>
#include <mpeg2dec/mpeg2convert.h>

enum { LEAST_PICTURES = 800, ROUNDS = 9 };

struct film {
  struct bytes stream;
  long pictures;
  bool pal;
};

/* The clip, as many times over as make a steady measurement. */
static struct film repeat(const char *path) {
  struct bytes clip = load(path);
  CHECK(clip.size > 8 && clip.data[3] == 0xB3);
  long pictures = 0;
  for (size_t i = 0; i + 4 <= clip.size; i++) {
    pictures += memcmp(clip.data + i, "\0\0\1\0", 4) == 0;
  }
  CHECK(pictures > 0);
  size_t times = (size_t)((LEAST_PICTURES + pictures - 1) / pictures);
  struct film film = {{malloc(times * clip.size), times * clip.size},
                      pictures * (long)times,
                      (clip.data[7] & 15) <= 3};
  CHECK(film.stream.data != NULL);
  for (size_t i = 0; i < times; i++) {
    memcpy(film.stream.data + i * clip.size, clip.data, clip.size);
  }
  free(clip.data);
  return film;
}

/* Gives the seconds for a picture. */
static double time_peer(struct film film, bool rgb) {
  mpeg2dec_t *decoder = mpeg2_init();
  CHECK(decoder != NULL);
  long pictures = 0;
  double start = thread_seconds();
  mpeg2_buffer(decoder, film.stream.data, film.stream.data + film.stream.size);
  for (mpeg2_state_t state; (state = mpeg2_parse(decoder)) != STATE_BUFFER;) {
    if (state == STATE_SEQUENCE && rgb) {
      mpeg2_convert(decoder, mpeg2convert_rgb32, NULL);
    }
    pictures += state == STATE_SLICE;
  }
  double taken = thread_seconds() - start;
  CHECK(pictures > film.pictures * 9 / 10);
  mpeg2_close(decoder);
  return taken / (double)pictures;
}

#endif
