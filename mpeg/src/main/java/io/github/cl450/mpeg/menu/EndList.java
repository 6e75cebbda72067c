package io.github.cl450.mpeg.menu;

import java.util.Map;

/**
 * Ends playback.
 *
 * @param nextDisc the disc of the album that the viewer should put in, or 0
 * @param picture what to show meanwhile
 */
public record EndList(int nextDisc, PlayItem picture) implements MenuList {
  @Override
  public Map<MenuKey, Integer> keys() {
    return Map.of();
  }
}
