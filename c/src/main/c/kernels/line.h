/* The twins of PlainLineKernel and PlainFullRangeKernel, over the 128-bit operations. */
#ifndef CL450_KERNELS_LINE_H
#define CL450_KERNELS_LINE_H

#include "set.h"

/* A level is the upper half of (SCALE x (Y + difference) + bias) x gain, clamped. These numbers give
 * the plain kernels' rounding at every level, for the bus and for the full range. */
enum { SCALE = 65, BUS_GAIN = 1010, FULL_GAIN = 1174, FULL_BIAS = 28 - 16 * SCALE };

/* Indexes of the coefficients, as in LineKernel. */
enum { CB_GREEN, CB_BLUE, CR_GREEN, CR_RED };

static void interpolate128(const uint8_t *samples, int count, uint8_t *out) {
  for (ptrdiff_t i = 0; i < count; i += 16) {
    vec here = load128(samples + i);
    vec mean = mean8(here, load128(samples + i + 1));
    store128(out + 2 * i, zip8_low(here, mean));
    store128(out + 2 * i + 16, zip8_high(here, mean));
  }
}

/* Without its 256, a coefficient for red or blue leaves the product within a short. */
SPECIALIZED vec outer_difference(vec chrominance, int32_t coefficient) {
  vec product = add16(mul16(chrominance, splat16(coefficient - 256)), splat16(128));
  return add16(chrominance, shift16_right(product, 8));
}

SPECIALIZED void store_twice(uint8_t *to, vec differences) {
  vec scaled = mul16(differences, splat16(SCALE));
  store128(to, zip16_low(scaled, scaled));
  store128(to + 16, zip16_high(scaled, scaled));
}

/* Sixteen pixels' red comes before their blue. */
static void color_differences128(const uint8_t *cb, const uint8_t *cr, int count,
                                 const int32_t *coefficients, struct differences out) {
  int32_t k[4];
  memcpy(k, coefficients, sizeof k); /* which no store can then be taken to change */
  for (ptrdiff_t i = 0; i < count; i += 8) {
    vec both = load_halves(cb + i, cr + i);
    vec u = add16(widen_low(both), splat16(-128));
    vec v = add16(widen_high(both), splat16(-128));
    vec low = add32(dot(pair_low(u, v), k[CB_GREEN], k[CR_GREEN]), splat32(128));
    vec high = add32(dot(pair_high(u, v), k[CB_GREEN], k[CR_GREEN]), splat32(128));
    store_twice(out.red_blue + 8 * i, outer_difference(v, k[CR_RED]));
    store_twice(out.red_blue + 8 * i + 32, outer_difference(u, k[CB_BLUE]));
    store_twice(out.green + 4 * i, narrow32(low, high, 8));
  }
}

SPECIALIZED vec levels128(enum format format, vec y, const uint8_t *differences) {
  int gain = format == BUS ? BUS_GAIN : FULL_GAIN;
  vec bias = splat16(format == BUS ? 0 : FULL_BIAS);
  vec low = add16(mul16(widen_low(y), splat16(SCALE)), bias);
  vec high = add16(mul16(widen_high(y), splat16(SCALE)), bias);
  return clamp_to_bytes(mul16_high(add16_saturated(low, load128(differences)), gain),
                        mul16_high(add16_saturated(high, load128(differences + 16)), gain));
}

SPECIALIZED void sixteen_pixels(enum format format, const uint8_t *luminance,
                                struct differences differences, ptrdiff_t x, uint8_t *out) {
  vec y = load128(luminance + x);
  vec red = levels128(format, y, differences.red_blue + 4 * x);
  vec green = levels128(format, y, differences.green + 2 * x);
  vec blue = levels128(format, y, differences.red_blue + 4 * x + 32);
  if (format == RGB565) {
    red = and128(red, splat16(0xF8F8));
    green = and128(green, splat16(0xFCFC));
    blue = and128(shift16_right(blue, 3), splat16(0x1F1F));
    store128(out, or128(zip8_low(blue, red), shift16_left(widen_low(green), 3)));
    store128(out + 16, or128(zip8_high(blue, red), shift16_left(widen_high(green), 3)));
  } else if (format == XRGB8888) {
    store_pixels(out, blue, green, red, splat16(-1));
  } else {
    store_pixels(out, red, green, blue, splat16(format == BUS ? 0 : -1));
  }
}

SPECIALIZED void pixels128_as(enum format format, const uint8_t *luminance,
                              struct differences differences, int count, uint8_t *out) {
  ptrdiff_t x = 0;
  for (; x + 16 <= count; x += 16) {
    sixteen_pixels(format, luminance, differences, x, out + x * pixel_bytes(format));
  }
  if (x < count) {
    uint8_t last[4 * 16];
    sixteen_pixels(format, luminance, differences, x, last);
    memcpy(out + x * pixel_bytes(format), last, (size_t)((count - x) * pixel_bytes(format)));
  }
}

static void pixels128(enum format format, const uint8_t *luminance, struct differences differences,
                      int count, uint8_t *out) {
  switch (format) {
  case XRGB8888: pixels128_as(XRGB8888, luminance, differences, count, out); break;
  case RGB565: pixels128_as(RGB565, luminance, differences, count, out); break;
  case RGBA_BYTES: pixels128_as(RGBA_BYTES, luminance, differences, count, out); break;
  case BUS: pixels128_as(BUS, luminance, differences, count, out); break;
  }
}

#endif
