/* The twin of PlainTransform, over the 128-bit operations. Transform has the formula.
 *
 * Each coefficient is added to its row, with no branch on where blocks end. The columns are then
 * products of shorts. If some row does not fit them, the batch is left to the plain kernel. */
#ifndef CL450_KERNELS_TRANSFORM_H
#define CL450_KERNELS_TRANSFORM_H

#include "set.h"

enum { W1 = 22725, W2 = 21407, W3 = 19266, W4 = 16383, W5 = 12873, W6 = 8867, W7 = 4520 };
enum { ROW_ROUNDING = 1024, ROW_SHIFT = 11, COLUMN_ROUNDING = 32 * W4, COLUMN_SHIFT = 20 };

/* A row's sum fits a short after its shift if, with this added, it is below twice this. */
enum { ROW_LIMIT = 1 << (15 + ROW_SHIFT) };

/* The parts of a coefficient and of a destination, as Residuals has them. */
SPECIALIZED int32_t value_of(int32_t coefficient) { return coefficient >> 18; }
SPECIALIZED size_t row_of(int32_t coefficient) { return (uint32_t)coefficient >> 5 & 0x3FFU << 3; }
SPECIALIZED size_t basis_of(int32_t coefficient) { return (uint32_t)coefficient & 0xFU << 3; }
SPECIALIZED size_t place_of(int32_t destination) { return (uint32_t)destination & INT32_MAX; }

/* All ones if the block is added to a prediction, and 0 if it is intra. */
SPECIALIZED int32_t keep_of(int32_t destination) { return ~destination >> 31; }

SPECIALIZED bool rows_fit(vec seen) {
  uint32_t lanes[4];
  store128(lanes, seen);
  return (lanes[0] | lanes[1] | lanes[2] | lanes[3]) < 2U * ROW_LIMIT;
}

SPECIALIZED bool sum_rows128(struct blocks blocks) {
  for (int32_t *at = blocks.rows; at < blocks.rows + (ptrdiff_t)64 * blocks.count; at += 64) {
    UNROLLED
    for (int i = 0; i < 64; i += 4) {
      store128(at + i, splat32(ROW_ROUNDING));
    }
  }
  vec seen = splat32(0);
  for (int32_t i = 0; i < blocks.coefficient_count; i++) {
    int32_t coefficient = blocks.coefficients[i];
    int32_t *row = blocks.rows + row_of(coefficient);
    const int16_t *basis = blocks.basis + 2 * basis_of(coefficient);
    vec left = add_scaled(load128(row), basis, value_of(coefficient));
    vec right = add_scaled(load128(row + 4), basis + 8, value_of(coefficient));
    store128(row, left);
    store128(row + 4, right);
    seen = or128(seen, or128(add32(left, splat32(ROW_LIMIT)), add32(right, splat32(ROW_LIMIT))));
  }
  return rows_fit(seen);
}

/* Four columns, from their rows 0 and 4, 2 and 6, 1 and 3, 5 and 7. */
SPECIALIZED void columns128(pairs r04, pairs r26, pairs r13, pairs r57, vec out[8]) {
  vec sum = add32(dot(r04, W4, W4), splat32(COLUMN_ROUNDING));
  vec difference = add32(dot(r04, W4, -W4), splat32(COLUMN_ROUNDING));
  vec outer = dot(r26, W2, W6);
  vec inner = dot(r26, W6, -W2);
  const vec even[4] = {add32(sum, outer), add32(difference, inner), sub32(difference, inner),
                       sub32(sum, outer)};
  const vec odd[4] = {add32(dot(r13, W1, W3), dot(r57, W5, W7)),
                      add32(dot(r13, W3, -W7), dot(r57, -W1, -W5)),
                      add32(dot(r13, W5, -W1), dot(r57, W7, W3)),
                      add32(dot(r13, W7, -W5), dot(r57, W3, -W1))};
  UNROLLED
  for (int y = 0; y < 4; y++) {
    out[y] = add32(even[y], odd[y]);
    out[7 - y] = sub32(even[y], odd[y]);
  }
}

static bool transform128(const struct blocks *queue, uint8_t *target, ptrdiff_t stride) {
  const struct blocks blocks = *queue;
  if (!sum_rows128(blocks)) {
    return false;
  }
  for (ptrdiff_t block = 0; block < blocks.count; block++) {
    vec r[8];
    UNROLLED
    for (ptrdiff_t v = 0; v < 8; v++) {
      const int32_t *row = blocks.rows + 64 * block + 8 * v;
      r[v] = narrow32(load128(row), load128(row + 4), ROW_SHIFT);
    }
    vec left[8];
    vec right[8];
    columns128(pair_low(r[0], r[4]), pair_low(r[2], r[6]), pair_low(r[1], r[3]),
               pair_low(r[5], r[7]), left);
    columns128(pair_high(r[0], r[4]), pair_high(r[2], r[6]), pair_high(r[1], r[3]),
               pair_high(r[5], r[7]), right);
    uint8_t *to = target + place_of(blocks.destinations[block]);
    vec keep = splat32(keep_of(blocks.destinations[block]));
    UNROLLED
    for (int y = 0; y < 8; y += 2, to += 2 * stride) {
      vec prediction = and128(load_halves(to, to + stride), keep);
      vec upper = add16(narrow32(left[y], right[y], COLUMN_SHIFT), widen_low(prediction));
      vec lower = add16(narrow32(left[y + 1], right[y + 1], COLUMN_SHIFT), widen_high(prediction));
      store_halves(to, to + stride, clamp_to_bytes(upper, lower));
    }
  }
  return true;
}

#endif
