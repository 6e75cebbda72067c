package io.github.cl450.mpeg.disc;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.source.Source;
import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Delivery;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A disc with two movies, a motion clip of two segments, and a still. */
final class SampleDisc {
  static final byte[] FIRST = stream(0xE0, 40);
  static final byte[] SECOND = stream(0xE0, 3);
  static final byte[] CLIP = stream(0xE0, 160);
  static final byte[] STILL = stream(0xE1, 5);

  private SampleDisc() {}

  private static byte[] stream(int streamId, int sectors) {
    byte[] data = Bytes.noise(sectors, sectors * 2276);
    return SystemStreamWriter.mpeg1().sectors(streamId, data, 0, 0, 0).toBytes();
  }

  /** A file of the disc that vcdimager made. */
  static byte[] fixture(String name) {
    return Fixtures.unzipped("disc/" + name);
  }

  static VideoCdWriter writer() {
    return new VideoCdWriter()
        .movie(FIRST, 7, 30)
        .movie(SECOND)
        .segmentItem(CLIP)
        .segmentItem(STILL);
  }

  static void assertWhole(Path path) throws IOException {
    try (Source source = Source.open(path)) {
      assertWhole(source);
      assertThat(source.warnings()).isEmpty();
    }
  }

  static void assertWhole(Source source) throws IOException {
    assertThat(source.isDisc()).isTrue();
    assertThat(source.movies())
        .extracting(Title::name)
        .containsExactly("AVSEQ01", "AVSEQ02", "ITEM0001");
    assertThat(source.stills()).extracting(Title::name).containsExactly("ITEM0003");
    assertStreams(source.movies(), FIRST, SECOND, CLIP);
    assertStreams(source.stills(), STILL);
    assertThat(source.movies().get(0).entryPoints()).containsExactly(0L, 7 * 2324L, 30 * 2324L);
    assertThat(source.movies().get(1).entryPoints()).containsExactly(0L);
  }

  static void assertStreams(List<Title> titles, byte[]... streams) throws IOException {
    assertThat(titles).hasSameSizeAs(streams);
    for (int i = 0; i < streams.length; i++) {
      assertThat(titles.get(i).bytes().size()).isEqualTo(streams[i].length);
      assertThat(Delivery.readAll(titles.get(i).bytes())).isEqualTo(streams[i]);
    }
  }
}
