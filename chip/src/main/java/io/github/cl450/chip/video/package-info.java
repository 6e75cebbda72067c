/** The video display unit, which makes lines of pixels. */
package io.github.cl450.chip.video;
