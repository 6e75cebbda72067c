package io.github.cl450.chip;

/** How much local DRAM the board has. The microapplication uses only the first bank. */
public enum DramSize {
  /** 512 KiB. The second bank's addresses read as all ones. */
  ONE_BANK(512 << 10),
  /** 1 MiB. */
  TWO_BANKS(1024 << 10);

  private final int bytes;

  DramSize(int bytes) {
    this.bytes = bytes;
  }

  /** {@return the size in bytes} */
  public int bytes() {
    return bytes;
  }
}
