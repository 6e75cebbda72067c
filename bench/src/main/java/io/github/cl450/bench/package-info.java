/** Benchmarks of the decoders and the chip. Never shipped. */
package io.github.cl450.bench;
