package io.github.cl450.app.output;

import io.github.cl450.app.io.OutputFile;
import io.github.cl450.mpeg.video.VideoFormat;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** Writes planar frames as {@code y4m}, as {@code yuv}, or as a line of {@code md5} each. */
final class RawVideo implements FrameSink {
  private static final byte[] FRAME = "FRAME\n".getBytes(StandardCharsets.US_ASCII);
  private static final byte[] DIGITS = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);

  private final Destination destination;
  private final byte[] line = new byte[33];
  private @Nullable MessageDigest md5;

  RawVideo(Destination destination) {
    this.destination = destination;
  }

  @Override
  public void begin(VideoFormat format) throws IOException {
    header(
        format.width(),
        format.height(),
        format.rateNumerator(),
        format.rateDenominator(),
        format.pixelAspectRatio(),
        "420jpeg");
  }

  /** Comes before the first frame. Only {@code y4m} has a header. */
  void header(
      int width,
      int height,
      int rateNumerator,
      int rateDenominator,
      double pixelAspectRatio,
      String chroma)
      throws IOException {
    if (destination.format() == Format.Y4M) {
      // The standard gives a pixel's height, to four decimal places.
      int pixelHeight = (int) Math.round(10_000 / pixelAspectRatio);
      int common = BigInteger.valueOf(pixelHeight).gcd(BigInteger.valueOf(10_000)).intValue();
      String header =
          "YUV4MPEG2 W"
              + width
              + " H"
              + height
              + " F"
              + rateNumerator
              + ":"
              + rateDenominator
              + " Ip A"
              + 10_000 / common
              + ":"
              + pixelHeight / common
              + " C"
              + chroma
              + " XCOLORRANGE=LIMITED\n";
      destination.stream().write(header.getBytes(StandardCharsets.US_ASCII));
    }
  }

  @Override
  public void frame(byte[] bytes, int length) throws IOException {
    OutputFile out = destination.stream();
    if (destination.format() == Format.MD5) {
      out.write(digest(bytes, length));
      return;
    }
    if (destination.format() == Format.Y4M) {
      out.write(FRAME);
    }
    out.write(bytes, 0, length);
  }

  private byte[] digest(byte[] bytes, int length) {
    try {
      md5 = md5 == null ? MessageDigest.getInstance("MD5") : md5;
      md5.update(bytes, 0, length);
      md5.digest(line, 16, 16);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java has no MD5", e);
    }
    for (int i = 0; i < 16; i++) {
      int value = line[16 + i];
      line[2 * i] = DIGITS[(value >> 4) & 15];
      line[2 * i + 1] = DIGITS[value & 15];
    }
    line[32] = '\n';
    return line;
  }
}
