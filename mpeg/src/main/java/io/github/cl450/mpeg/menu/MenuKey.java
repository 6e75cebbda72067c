package io.github.cl450.mpeg.menu;

/** The keys of a Video CD player's remote control, other than the digits. */
public enum MenuKey {
  /** Goes to the list's next list. */
  NEXT,
  /** Goes to its previous list. */
  PREVIOUS,
  /** Goes to its return list. */
  RETURN,
  /** Makes its default selection. */
  DEFAULT
}
