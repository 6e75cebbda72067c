/* The operations of sse2.h in WebAssembly's SIMD. */
#ifndef CL450_KERNELS_WASM_H
#define CL450_KERNELS_WASM_H

#include <wasm_simd128.h>

#include "set.h"

#define VEC_NAME "WebAssembly SIMD"
typedef v128_t vec;

SPECIALIZED vec load128(const void *from) { return wasm_v128_load(from); }
SPECIALIZED void store128(void *to, vec a) { wasm_v128_store(to, a); }

SPECIALIZED vec load_halves(const void *low, const void *high) {
  return wasm_v128_load64_lane(high, wasm_v128_load64_zero(low), 1);
}

SPECIALIZED void store_halves(void *low, void *high, vec a) {
  wasm_v128_store64_lane(low, a, 0);
  wasm_v128_store64_lane(high, a, 1);
}

SPECIALIZED vec splat16(int value) { return wasm_i16x8_splat((int16_t)value); }
SPECIALIZED vec splat32(int32_t value) { return wasm_i32x4_splat(value); }

SPECIALIZED vec and128(vec a, vec b) { return wasm_v128_and(a, b); }
SPECIALIZED vec or128(vec a, vec b) { return wasm_v128_or(a, b); }
SPECIALIZED vec xor128(vec a, vec b) { return wasm_v128_xor(a, b); }

SPECIALIZED vec mean8(vec a, vec b) { return wasm_u8x16_avgr(a, b); }
SPECIALIZED vec sub8(vec a, vec b) { return wasm_i8x16_sub(a, b); }

SPECIALIZED vec add16(vec a, vec b) { return wasm_i16x8_add(a, b); }
SPECIALIZED vec add16_saturated(vec a, vec b) { return wasm_i16x8_add_sat(a, b); }
SPECIALIZED vec mul16(vec a, vec b) { return wasm_i16x8_mul(a, b); }

SPECIALIZED vec mul16_high(vec a, int factor) {
  vec low = wasm_i32x4_extmul_low_i16x8(a, splat16(factor));
  vec high = wasm_i32x4_extmul_high_i16x8(a, splat16(factor));
  return wasm_i16x8_shuffle(low, high, 1, 3, 5, 7, 9, 11, 13, 15);
}
#define shift16_left wasm_i16x8_shl
#define shift16_right wasm_i16x8_shr

SPECIALIZED vec add32(vec a, vec b) { return wasm_i32x4_add(a, b); }
SPECIALIZED vec sub32(vec a, vec b) { return wasm_i32x4_sub(a, b); }

SPECIALIZED vec zip8_low(vec a, vec b) {
  return wasm_i8x16_shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

SPECIALIZED vec zip8_high(vec a, vec b) {
  return wasm_i8x16_shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}

SPECIALIZED vec zip16_low(vec a, vec b) {
  return wasm_i16x8_shuffle(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
}

SPECIALIZED vec zip16_high(vec a, vec b) {
  return wasm_i16x8_shuffle(a, b, 4, 12, 5, 13, 6, 14, 7, 15);
}

SPECIALIZED vec widen_low(vec a) { return wasm_u16x8_extend_low_u8x16(a); }
SPECIALIZED vec widen_high(vec a) { return wasm_u16x8_extend_high_u8x16(a); }
SPECIALIZED vec clamp_to_bytes(vec a, vec b) { return wasm_u8x16_narrow_i16x8(a, b); }

#define narrow32(a, b, shift)                                                                      \
  wasm_i16x8_narrow_i32x4(wasm_i32x4_shr(a, shift), wasm_i32x4_shr(b, shift))

typedef vec pairs;
SPECIALIZED pairs pair_low(vec a, vec b) { return zip16_low(a, b); }
SPECIALIZED pairs pair_high(vec a, vec b) { return zip16_high(a, b); }

SPECIALIZED vec dot(pairs p, int first, int second) {
  return wasm_i32x4_dot_i16x8(p, splat32(two_shorts(first, second)));
}

SPECIALIZED vec add_scaled(vec sums, const int16_t *shorts, int32_t value) {
  return add32(sums, wasm_i32x4_dot_i16x8(load128(shorts), splat32(value)));
}

SPECIALIZED void store_pixels(uint8_t *to, vec a, vec b, vec c, vec d) {
  store128(to, zip16_low(zip8_low(a, b), zip8_low(c, d)));
  store128(to + 16, zip16_high(zip8_low(a, b), zip8_low(c, d)));
  store128(to + 32, zip16_low(zip8_high(a, b), zip8_high(c, d)));
  store128(to + 48, zip16_high(zip8_high(a, b), zip8_high(c, d)));
}

#endif
