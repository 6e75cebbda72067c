/** The host interface: the registers, HMEM and CMEM as the bus sees them. */
package io.github.cl450.chip.host;
