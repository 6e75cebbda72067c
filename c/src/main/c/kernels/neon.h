/* The operations of sse2.h in NEON, for 32-bit and 64-bit ARM. */
#ifndef CL450_KERNELS_NEON_H
#define CL450_KERNELS_NEON_H

#include <arm_neon.h>

#include "set.h"

#define VEC_NAME "NEON"
typedef uint8x16_t vec;

#define AS16 vreinterpretq_s16_u8
#define AS32 vreinterpretq_s32_u8
#define OF16 vreinterpretq_u8_s16
#define OF32 vreinterpretq_u8_s32

SPECIALIZED vec load128(const void *from) { return vld1q_u8(from); }
SPECIALIZED void store128(void *to, vec a) { vst1q_u8(to, a); }

SPECIALIZED vec load_halves(const void *low, const void *high) {
  return vcombine_u8(vld1_u8(low), vld1_u8(high));
}

SPECIALIZED void store_halves(void *low, void *high, vec a) {
  vst1_u8(low, vget_low_u8(a));
  vst1_u8(high, vget_high_u8(a));
}

SPECIALIZED vec splat16(int value) { return OF16(vdupq_n_s16((int16_t)value)); }
SPECIALIZED vec splat32(int32_t value) { return OF32(vdupq_n_s32(value)); }

SPECIALIZED vec and128(vec a, vec b) { return vandq_u8(a, b); }
SPECIALIZED vec or128(vec a, vec b) { return vorrq_u8(a, b); }
SPECIALIZED vec xor128(vec a, vec b) { return veorq_u8(a, b); }

SPECIALIZED vec mean8(vec a, vec b) { return vrhaddq_u8(a, b); }
SPECIALIZED vec sub8(vec a, vec b) { return vsubq_u8(a, b); }

SPECIALIZED vec add16(vec a, vec b) { return OF16(vaddq_s16(AS16(a), AS16(b))); }
SPECIALIZED vec add16_saturated(vec a, vec b) { return OF16(vqaddq_s16(AS16(a), AS16(b))); }
SPECIALIZED vec mul16(vec a, vec b) { return OF16(vmulq_s16(AS16(a), AS16(b))); }

SPECIALIZED vec mul16_high(vec a, int factor) {
  return OF16(vqdmulhq_n_s16(AS16(a), (int16_t)(factor / 2))); /* which doubles */
}
#define shift16_left(a, shift) OF16(vshlq_n_s16(AS16(a), shift))
#define shift16_right(a, shift) OF16(vshrq_n_s16(AS16(a), shift))

/* Unsigned, since gcc takes the signed ones for C's operators, which must not wrap. */
SPECIALIZED vec add32(vec a, vec b) {
  return vreinterpretq_u8_u32(vaddq_u32(vreinterpretq_u32_u8(a), vreinterpretq_u32_u8(b)));
}

SPECIALIZED vec sub32(vec a, vec b) {
  return vreinterpretq_u8_u32(vsubq_u32(vreinterpretq_u32_u8(a), vreinterpretq_u32_u8(b)));
}

SPECIALIZED vec zip8_low(vec a, vec b) { return vzipq_u8(a, b).val[0]; }
SPECIALIZED vec zip8_high(vec a, vec b) { return vzipq_u8(a, b).val[1]; }
SPECIALIZED vec zip16_low(vec a, vec b) { return OF16(vzipq_s16(AS16(a), AS16(b)).val[0]); }
SPECIALIZED vec zip16_high(vec a, vec b) { return OF16(vzipq_s16(AS16(a), AS16(b)).val[1]); }

SPECIALIZED vec widen_low(vec a) { return vreinterpretq_u8_u16(vmovl_u8(vget_low_u8(a))); }
SPECIALIZED vec widen_high(vec a) { return vreinterpretq_u8_u16(vmovl_u8(vget_high_u8(a))); }

SPECIALIZED vec clamp_to_bytes(vec a, vec b) {
  return vcombine_u8(vqmovun_s16(AS16(a)), vqmovun_s16(AS16(b)));
}

#define narrow32(a, b, shift)                                                                      \
  OF16(vcombine_s16(vmovn_s32(vshrq_n_s32(AS32(a), shift)), vmovn_s32(vshrq_n_s32(AS32(b), shift))))

typedef struct {
  int16x4_t a, b;
} pairs;

SPECIALIZED pairs pair_low(vec a, vec b) {
  return (pairs){vget_low_s16(AS16(a)), vget_low_s16(AS16(b))};
}

SPECIALIZED pairs pair_high(vec a, vec b) {
  return (pairs){vget_high_s16(AS16(a)), vget_high_s16(AS16(b))};
}

SPECIALIZED vec dot(pairs p, int first, int second) {
  return OF32(vmlal_n_s16(vmull_n_s16(p.a, (int16_t)first), p.b, (int16_t)second));
}

SPECIALIZED vec add_scaled(vec sums, const int16_t *shorts, int32_t value) {
  return OF32(vmlal_n_s16(AS32(sums), vld2_s16(shorts).val[0], (int16_t)value));
}

SPECIALIZED void store_pixels(uint8_t *to, vec a, vec b, vec c, vec d) {
  uint8x16x4_t bytes = {{a, b, c, d}};
  vst4q_u8(to, bytes);
}

#endif
