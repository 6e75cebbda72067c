/* Which sets of twins the compiler can make, and which of them the CPU can run. */
#ifndef CL450_KERNELS_CHOICE_H
#define CL450_KERNELS_CHOICE_H

#include "set.h"

#if defined(CL450_PLAIN_KERNELS) || defined(__ARM_BIG_ENDIAN)
#elif defined(__SSE2__) || defined(_M_X64) || (defined(_M_IX86_FP) && _M_IX86_FP >= 2)
#include "sse2.h"
#ifndef CL450_NO_AVX2
#define WITH_AVX2
#endif
#elif defined(__ARM_NEON) || defined(_M_ARM64) ||                                                  \
    (defined(__arm__) && defined(__ARM_FP) && defined(__linux__) && !defined(__clang__))
/* The 32-bit compilers of Debian and Raspberry Pi OS leave NEON off, though most CPUs have it. */
#if defined(__arm__) && !defined(__ARM_NEON)
#define NEON_IF_PRESENT
#include <sys/auxv.h>
#pragma GCC push_options
#pragma GCC target("fpu=neon")
#endif
#include "neon.h"
#elif defined(__wasm_simd128__)
#include "wasm.h"
#endif

#ifdef VEC_NAME
#include "line.h"
#include "predict.h"
#include "transform.h"

static const struct kernel_set set128 = {VEC_NAME,       predict128,           transform128,
                                         interpolate128, color_differences128, pixels128};
#endif

#ifdef NEON_IF_PRESENT
#pragma GCC pop_options
#endif

#ifdef WITH_AVX2
#include "avx2.h"

static const struct kernel_set set256 = {"AVX2",         predict128,           transform256,
                                         interpolate128, color_differences256, pixels256};

#if defined(_MSC_VER) && !defined(__clang__)
#include <intrin.h>
static void ask_cpu(int leaf, int words[4]) { __cpuidex(words, leaf, 0); }
static uint32_t saved_registers(void) { return (uint32_t)_xgetbv(0); }
#else
#include <cpuid.h>
static void ask_cpu(int leaf, int words[4]) {
  __cpuid_count(leaf, 0, words[0], words[1], words[2], words[3]);
}

static uint32_t saved_registers(void) {
  uint32_t low;
  __asm__ volatile("xgetbv" : "=a"(low) : "c"(0) : "edx");
  return low;
}
#endif

/* The system must also save the wide registers when it changes threads. */
static bool has_avx2(void) {
  enum { OSXSAVE_AND_AVX = 3 << 27, XMM_AND_YMM = 6, AVX2_BIT = 1 << 5 };
  int leaves[4];
  int basic[4];
  int extended[4];
  ask_cpu(0, leaves);
  ask_cpu(1, basic);
  ask_cpu(7, extended);
  return leaves[0] >= 7 && (basic[2] & OSXSAVE_AND_AVX) == OSXSAVE_AND_AVX &&
         (saved_registers() & XMM_AND_YMM) == XMM_AND_YMM && (extended[1] & AVX2_BIT) != 0;
}
#endif

enum { MAX_SETS = 2 };

/* Lists the sets that can run here, the fastest first, and gives their number. */
static int usable_sets(const struct kernel_set *sets[MAX_SETS]) {
  int count = 0;
  sets[0] = NULL;
#ifdef WITH_AVX2
  if (has_avx2()) {
    sets[count++] = &set256;
  }
#endif
#if defined(NEON_IF_PRESENT)
  enum { NEON_BIT = 1 << 12 };
  if (getauxval(AT_HWCAP) & NEON_BIT) {
    sets[count++] = &set128;
  }
#elif defined(VEC_NAME)
  sets[count++] = &set128;
#endif
  return count;
}

#endif
