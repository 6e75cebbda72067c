/* The twins that measure faster in 256 bits: the IDCT and the display unit's colours. They follow
 * transform.h and line.h step by step, but AVX2 shuffles each half of a vector by itself. */
#ifndef CL450_KERNELS_AVX2_H
#define CL450_KERNELS_AVX2_H

#include <immintrin.h>

#include "line.h"
#include "transform.h"

#if defined(_MSC_VER) && !defined(__clang__)
#define AVX2
#else
#define AVX2 __attribute__((target("avx2")))
#endif

typedef __m256i wide;

AVX2 SPECIALIZED wide load256(const void *from) { return _mm256_loadu_si256((const wide *)from); }
AVX2 SPECIALIZED void store256(void *to, wide a) { _mm256_storeu_si256((wide *)to, a); }

AVX2 SPECIALIZED wide dot256(wide p, int first, int second) {
  return _mm256_madd_epi16(p, _mm256_set1_epi32(two_shorts(first, second)));
}

/* ---- The IDCT: a row is one vector ---- */

AVX2 SPECIALIZED bool sum_rows256(struct blocks blocks) {
  for (int32_t *at = blocks.rows; at < blocks.rows + (ptrdiff_t)64 * blocks.count; at += 64) {
    UNROLLED
    for (int i = 0; i < 64; i += 8) {
      store256(at + i, _mm256_set1_epi32(ROW_ROUNDING));
    }
  }
  wide seen = _mm256_setzero_si256();
  for (int32_t i = 0; i < blocks.coefficient_count; i++) {
    int32_t coefficient = blocks.coefficients[i];
    int32_t *row = blocks.rows + row_of(coefficient);
    wide basis = load256(blocks.basis + 2 * basis_of(coefficient));
    wide sums = _mm256_add_epi32(
        load256(row), _mm256_madd_epi16(basis, _mm256_set1_epi32(value_of(coefficient))));
    store256(row, sums);
    seen = _mm256_or_si256(seen, _mm256_add_epi32(sums, _mm256_set1_epi32(ROW_LIMIT)));
  }
  return rows_fit(or128(_mm256_castsi256_si128(seen), _mm256_extracti128_si256(seen, 1)));
}

AVX2 SPECIALIZED wide pair_rows(const int32_t *rows, ptrdiff_t first, ptrdiff_t second) {
  return _mm256_blend_epi16(_mm256_srli_epi32(load256(rows + 8 * first), ROW_SHIFT),
                            _mm256_slli_epi32(load256(rows + 8 * second), 16 - ROW_SHIFT), 0xAA);
}

AVX2 SPECIALIZED void columns256(const int32_t *rows, wide out[8]) {
  wide r04 = pair_rows(rows, 0, 4);
  wide r26 = pair_rows(rows, 2, 6);
  wide r13 = pair_rows(rows, 1, 3);
  wide r57 = pair_rows(rows, 5, 7);
  wide sum = _mm256_add_epi32(dot256(r04, W4, W4), _mm256_set1_epi32(COLUMN_ROUNDING));
  wide difference = _mm256_add_epi32(dot256(r04, W4, -W4), _mm256_set1_epi32(COLUMN_ROUNDING));
  wide outer = dot256(r26, W2, W6);
  wide inner = dot256(r26, W6, -W2);
  const wide even[4] = {_mm256_add_epi32(sum, outer), _mm256_add_epi32(difference, inner),
                        _mm256_sub_epi32(difference, inner), _mm256_sub_epi32(sum, outer)};
  const wide odd[4] = {_mm256_add_epi32(dot256(r13, W1, W3), dot256(r57, W5, W7)),
                       _mm256_add_epi32(dot256(r13, W3, -W7), dot256(r57, -W1, -W5)),
                       _mm256_add_epi32(dot256(r13, W5, -W1), dot256(r57, W7, W3)),
                       _mm256_add_epi32(dot256(r13, W7, -W5), dot256(r57, W3, -W1))};
  UNROLLED
  for (int y = 0; y < 4; y++) {
    out[y] = _mm256_srai_epi32(_mm256_add_epi32(even[y], odd[y]), COLUMN_SHIFT);
    out[7 - y] = _mm256_srai_epi32(_mm256_sub_epi32(even[y], odd[y]), COLUMN_SHIFT);
  }
}

AVX2 SPECIALIZED wide eight_bytes_everywhere(const uint8_t *from) {
  return _mm256_broadcastq_epi64(_mm_loadl_epi64((const vec *)from));
}

