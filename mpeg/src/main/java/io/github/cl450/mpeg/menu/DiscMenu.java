package io.github.cl450.mpeg.menu;

import java.util.List;

/**
 * The lists of a disc's playback control. They name each other by number, from 1 in this order; the
 * disc starts at list 1.
 *
 * @param lists at least one
 */
public record DiscMenu(List<MenuList> lists) {
  /**
   * Copies the lists.
   *
   * @param lists at least one
   */
  public DiscMenu {
    lists = List.copyOf(lists);
  }
}
