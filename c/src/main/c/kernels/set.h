/* A set of vector twins. The plain kernels in Java define their results; twins.h checks their bounds. */
#ifndef CL450_KERNELS_SET_H
#define CL450_KERNELS_SET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* For a function whose constant arguments pick its code. */
#ifdef _MSC_VER
#define SPECIALIZED static __forceinline
#else
#define SPECIALIZED static inline __attribute__((always_inline))
#endif

/* Before a short loop of a fixed count, so that its vectors stay in registers at -O2 too. */
#ifdef __GNUC__
#define UNROLLED _Pragma("GCC unroll 16")
#else
#define UNROLLED
#endif

/* A prediction's kind is a sum of these. */
enum { HALF_RIGHT = 1, HALF_DOWN = 2, CHROMINANCE = 4, AVERAGE = 8 };

/* As in TwinLineKernel. */
enum format { XRGB8888, RGB565, RGBA_BYTES, BUS };

/* LineKernel.OVERRUN: how many elements past its count a twin may touch, but in the final output. */
enum { OVERRUN = 32 };

/* The fields of Residuals, and the twins' room. */
struct blocks {
  const int32_t *coefficients;
  int32_t coefficient_count;
  const int32_t *destinations;
  int32_t count;
  const int16_t *basis; /* with a zero after each number */
  int32_t *rows;        /* 64 for each block */
};

/* What a row of chrominance adds to Y, as shorts, in whatever order suits the set. */
struct differences {
  uint8_t *red_blue; /* four bytes a pixel */
  uint8_t *green;    /* two */
};

struct kernel_set {
  const char *name;
  void (*predict)(int kind, const int64_t *jobs, int count, const uint8_t *source, uint8_t *target,
                  ptrdiff_t stride);
  bool (*transform)(const struct blocks *blocks, uint8_t *target, ptrdiff_t stride);
  void (*interpolate)(const uint8_t *samples, int count, uint8_t *out);
  void (*color_differences)(const uint8_t *cb, const uint8_t *cr, int count,
                            const int32_t *coefficients, struct differences out);
  void (*pixels)(enum format format, const uint8_t *luminance, struct differences differences,
                 int count, uint8_t *out);
};

/* Two shorts in 32 bits, the first one lower. */
SPECIALIZED int32_t two_shorts(int first, int second) {
  return (int32_t)((uint32_t)(uint16_t)second << 16 | (uint16_t)first);
}

static inline ptrdiff_t pixel_bytes(enum format format) { return format == RGB565 ? 2 : 4; }

#endif
