package io.github.cl450.mpeg.testing;

import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.video.Picture;
import io.github.cl450.mpeg.video.PictureType;
import io.github.cl450.mpeg.video.VideoDecoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** A copy of a picture that outlives its decoder. */
public record Decoded(
    int width,
    int height,
    PictureType type,
    long timeUs,
    boolean concealed,
    String md5,
    ByteBuffer planes) {

  public static Decoded of(Picture picture) {
    byte[] planes =
        new byte
            [picture.width() * picture.height() + 2 * picture.cb().width() * picture.cb().height()];
    picture.cr().copyTo(planes, picture.cb().copyTo(planes, picture.y().copyTo(planes, 0)));
    return new Decoded(
        picture.width(),
        picture.height(),
        picture.type(),
        picture.timeUs(),
        picture.concealed(),
        md5(planes),
        ByteBuffer.wrap(planes));
  }

  /** Decodes a whole elementary stream. */
  public static List<Decoded> all(byte[] stream) throws IOException {
    return all(stream, 1, Integer.MAX_VALUE);
  }

  public static List<Decoded> all(byte[] stream, int threads, int chunk) throws IOException {
    List<Decoded> pictures = new ArrayList<>();
    try (VideoDecoder decoder = new VideoDecoder(threads)) {
      for (int at = 0, length = 1; length > 0; at += length) {
        length = Math.min(chunk, stream.length - at);
        decoder.write(stream, at, length);
        if (length == 0) {
          decoder.end();
        }
        for (Picture picture; (picture = decoder.next()) != null; ) {
          pictures.add(of(picture));
        }
      }
    }
    return pictures;
  }

  /** Reads the pictures that are left. */
  public static List<Decoded> all(MpegReader reader) throws IOException {
    List<Decoded> pictures = new ArrayList<>();
    for (Picture picture; (picture = reader.nextPicture()) != null; ) {
      pictures.add(of(picture));
    }
    return pictures;
  }

  /** The digests that FFmpeg gave for a fixture under {@code video/}. */
  public static List<String> reference(String name) throws IOException {
    return Files.readAllLines(Fixtures.path("video/" + name + ".md5"));
  }

  public static String md5(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  public int y(int x, int row) {
    return planes.get(row * width + x) & 0xFF;
  }

  /** Component 0 is Cb, and 1 is Cr. */
  public int chroma(int component, int x, int row) {
    int columns = (width + 1) / 2;
    return planes.get(width * height + (component * ((height + 1) / 2) + row) * columns + x) & 0xFF;
  }
}