/* Two rows as shorts, with the left four samples of each in the lower half. */
AVX2 SPECIALIZED wide add_prediction(const wide residuals[2], const uint8_t *from, ptrdiff_t stride,
                                     wide order) {
  wide both =
      _mm256_blend_epi32(eight_bytes_everywhere(from), eight_bytes_everywhere(from + stride), 0xCC);
  return _mm256_add_epi16(_mm256_packs_epi32(residuals[0], residuals[1]),
                          _mm256_shuffle_epi8(both, order));
}

AVX2 static bool transform256(const struct blocks *queue, uint8_t *target, ptrdiff_t stride) {
  const struct blocks blocks = *queue;
  if (!sum_rows256(blocks)) {
    return false;
  }
  const wide widening = _mm256_setr_epi8(0, -1, 1, -1, 2, -1, 3, -1, 8, -1, 9, -1, 10, -1, 11, -1, 4,
                                         -1, 5, -1, 6, -1, 7, -1, 12, -1, 13, -1, 14, -1, 15, -1);
  for (ptrdiff_t block = 0; block < blocks.count; block++) {
    wide residuals[8];
    columns256(blocks.rows + 64 * block, residuals);
    uint8_t *to = target + place_of(blocks.destinations[block]);
    /* An index of all ones picks a zero. */
    wide order = _mm256_or_si256(widening, _mm256_set1_epi32(~keep_of(blocks.destinations[block])));
    UNROLLED
    for (int y = 0; y < 8; y += 4, to += 4 * stride) {
      wide bytes =
          _mm256_packus_epi16(add_prediction(residuals + y, to, stride, order),
                              add_prediction(residuals + y + 2, to + 2 * stride, stride, order));
      vec left = _mm256_castsi256_si128(bytes);
      vec right = _mm256_extracti128_si256(bytes, 1);
      store_halves(to, to + stride, _mm_unpacklo_epi32(left, right));
      store_halves(to + 2 * stride, to + 3 * stride, _mm_unpackhi_epi32(left, right));
    }
  }
  return true;
}

/* ---- The display unit ----
 * Of 32 pixels, the lower half of a vector has every other group of four. They come out in order. */

AVX2 SPECIALIZED wide spread_chrominance(const uint8_t *from) {
  const wide order = _mm256_setr_epi8(0, -1, 1, -1, 4, -1, 5, -1, 8, -1, 9, -1, 12, -1, 13, -1, 2,
                                      -1, 3, -1, 6, -1, 7, -1, 10, -1, 11, -1, 14, -1, 15, -1);
  return _mm256_sub_epi16(_mm256_shuffle_epi8(_mm256_broadcastsi128_si256(load128(from)), order),
                          _mm256_set1_epi16(128));
}

/* With the sample shifted up by 7, the instruction rounds where the formula does. */
AVX2 SPECIALIZED wide outer_difference256(wide chrominance, int32_t coefficient) {
  return _mm256_mulhrs_epi16(_mm256_slli_epi16(chrominance, 7),
                             _mm256_set1_epi16((int16_t)coefficient));
}

AVX2 SPECIALIZED void store_twice256(uint8_t *to, wide differences) {
  wide scaled = _mm256_mullo_epi16(differences, _mm256_set1_epi16(SCALE));
  store256(to, _mm256_unpacklo_epi16(scaled, scaled));
  store256(to + 32, _mm256_unpackhi_epi16(scaled, scaled));
}

AVX2 SPECIALIZED wide green_difference256(wide p, const int32_t *k) {
  wide sum = _mm256_add_epi32(dot256(p, k[CB_GREEN], k[CR_GREEN]), _mm256_set1_epi32(128));
  return _mm256_srai_epi32(sum, 8);
}

AVX2 static void color_differences256(const uint8_t *cb, const uint8_t *cr, int count,
                                      const int32_t *coefficients, struct differences out) {
  int32_t k[4];
  memcpy(k, coefficients, sizeof k);
  for (ptrdiff_t i = 0; i < count; i += 16) {
    wide u = spread_chrominance(cb + i);
    wide v = spread_chrominance(cr + i);
    store_twice256(out.red_blue + 8 * i, outer_difference256(v, k[CR_RED]));
    store_twice256(out.red_blue + 8 * i + 64, outer_difference256(u, k[CB_BLUE]));
    store_twice256(out.green + 4 * i,
                   _mm256_packs_epi32(green_difference256(_mm256_unpacklo_epi16(u, v), k),
                                      green_difference256(_mm256_unpackhi_epi16(u, v), k)));
  }
}

