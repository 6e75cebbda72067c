/* The twin of PlainPredictor, over the 128-bit operations. A row of Cb and Cr is one vector. */
#ifndef CL450_KERNELS_PREDICT_H
#define CL450_KERNELS_PREDICT_H

#include "set.h"

SPECIALIZED vec load_row(int kind, const uint8_t *from, ptrdiff_t stride) {
  return kind & CHROMINANCE ? load_halves(from, from + (stride >> 1)) : load128(from);
}

SPECIALIZED void store_row(int kind, uint8_t *to, ptrdiff_t stride, vec row) {
  if (kind & AVERAGE) {
    row = mean8(row, load_row(kind, to, stride));
  }
  if (kind & CHROMINANCE) {
    store_halves(to, to + (stride >> 1), row);
  } else {
    store128(to, row);
  }
}

/* A row at its horizontal position. In the low bits of `odd` are the means that were rounded up. */
struct row {
  vec samples, odd;
};

SPECIALIZED struct row across(int kind, const uint8_t *from, ptrdiff_t stride) {
  vec left = load_row(kind, from, stride);
  if (!(kind & HALF_RIGHT)) {
    return (struct row){left, splat16(0)};
  }
  vec right = load_row(kind, from + 1, stride);
  return (struct row){mean8(left, right), xor128(left, right)};
}

/* A mean of means is one too large where it and either of them were rounded up. */
SPECIALIZED vec between(int kind, struct row above, struct row below) {
  vec mean = mean8(above.samples, below.samples);
  if (!(kind & HALF_RIGHT)) {
    return mean;
  }
  vec twice = and128(or128(above.odd, below.odd), xor128(above.samples, below.samples));
  return sub8(mean, and128(twice, splat16(0x0101)));
}

SPECIALIZED void predict_kind(int kind, const int64_t *jobs, int count, const uint8_t *source,
                              uint8_t *target, ptrdiff_t stride) {
  const int size = kind & CHROMINANCE ? 8 : 16;
  for (int job = 0; job < count; job++) {
    const uint8_t *from = source + (jobs[job] >> 32);
    uint8_t *to = target + (uint32_t)jobs[job];
    struct row above = across(kind, from, stride);
    UNROLLED
    for (int y = 0; y < size; y++, from += stride, to += stride) {
      if (kind & HALF_DOWN) {
        struct row below = across(kind, from + stride, stride);
        store_row(kind, to, stride, between(kind, above, below));
        above = below;
      } else {
        store_row(kind, to, stride, across(kind, from, stride).samples);
      }
    }
  }
}

static void predict128(int kind, const int64_t *jobs, int count, const uint8_t *source,
                       uint8_t *target, ptrdiff_t stride) {
#define KIND(n) case n: predict_kind(n, jobs, count, source, target, stride); break;
  switch (kind) {
    KIND(0) KIND(1) KIND(2) KIND(3) KIND(4) KIND(5) KIND(6) KIND(7)
    KIND(8) KIND(9) KIND(10) KIND(11) KIND(12) KIND(13) KIND(14) KIND(15)
  default: break;
  }
#undef KIND
}

#endif
