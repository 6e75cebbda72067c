/** Turns pictures into RGB pixels and AWT images. */
package io.github.cl450.mpeg.color;