AVX2 SPECIALIZED wide levels256(enum format format, wide y, const uint8_t *differences) {
  const wide zero = _mm256_setzero_si256();
  const wide scale = _mm256_set1_epi16(SCALE);
  const wide gain = _mm256_set1_epi16(format == BUS ? BUS_GAIN : FULL_GAIN);
  const wide bias = _mm256_set1_epi16(format == BUS ? 0 : FULL_BIAS);
  wide low = _mm256_add_epi16(_mm256_mullo_epi16(_mm256_unpacklo_epi8(y, zero), scale), bias);
  wide high = _mm256_add_epi16(_mm256_mullo_epi16(_mm256_unpackhi_epi8(y, zero), scale), bias);
  return _mm256_packus_epi16(
      _mm256_mulhi_epi16(_mm256_adds_epi16(low, load256(differences)), gain),
      _mm256_mulhi_epi16(_mm256_adds_epi16(high, load256(differences + 32)), gain));
}

AVX2 SPECIALIZED void store_pixels256(uint8_t *to, wide a, wide b, wide c, wide d) {
  store256(to, _mm256_unpacklo_epi16(_mm256_unpacklo_epi8(a, b), _mm256_unpacklo_epi8(c, d)));
  store256(to + 32, _mm256_unpackhi_epi16(_mm256_unpacklo_epi8(a, b), _mm256_unpacklo_epi8(c, d)));
  store256(to + 64, _mm256_unpacklo_epi16(_mm256_unpackhi_epi8(a, b), _mm256_unpackhi_epi8(c, d)));
  store256(to + 96, _mm256_unpackhi_epi16(_mm256_unpackhi_epi8(a, b), _mm256_unpackhi_epi8(c, d)));
}

AVX2 SPECIALIZED void store_rgb565(uint8_t *to, wide red_blue, wide green) {
  store256(to, _mm256_permute4x64_epi64(_mm256_or_si256(red_blue, _mm256_slli_epi16(green, 3)), 0xD8));
}

AVX2 SPECIALIZED void thirty_two_pixels(enum format format, const uint8_t *luminance,
                                        struct differences differences, ptrdiff_t x, uint8_t *out) {
  const wide zero = _mm256_setzero_si256();
  const wide opaque = _mm256_set1_epi8(-1);
  wide y =
      _mm256_permutevar8x32_epi32(load256(luminance + x), _mm256_setr_epi32(0, 2, 4, 6, 1, 3, 5, 7));
  wide red = levels256(format, y, differences.red_blue + 4 * x);
  wide green = levels256(format, y, differences.green + 2 * x);
  wide blue = levels256(format, y, differences.red_blue + 4 * x + 64);
  if (format == RGB565) {
    red = _mm256_and_si256(red, _mm256_set1_epi8((char)0xF8));
    green = _mm256_and_si256(green, _mm256_set1_epi8((char)0xFC));
    blue = _mm256_and_si256(_mm256_srli_epi16(blue, 3), _mm256_set1_epi8(0x1F));
    store_rgb565(out, _mm256_unpacklo_epi8(blue, red), _mm256_unpacklo_epi8(green, zero));
    store_rgb565(out + 32, _mm256_unpackhi_epi8(blue, red), _mm256_unpackhi_epi8(green, zero));
  } else if (format == XRGB8888) {
    store_pixels256(out, blue, green, red, opaque);
  } else {
    store_pixels256(out, red, green, blue, format == BUS ? zero : opaque);
  }
}

AVX2 SPECIALIZED void pixels256_as(enum format format, const uint8_t *luminance,
                                   struct differences differences, int count, uint8_t *out) {
  ptrdiff_t x = 0;
  for (; x + 32 <= count; x += 32) {
    thirty_two_pixels(format, luminance, differences, x, out + x * pixel_bytes(format));
  }
  if (x < count) {
    uint8_t last[4 * 32];
    thirty_two_pixels(format, luminance, differences, x, last);
    memcpy(out + x * pixel_bytes(format), last, (size_t)((count - x) * pixel_bytes(format)));
  }
}

AVX2 static void pixels256(enum format format, const uint8_t *luminance,
                           struct differences differences, int count, uint8_t *out) {
  switch (format) {
  case XRGB8888: pixels256_as(XRGB8888, luminance, differences, count, out); break;
  case RGB565: pixels256_as(RGB565, luminance, differences, count, out); break;
  case RGBA_BYTES: pixels256_as(RGBA_BYTES, luminance, differences, count, out); break;
  case BUS: pixels256_as(BUS, luminance, differences, count, out); break;
  }
}

#endif
