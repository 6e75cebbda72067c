package io.github.cl450.mpeg;

/**
 * The size of a picture, in any codec.
 *
 * @param width pixels in a row
 * @param height rows
 */
public record PictureSize(int width, int height) {}
