/** The DRAM, and the buffers that lie in it. */
package io.github.cl450.chip.memory;
