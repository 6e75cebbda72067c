package io.github.cl450.chip;

/** What the pixel bus carries: the argument of SetColorMode. */
public enum ColorMode {
  /** PD[23:16] is VID_selaux, PD[15:8] Y, and PD[7:0] Cb and Cr by turns. */
  YCBCR,
  /** PD[23:16] is blue, PD[15:8] green and PD[7:0] red, with black at 16 and white at 235. */
  RGB
}
