# shellcheck shell=bash disable=SC2034
# What the checks of the C libraries share.
strict=(-Wall -Wextra -Wpedantic -Werror)

# The kernels that this machine has in 128 bits, and at best.
case $(uname -m) in
  x86_64) narrow=SSE2 best=$(grep -qw avx2 /proc/cpuinfo && echo AVX2 || echo SSE2) ;;
  *) narrow=NEON best=NEON ;;
esac
