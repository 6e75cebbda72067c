/** The forms in which discs are kept: images, the sheets that describe them, and folders. */
package io.github.cl450.mpeg.disc.image;
