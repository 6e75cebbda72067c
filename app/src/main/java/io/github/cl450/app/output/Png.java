package io.github.cl450.app.output;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** PNG files, made in memory: ImageIO would otherwise go through a temporary file of its own. */
public final class Png {
  /** The signature and the IHDR chunk. */
  private static final int HEADER_BYTES = 33;

  /** The standard gives a pixel's shape to four decimal places. */
  private static final int PIXELS_DOWN = 10_000;

  private Png() {}

  public static byte[] encode(BufferedImage image) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
    return bytes.toByteArray();
  }

  /** The same, with a pHYs chunk that gives a pixel's width over its height. */
  static byte[] encode(BufferedImage image, double pixelAspectRatio) throws IOException {
    byte[] plain = encode(image);
    int across = (int) Math.round(PIXELS_DOWN / pixelAspectRatio);

    // A unit of 0 makes the two counts a mere ratio.
    ByteBuffer chunk = ByteBuffer.allocate(13).put("pHYs".getBytes(StandardCharsets.US_ASCII));
    chunk.putInt(across).putInt(PIXELS_DOWN).put((byte) 0);
    CRC32 crc = new CRC32();
    crc.update(chunk.array());
    return ByteBuffer.allocate(plain.length + chunk.capacity() + 8)
        .put(plain, 0, HEADER_BYTES)
        .putInt(chunk.capacity() - 4)
        .put(chunk.array())
        .putInt((int) crc.getValue())
        .put(plain, HEADER_BYTES, plain.length - HEADER_BYTES)
        .array();
  }
}
