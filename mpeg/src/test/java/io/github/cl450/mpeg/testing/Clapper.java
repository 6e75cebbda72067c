package io.github.cl450.mpeg.testing;

import io.github.cl450.mpeg.video.PictureType;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Three seconds of film with a flash and a beep at 0.5, 1.5 and 2.5 s, from which a test leaves out
 * pictures (25 a second) and audio frames (24 ms each). All that is left keeps its stamp.
 */
public final class Clapper {
  public static final int RATE = 25;
  public static final int SAMPLE_RATE = 48_000;

  /** The bytes of one picture as yuv. */
  public static final int PICTURE_BYTES = 16 * 16 * 3 / 2;

  private static final int FRAME_BYTES = 96;
  private static final byte[] BEEPS = Fixtures.bytes("sync/beep.mp2");

  private Clapper() {}

  public static byte[] whole() {
    return with(picture -> true, frame -> true);
  }

  /** A dark picture's luminance is 16 more than its number. */
  public static byte[] with(IntPredicate pictures, IntPredicate frames) {
    return with(pictures, frames, frame -> 0);
  }

  /** The same, with something added to each audio frame's stamp. */
  public static byte[] with(IntPredicate pictures, IntPredicate frames, IntUnaryOperator error) {
    return film(3, 0, pictures, frames, error);
  }

  /** Twenty seconds in 16 MB, which is twice what a pipe keeps. */
  public static byte[] bulky(IntPredicate pictures, IntPredicate frames) {
    return film(20, 32_000, pictures, frames, frame -> 0);
  }

  private static byte[] film(
      int seconds,
      int padding,
      IntPredicate pictures,
      IntPredicate frames,
      IntUnaryOperator error) {
    SystemStreamWriter out = SystemStreamWriter.mpeg1();
    int frame = 0;
    for (int picture = 0; picture < seconds * RATE; picture++) {
      out.pack(picture * 3600L);
      if (padding > 0) {
        out.padding(padding);
      }
      if (pictures.test(picture)) {
        int luminance = picture % RATE == 12 || picture % RATE == 13 ? 235 : 16 + picture % 75;
        byte[] coded =
            new VideoWriter()
                .sequence(16, 16)
                .group(true)
                .flatPicture(PictureType.I, 0, luminance)
                .toBytes();
        // With some stuffing, or the chip's buffer would hold the whole film.
        out.packet(
            0xE0, Arrays.copyOf(coded, coded.length + padding / 16), 9000 + picture * 3600L, -1);
      }
      for (; frame * 2160 < (picture + 1) * 3600; frame++) {
        if (frames.test(frame)) {
          int at = frame * FRAME_BYTES % BEEPS.length;
          byte[] coded = Arrays.copyOfRange(BEEPS, at, at + FRAME_BYTES);
          out.packet(0xC0, coded, 9000 + frame * 2160L + error.applyAsInt(frame), -1);
        }
      }
    }
    return out.endCode().toBytes();
  }
}
