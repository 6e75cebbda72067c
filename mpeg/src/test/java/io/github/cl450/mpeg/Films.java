package io.github.cl450.mpeg;

import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import io.github.cl450.mpeg.testing.VideoWriter;
import io.github.cl450.mpeg.video.PictureType;
import java.nio.ByteBuffer;
import java.util.function.IntPredicate;

/** Small multiplexed films whose time stamps a test decides. */
final class Films {
  static final int PICTURES = 50;
  static final long PERIOD = 3600;

  /** At 48 kHz, 24 ms each. */
  static final int AUDIO_FRAMES = 83;

  private Films() {}

  /** Each picture's luminance is its number. A stamp of -1 is left out. */
  static byte[] film(long start, IntPredicate stamped) {
    return film(start, (picture, pts) -> stamped.test(picture) ? pts : -1);
  }

  interface Stamps {
    long of(int picture, long pts);
  }

  static byte[] film(long start, Stamps stamps) {
    SystemStreamWriter out = SystemStreamWriter.mpeg1();
    int frame = 0;
    for (int coded = 0; coded < PICTURES; coded++) {
      // Closed groups of five, coded I P B B B.
      int place = new int[] {0, 4, 1, 2, 3}[coded % 5];
      int shown = coded / 5 * 5 + place;
      VideoWriter video = new VideoWriter().sequence(16, 16).group(true);
      int header = place == 0 ? 0 : video.toBytes().length;
      byte[] bytes =
          Bytes.from(
              video
                  .flatPicture(
                      place == 0 ? PictureType.I : place == 4 ? PictureType.P : PictureType.B,
                      place,
                      shown)
                  .toBytes(),
              header);
      out.pack(wrap(start + coded * PERIOD - 20_000));
      out.packet(0xE0, bytes, stamps.of(shown, wrap(start + shown * PERIOD)), -1);
      for (; frame < AUDIO_FRAMES && frame * 2160L <= (coded + 1) * PERIOD; frame++) {
        out.packet(0xC0, silentFrame(), frame % 10 == 0 ? wrap(start + frame * 2160L) : -1, -1);
      }
    }
    return out.endCode().toBytes();
  }

  /** Layer II, 48 kHz, 32 kbit/s, mono, with no bits given to any subband. */
  private static byte[] silentFrame() {
    return ByteBuffer.allocate(96).putInt(0xFFFD14C0).array();
  }

  private static long wrap(long stamp) {
    return stamp & ((1L << 33) - 1);
  }
}
