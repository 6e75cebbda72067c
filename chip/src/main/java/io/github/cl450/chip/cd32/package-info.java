/**
 * The Amiga CD32's FMV module: a CL450, an L64111 audio decoder, and the board between them. The
 * board reaches the CL450 only through its pins.
 */
package io.github.cl450.chip.cd32;
