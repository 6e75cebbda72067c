/* The 128-bit operations in SSE2. A number in a name is the bits of a lane. */
#ifndef CL450_KERNELS_SSE2_H
#define CL450_KERNELS_SSE2_H

#include <emmintrin.h>

#include "set.h"

#define VEC_NAME "SSE2"
typedef __m128i vec;

/* No address need be aligned. */
SPECIALIZED vec load128(const void *from) { return _mm_loadu_si128((const vec *)from); }
SPECIALIZED void store128(void *to, vec a) { _mm_storeu_si128((vec *)to, a); }

/* Eight bytes at each address. */
SPECIALIZED vec load_halves(const void *low, const void *high) {
  return _mm_unpacklo_epi64(_mm_loadl_epi64((const vec *)low), _mm_loadl_epi64((const vec *)high));
}

SPECIALIZED void store_halves(void *low, void *high, vec a) {
  _mm_storel_epi64((vec *)low, a);
  _mm_storel_epi64((vec *)high, _mm_unpackhi_epi64(a, a));
}

SPECIALIZED vec splat16(int value) { return _mm_set1_epi16((int16_t)value); }
SPECIALIZED vec splat32(int32_t value) { return _mm_set1_epi32(value); }

SPECIALIZED vec and128(vec a, vec b) { return _mm_and_si128(a, b); }
SPECIALIZED vec or128(vec a, vec b) { return _mm_or_si128(a, b); }
SPECIALIZED vec xor128(vec a, vec b) { return _mm_xor_si128(a, b); }

/* (a + b + 1) / 2, unsigned. */
SPECIALIZED vec mean8(vec a, vec b) { return _mm_avg_epu8(a, b); }
SPECIALIZED vec sub8(vec a, vec b) { return _mm_sub_epi8(a, b); }

SPECIALIZED vec add16(vec a, vec b) { return _mm_add_epi16(a, b); }
SPECIALIZED vec add16_saturated(vec a, vec b) { return _mm_adds_epi16(a, b); }
SPECIALIZED vec mul16(vec a, vec b) { return _mm_mullo_epi16(a, b); }

/* The upper half of the signed product, with an even factor. */
SPECIALIZED vec mul16_high(vec a, int factor) { return _mm_mulhi_epi16(a, splat16(factor)); }
#define shift16_left _mm_slli_epi16
#define shift16_right _mm_srai_epi16

SPECIALIZED vec add32(vec a, vec b) { return _mm_add_epi32(a, b); }
SPECIALIZED vec sub32(vec a, vec b) { return _mm_sub_epi32(a, b); }

/* Lanes of a and b by turns, from their lower or upper halves. */
SPECIALIZED vec zip8_low(vec a, vec b) { return _mm_unpacklo_epi8(a, b); }
SPECIALIZED vec zip8_high(vec a, vec b) { return _mm_unpackhi_epi8(a, b); }
SPECIALIZED vec zip16_low(vec a, vec b) { return _mm_unpacklo_epi16(a, b); }
SPECIALIZED vec zip16_high(vec a, vec b) { return _mm_unpackhi_epi16(a, b); }

/* Unsigned bytes to shorts, and shorts to bytes by clamping. */
SPECIALIZED vec widen_low(vec a) { return zip8_low(a, _mm_setzero_si128()); }
SPECIALIZED vec widen_high(vec a) { return zip8_high(a, _mm_setzero_si128()); }
SPECIALIZED vec clamp_to_bytes(vec a, vec b) { return _mm_packus_epi16(a, b); }

/* Ints to shorts, which they fit after the shift. */
#define narrow32(a, b, shift) _mm_packs_epi32(_mm_srai_epi32(a, shift), _mm_srai_epi32(b, shift))

/* Four shorts of a and four of b, kept as dot() wants them. */
typedef vec pairs;
SPECIALIZED pairs pair_low(vec a, vec b) { return zip16_low(a, b); }
SPECIALIZED pairs pair_high(vec a, vec b) { return zip16_high(a, b); }

/* a x first + b x second, in 32 bits. */
SPECIALIZED vec dot(pairs p, int first, int second) {
  return _mm_madd_epi16(p, splat32(two_shorts(first, second)));
}

/* Adds to four ints the value times four shorts, each of which has a zero after it. */
SPECIALIZED vec add_scaled(vec sums, const int16_t *shorts, int32_t value) {
  return add32(sums, _mm_madd_epi16(load128(shorts), splat32(value)));
}

/* Sixteen pixels, each with a byte of a, b, c and d in that order. */
SPECIALIZED void store_pixels(uint8_t *to, vec a, vec b, vec c, vec d) {
  store128(to, zip16_low(zip8_low(a, b), zip8_low(c, d)));
  store128(to + 16, zip16_high(zip8_low(a, b), zip8_low(c, d)));
  store128(to + 32, zip16_low(zip8_high(a, b), zip8_high(c, d)));
  store128(to + 48, zip16_high(zip8_high(a, b), zip8_high(c, d)));
}

#endif
