package io.github.cl450.mpeg.video.core;

/** Why a slice could not be decoded to its end. */
public enum Fault {
  ADDRESS("an invalid macroblock address"),
  MACROBLOCK_TYPE("an invalid macroblock type"),
  QUANTIZER_SCALE("a quantizer scale of 0"),
  MOTION_VECTOR("an invalid motion vector code"),
  BLOCK_PATTERN("an invalid coded block pattern"),
  COEFFICIENT("an invalid coefficient code"),
  END_OF_MACROBLOCK("a missing end_of_macroblock bit"),
  SKIP("a skipped macroblock where none may be"),
  SEQUENCE_ERROR("a sequence_error_code"),
  TRUNCATED("data that ends too soon"),
  MISSING_SLICE("a missing slice");

  private final String description;

  Fault(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
