package io.github.cl450.c.translate;

import java.util.regex.Pattern;

/**
 * What a JIT learns from its profile of the video parser, told to the C compiler. That gains 3% at
 * -O3, and more at -Os. A name that no longer matches costs only speed.
 */
final class Inlining {
  private static final Pattern HOT =
      Pattern.compile(
          "meth_\\w+_(BlockDecoder_shortCodes|SliceDecoder_vector|MotionVector_component|Quantizer_coefficient"
              + "|Reconstruction_(predict|endMacroblock)|Bits_window|Math_(min|max|abs))(_\\d+)?");
  private static final Pattern RARE = Pattern.compile("meth_\\w+_Quantizers?_load");

  private Inlining() {}

  /** What the definition of a name begins with; the macros are in {@code object.h}. */
  static String specifiers(String name) {
    return HOT.matcher(name).matches()
        ? "HOT "
        : RARE.matcher(name).matches() ? "RARE " : "static ";
  }
}
