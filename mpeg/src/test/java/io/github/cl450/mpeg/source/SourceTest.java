package io.github.cl450.mpeg.source;

import static io.github.cl450.mpeg.testing.Bytes.join;
import static io.github.cl450.mpeg.testing.Bytes.noise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.system.Layout;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Delivery;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SourceTest {
  private static final byte[] VIDEO = Fixtures.bytes("system/clip.m1v");
  private static final byte[] AUDIO = Fixtures.bytes("system/clip.mp2");
  private static final byte[] PACKS =
      SystemStreamWriter.mpeg1().sectors(0xE0, VIDEO, 0, 0, 0).toBytes();

  static Stream<Arguments> streams() {
    return Stream.of(
        Arguments.of("clip.m1v", Layout.VIDEO_ELEMENTARY),
        Arguments.of("clip.mp2", Layout.AUDIO_ELEMENTARY),
        Arguments.of("system.mpg", Layout.SYSTEM),
        Arguments.of("program.vob", Layout.PROGRAM),
        Arguments.of("transport.ts", Layout.TRANSPORT),
        Arguments.of("transport.m2ts", Layout.TRANSPORT));
  }

  private static Layout layoutOf(byte[] bytes) throws IOException {
    try (Source source = Source.open(ByteSources.of(bytes))) {
      return source.movies().get(0).layout();
    }
  }

  /** Opens the bytes under every delivery, and anew after each I/O error, as a user would. */
  private static void assertOpens(byte[] bytes, Layout layout, byte[] stream) throws IOException {
    for (Delivery delivery : Delivery.values()) {
      var input = delivery.of(bytes);
      while (true) {
        try (Source source = Source.open(input)) {
          assertThat(source.isDisc()).isFalse();
          assertThat(source.movies()).extracting(Title::layout).containsExactly(layout);
          assertThat(Delivery.readAll(source.movies().get(0).bytes())).isEqualTo(stream);
          break;
        } catch (Delivery.PassingError expected) {
          // The error came through as itself, not as a verdict on the input.
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("streams")
  void opensHoweverItArrives(String name, Layout layout) throws IOException {
    byte[] bytes = Fixtures.bytes("system/" + name);
    assertOpens(bytes, layout, bytes);
    try (Source source = Source.open(Fixtures.path("system/" + name))) {
      assertThat(source.files()).containsExactly(Fixtures.path("system/" + name));
    }
  }

  @ParameterizedTest
  @MethodSource("streams")
  void opensWhenCutAnywhere(String name, Layout layout) throws IOException {
    byte[] bytes = Fixtures.bytes("system/" + name);
    for (int cut = 0; cut < bytes.length / 2; cut += cut < 600 ? 1 : 37) {
      assertThat(layoutOf(Bytes.from(bytes, cut))).as("cut at %d", cut).isEqualTo(layout);
    }
  }

  @ParameterizedTest
  @MethodSource("streams")
  void opensAfterMegabytesOfZerosOrJunk(String name, Layout layout) throws IOException {
    byte[] bytes = Fixtures.bytes("system/" + name);
    assertThat(layoutOf(join(new byte[3_000_001], bytes))).isEqualTo(layout);
    assertThat(layoutOf(join(noise(1, 2_000_001), bytes))).isEqualTo(layout);
  }

  @ParameterizedTest
  @MethodSource("streams")
  void aPrefixGivesTheRightLayoutOrNone(String name, Layout layout) throws IOException {
    byte[][] copies = new byte[30][];
    Arrays.fill(copies, Fixtures.bytes("system/" + name));
    byte[] bytes = join(copies);
    for (int length = 0; length < 110_000; length += 1 + length / 8) {
      assertThat(LayoutProbe.detect(bytes, length, false)).isIn(layout, null);
    }
    assertThat(LayoutProbe.detect(bytes, 104 << 10, false)).isEqualTo(layout);
  }

  @Test
  void videoWithAChancePackHeaderIsStillElementary() throws IOException {
    byte[] pack = SystemStreamWriter.mpeg1().pack(0).toBytes();
    byte[] packet = Bytes.of("\0\0\1\340\0\100\017");
    assertThat(layoutOf(join(VIDEO, pack, VIDEO, packet, VIDEO)))
        .isEqualTo(Layout.VIDEO_ELEMENTARY);
  }

  @Test
  void packetsNeedNoPackHeader() throws IOException {
    byte[] packets = SystemStreamWriter.mpeg1().packet(0xE0, VIDEO).packet(0xC0, AUDIO).toBytes();
    assertOpens(packets, Layout.SYSTEM, packets);
  }

  @Test
  void audioIsTakenOutOfTagsAndWavFiles() throws IOException {
    byte[] tag = join(Bytes.of("ID3\4\0\0\0\1\0\0"), Arrays.copyOf(PACKS, 1 << 14));
    assertOpens(join(tag, AUDIO), Layout.AUDIO_ELEMENTARY, AUDIO);
    byte[] size = ByteBuffer.allocate(4).putInt(Integer.reverseBytes(AUDIO.length)).array();
    byte[] wav = join(Bytes.of("RIFF----WAVEfmt \2\0\0\0P\0data"), size, AUDIO, Bytes.of("LIST"));
    assertOpens(wav, Layout.AUDIO_ELEMENTARY, AUDIO);
    assertThat(LayoutProbe.detect(wav, wav.length, true)).isEqualTo(Layout.AUDIO_ELEMENTARY);
  }

  @Test
  void sectorFramingIsRemovedFromMovieFiles() throws IOException {
    VideoCdWriter disc = new VideoCdWriter().movie(PACKS);
    byte[] riff = disc.riffCdxa(1);
    byte[] mode2 = Bytes.from(disc.image(2336), 450 * 2336);
    for (byte[] file : List.of(riff, Bytes.from(riff, 44), Bytes.from(riff, 1001), mode2)) {
      for (Delivery delivery :
          List.of(Delivery.WHOLE, Delivery.ONE_BYTE_READS, Delivery.UNKNOWN_LENGTH)) {
        try (Source source = Source.open(delivery.of(file))) {
          assertThat(source.description()).isEqualTo(file == riff ? "RIFF/CDXA" : "raw CD sectors");
          var bytes = source.movies().get(0).bytes();
          // A pipe cannot look ahead for the empty sectors at the end.
          byte[] margin = new byte[bytes.seekable() ? 0 : 45 * 2324];
          assertThat(Delivery.readAll(bytes)).isEqualTo(join(PACKS, margin));
          assertThat(bytes.size()).isEqualTo(PACKS.length + margin.length);
        }
      }
    }
  }

  @Test
  void aPipeThatStartsInASectorIsStillSectors() throws IOException {
    byte[] riff = new VideoCdWriter().movie(join(PACKS, PACKS, PACKS)).riffCdxa(1);
    // Not 24 or 36: what starts with a pack or a packet is taken for a plain stream at once.
    for (int cut : new int[] {0, 1, 12, 17, 23, 25, 30, 37, 1000, 2351}) {
      try (Source source =
          Source.open(Delivery.UNKNOWN_LENGTH.of(Bytes.from(riff, 44 + 30 * 2352 + cut)))) {
        assertThat(source.description()).as("cut at %d", cut).isEqualTo("raw CD sectors");
      }
    }
  }

  static Stream<Arguments> foreign() {
    byte[] quiet = new byte[400_000];
    Random random = new Random(1);
    for (int i = 0; i < quiet.length; i += 2) {
      int sample = (int) (random.nextGaussian() * 600);
      quiet[i] = (byte) sample;
      quiet[i + 1] = (byte) (sample >> 8);
    }
    return Stream.of(
        Arguments.of("empty", new byte[0]),
        Arguments.of("MP4", join(Bytes.of("\0\0\0\030ftypisom"), VIDEO)),
        Arguments.of("AVI", join(Bytes.of("RIFF\0\0\0\0AVI LIST"), VIDEO)),
        Arguments.of("Matroska", join(Bytes.of("\032E\337\243"), VIDEO)),
        Arguments.of("BMP", join(Bytes.of("BM----\0\0\0\0"), AUDIO)),
        Arguments.of("ZIP", join(Bytes.of("PK\3\4"), PACKS)),
        Arguments.of("PCM", Bytes.of("RIFF----WAVEfmt \020\0\0\0\1\0\2\0")),
        Arguments.of("2048-byte", join(new byte[32768], Bytes.of("\1CD001"), PACKS)),
        Arguments.of("text", Bytes.of("Good morning\n".repeat(1000))),
        Arguments.of("cue sheet", Bytes.of("FILE a BINARY\nTRACK 1 AUDIO\nINDEX 1 0:0:0\n")),
        Arguments.of("no sequence header", Arrays.copyOfRange(VIDEO, 12, 2000)),
        Arguments.of("no MPEG-1", quiet),
        Arguments.of("no MPEG-1", noise(1, 100_000)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("foreign")
  void saysWhatElseItIsAndClosesIt(String what, byte[] bytes) {
    AtomicBoolean closed = new AtomicBoolean();
    InputStream stream =
        new ByteArrayInputStream(bytes) {
          @Override
          public void close() {
            closed.set(true);
          }
        };
    for (var input : List.of(ByteSources.of(bytes), ByteSources.of(stream))) {
      assertThatThrownBy(() -> Source.open(input))
          .isInstanceOf(MpegException.class)
          .hasMessageContaining(what)
          .hasMessageNotContaining("\n");
    }
    assertThat(closed).isTrue();
  }

  @Test
  void endlessZerosAreRefused() {
    InputStream zeros =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            Arrays.fill(into, offset, offset + length, (byte) 0);
            return length;
          }
        };
    assertThatThrownBy(() -> Source.open(ByteSources.of(zeros)))
        .isInstanceOf(MpegException.class)
        .hasMessage("there is nothing but zeros in its first 7 MiB");
  }
}
