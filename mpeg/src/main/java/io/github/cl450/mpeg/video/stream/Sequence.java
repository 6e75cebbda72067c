package io.github.cl450.mpeg.video.stream;

import io.github.cl450.mpeg.video.VideoFormat;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;

/** A sequence header that is in force, and never changes, with what follows from it. */
public record Sequence(SequenceHeader header, VideoFormat format, long period) {
  /** By picture_rate code. 9 is Xing's, 10 to 13 are libmpeg3's; 0 has no meaning. */
  private static final int[] RATES = {
    0, 24000, 24, 25, 30000, 30, 50, 60000, 60, 15, 5, 10, 12, 15, 0, 0
  };

  /** A pixel's height over its width, by pel_aspect_ratio code. */
  private static final double[] PEL_SHAPES = {
    1, 1, 0.6735, 0.7031, 0.7615, 0.8055, 0.8437, 0.8935, 0.9157, 0.9815, 1.0255, 1.0695, 1.0950,
    1.1575, 1.2015, 1
  };

  private static final int VARIABLE_BIT_RATE = 0x3FFFF;

  static boolean hasRate(SequenceHeader header) {
    return RATES[header.pictureRate] != 0;
  }

  static Sequence of(SequenceHeader source) {
    SequenceHeader header = new SequenceHeader();
    header.copyFrom(source);
    int numerator =
        hasRate(header) ? RATES[header.pictureRate] : header.verticalSize % 144 == 0 ? 25 : 30000;
    int denominator = numerator > 1000 ? 1001 : 1;
    VideoFormat format =
        new VideoFormat(
            header.horizontalSize,
            header.verticalSize,
            1 / PEL_SHAPES[header.pelAspectRatio],
            numerator,
            denominator,
            header.bitRate == VARIABLE_BIT_RATE ? 0 : 400 * header.bitRate,
            2048 * header.vbvBufferSize,
            header.constrainedParameters);
    return new Sequence(header, format, Ticks.PER_SECOND * denominator / numerator);
  }
}
