package io.github.cl450.chip;

import io.github.cl450.mpeg.video.Plane;

/**
 * The picture in the output window, as it was decoded: 4:2:0 YCbCr, before SetWindow, interpolation
 * and colour conversion. The planes are the chip's own memory, and are valid until the next call of
 * one of its pins.
 *
 * @param y the luminance; it has fewer rows than the picture if the chip does not decode them all
 * @param cb the blue chrominance, at half the width and height, rounded up
 * @param cr the red chrominance, likewise
 * @param xOffset the column of {@code y} at the window's left edge
 * @param yOffset the row of {@code y} at the window's top
 */
public record ShownPicture(Plane y, Plane cb, Plane cr, int xOffset, int yOffset) {}
