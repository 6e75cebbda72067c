package io.github.cl450.mpeg.menu;

import java.util.Map;

/** One list of a {@link DiscMenu}. */
public sealed interface MenuList permits PlayList, SelectionList, EndList {
  /** As a time: without end. */
  long FOREVER = Long.MAX_VALUE;

  /** {@return the number of the list to which each key leads, for the keys that lead anywhere} */
  Map<MenuKey, Integer> keys();
}
