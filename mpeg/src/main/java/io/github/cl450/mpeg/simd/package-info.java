/** The choice between plain and vector kernels, and eight bytes at a time. */
package io.github.cl450.mpeg.simd;
