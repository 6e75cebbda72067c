package io.github.cl450.mpeg.menu;

import org.jspecify.annotations.Nullable;

/**
 * A part of the picture that stands for a key or a selection. Its edges are included, and run from
 * 0 to {@value #MAX} across and down a picture of any size.
 *
 * @param key null for a selection
 * @param selection its number, if {@code key} is null
 * @param left its left edge
 * @param top its top edge
 * @param right its right edge
 * @param bottom its bottom edge
 */
public record HotSpot(
    @Nullable MenuKey key, int selection, int left, int top, int right, int bottom) {
  /** The picture's right and bottom edge. */
  public static final int MAX = 255;
}
