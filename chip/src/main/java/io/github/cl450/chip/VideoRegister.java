package io.github.cl450.chip;

/** The eight registers behind {@link Register#VID_regdata} (section 8.6.2). */
public enum VideoRegister {
  /** Colour conversion coefficients K0 and K1. */
  VID_sela(0x0),
  /** Colour conversion coefficients K2 and K3. */
  VID_selb(0x1),
  /** Bit 0 is 1 for RGB, 0 for YCbCr. */
  VID_selmode(0x7),
  /** Bits 10:4 hold the width of the active region, in eights, less one. */
  VID_selactive(0x8),
  /** The left border's width. */
  VID_selbor(0x9),
  /** The border's red or Cr. */
  VID_selR(0xA),
  /** The border's green or Y, and its blue or Cb. */
  VID_selGB(0xB),
  /** What PD[23:16] carries in YCbCr mode. */
  VID_selaux(0xC);

  private final int id;

  VideoRegister(int id) {
    this.id = id;
  }

  /** {@return the VRID, which goes into bits 5:1 of {@link Register#VID_control}} */
  public int id() {
    return id;
  }
}
