/** The LSI L64111 audio decoder, at its registers. */
package io.github.cl450.chip.l64111;
