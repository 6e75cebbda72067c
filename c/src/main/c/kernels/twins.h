/* What the translated code calls for a twin. Each function checks the bounds of a whole batch. */
#ifndef CL450_KERNELS_TWINS_H
#define CL450_KERNELS_TWINS_H

#include "../java.h"
#include "choice.h"

/* NULL for the plain kernels. It is set once, before the first chip is made. */
static const struct kernel_set *twins;

static void choose_twins(void) {
  const struct kernel_set *sets[MAX_SETS];
  usable_sets(sets);
  twins = sets[0];
}

static inline int32_t Natives_hasTwins(void) { return twins != NULL; }

/* Where so many elements begin, if the array has them. */
static inline void *span(TeaVM_Array *array, size_t element_size, int32_t index, int64_t count) {
  check_range(teavm_nullCheck(array), index, count < 0 || count > INT32_MAX ? -1 : (int32_t)count);
  return (char *)array->data + element_size * (size_t)index;
}

/* The last index at which so many bytes fit the array; negative if none. */
static inline int32_t last_place(TeaVM_Array *bytes, int64_t extent) {
  int64_t last = TEAVM_ARRAY_LENGTH(teavm_nullCheck(bytes)) - extent;
  return last < 0 ? -1 : (int32_t)last;
}

/* The loops gather the signs of each index and of its distance from the last, with no branch. */
static void Natives_predict(int32_t kind, TeaVM_Array *list, int32_t start, int32_t end,
                            TeaVM_Array *source, TeaVM_Array *target, int32_t stride) {
  const int64_t *jobs = span(list, sizeof *jobs, start, (int64_t)end - start);
  int64_t row = (uint32_t)stride;
  int64_t extent = kind & CHROMINANCE ? 7 * row + row / 2 + 8 : 15 * row + 16;
  int32_t last_from = last_place(source, extent + (kind & HALF_DOWN ? row : 0) + (kind & HALF_RIGHT));
  uint64_t last = (uint64_t)(uint32_t)last_from << 32 | (uint32_t)last_place(target, extent);
  uint64_t signs = last;
  for (int32_t i = 0; i < end - start; i++) {
    signs |= (uint64_t)jobs[i] | (last - (uint64_t)jobs[i]);
  }
  teavm_checkLowerBound((int32_t)(uint32_t)(signs >> 32 | signs));
  twins->predict(kind, jobs, end - start, source->data, target->data, stride);
}

static int32_t Natives_transform(TeaVM_Array *coefficients, int32_t coefficient_count,
                                 TeaVM_Array *destinations, int32_t count, TeaVM_Array *basis,
                                 TeaVM_Array *rows, TeaVM_Array *target, int32_t stride) {
  /* No coefficient has the bits to point past these. */
  enum { BASIS_SHORTS = 2 * 128, MAX_BLOCKS = 128 };
  teavm_checkLowerBound(count <= MAX_BLOCKS ? 0 : -1);
  const struct blocks blocks = {span(coefficients, sizeof(int32_t), 0, coefficient_count),
                                coefficient_count,
                                span(destinations, sizeof(int32_t), 0, count),
                                count,
                                span(basis, sizeof(int16_t), 0, BASIS_SHORTS),
                                span(rows, sizeof(int32_t), 0, (int64_t)64 * MAX_BLOCKS)};
  int32_t last = last_place(target, 7 * (int64_t)(uint32_t)stride + 8);
  int32_t signs = 0;
  for (int32_t i = 0; i < count; i++) {
    signs |= last - (blocks.destinations[i] & INT32_MAX);
  }
  teavm_checkLowerBound(signs);
  return twins->transform(&blocks, target->data, stride);
}

static inline int64_t with_overrun(int32_t count, int each) {
  return (int64_t)(uint32_t)count * each + OVERRUN;
}

static inline struct differences differences_of(TeaVM_Array *red_blue, TeaVM_Array *green,
                                                int64_t pixels) {
  return (struct differences){span(red_blue, sizeof(int32_t), 0, pixels),
                              span(green, sizeof(int32_t), 0, pixels)};
}

static inline void Natives_interpolate(TeaVM_Array *samples, int32_t from, int32_t count, TeaVM_Array *out) {
  twins->interpolate(span(samples, 1, from, with_overrun(count, 1)), count,
                     span(out, 1, 0, with_overrun(count, 2)));
}

static inline void Natives_colorDifferences(TeaVM_Array *cb, TeaVM_Array *cr, int32_t from, int32_t count,
                                     TeaVM_Array *coefficients, TeaVM_Array *red_blue,
                                     TeaVM_Array *green) {
  twins->color_differences(span(cb, 1, from, with_overrun(count, 1)),
                           span(cr, 1, from, with_overrun(count, 1)), count,
                           span(coefficients, sizeof(int32_t), 0, 4),
                           differences_of(red_blue, green, with_overrun(count, 2)));
}

static inline void Natives_pixels(int32_t format, TeaVM_Array *luminance, TeaVM_Array *red_blue,
                           TeaVM_Array *green, int32_t count, void *out, int32_t at) {
  uint8_t *to = format == RGBA_BYTES ? span(out, 1, at, 4 * (int64_t)count)
                                     : span(out, (size_t)pixel_bytes(format), at, count);
  twins->pixels(format, span(luminance, 1, 0, with_overrun(count, 1)),
                differences_of(red_blue, green, with_overrun(count, 1)), count, to);
}

#endif
