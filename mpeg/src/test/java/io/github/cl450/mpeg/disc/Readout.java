package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.testing.VideoCdWriter.USER_BYTES;

import io.github.cl450.mpeg.Loss;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.source.Source;
import io.github.cl450.mpeg.testing.Delivery;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A title after it has been read to its end.
 *
 * @param packs its pieces of 2324 bytes, without those that are all zeros
 */
record Readout(List<ByteBuffer> packs, List<Loss> losses) {
  static Readout of(ByteSource title) throws IOException {
    return new Readout(packsOf(Delivery.readAll(title)), title.losses());
  }

  static Readout ofFirstMovie(ByteSource input) throws IOException {
    try (Source source = Source.open(input)) {
      return of(source.movies().get(0).bytes());
    }
  }

  static Readout ofFirstMovie(byte[] input) throws IOException {
    return ofFirstMovie(ByteSources.of(input));
  }

  static List<ByteBuffer> packsOf(byte[] stream) {
    List<ByteBuffer> packs = new ArrayList<>();
    for (int at = 0; at < stream.length; at += USER_BYTES) {
      byte[] pack = Arrays.copyOfRange(stream, at, at + USER_BYTES);
      if (!Arrays.equals(pack, new byte[USER_BYTES])) {
        packs.add(ByteBuffer.wrap(pack));
      }
    }
    return packs;
  }

  /** A stream's packs, but for those from {@code first} to before {@code end}. */
  static List<ByteBuffer> packsWithout(byte[] stream, int first, int end) {
    List<ByteBuffer> packs = packsOf(stream);
    packs.subList(first, end).clear();
    return packs;
  }

  /** The descriptions, without their times. */
  List<String> said() {
    return losses.stream().map(loss -> loss.description().replaceAll(", about .*", "")).toList();
  }
}
