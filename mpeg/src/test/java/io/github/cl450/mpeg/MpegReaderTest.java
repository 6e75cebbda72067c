package io.github.cl450.mpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Decoded;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import io.github.cl450.mpeg.testing.VideoWriter;
import io.github.cl450.mpeg.video.Picture;
import io.github.cl450.mpeg.video.PictureType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MpegReaderTest {
  private static final byte[] FILM = Fixtures.bytes("video/film.mpg");

  @Test
  void opensAPathBytesAChannelAndAStreamAlike() throws IOException {
    Path path = Fixtures.path("video/film.mpg");
    for (MpegReader reader :
        List.of(
            MpegReader.open(path),
            MpegReader.open(FILM),
            MpegReader.open(FileChannel.open(path)),
            MpegReader.open(Channels.newChannel(new ByteArrayInputStream(FILM))),
            MpegReader.open(new ByteArrayInputStream(FILM)))) {
      try (reader) {
        assertThat(Decoded.all(reader))
            .extracting(Decoded::md5)
            .isEqualTo(Decoded.reference("film"));
        assertThat(reader.nextAudio().channels()).isEqualTo(1);
        assertThat(reader.warnings()).isEmpty();
      }
    }
  }

  @Test
  void summarisesWithoutDecodingWhatDecodingGives() throws IOException {
    try (MpegReader reader = MpegReader.open(FILM)) {
      List<StreamSummary> streams = reader.track().summary().streams();
      StreamSummary video =
          streams.stream().filter(stream -> stream.video() != null).findFirst().orElseThrow();
      List<Decoded> pictures = Decoded.all(reader);
      assertThat(video.frames()).isEqualTo(pictures.size());
      assertThat(video.video().bPictures())
          .isEqualTo(pictures.stream().filter(p -> p.type() == PictureType.B).count());
      assertThat(video.startUs()).isEqualTo(pictures.get(0).timeUs());
      assertThat(video.endUs() - video.startUs()).isCloseTo(2_002_000, within(12L));
      assertThat(reader.track().streams())
          .extracting(StreamInfo::codec)
          .containsExactlyInAnyOrder("MPEG-1 video", "MPEG audio Layer II");
    }
  }

  @Test
  void picksAStreamAndForAStillTheLargest() throws IOException {
    SystemStreamWriter still = SystemStreamWriter.mpeg1();
    for (int id : new int[] {0xE1, 0xE2}) {
      int size = id == 0xE1 ? 16 : 32;
      still.sectors(
          id,
          new VideoWriter()
              .sequence(size, size)
              .group(true)
              .flatPicture(PictureType.I, 0, 9)
              .end()
              .toBytes(),
          0,
          3600,
          -1);
    }
    try (MpegFile disc =
        MpegFile.open(new VideoCdWriter().movie(FILM).segmentItem(still.toBytes()).image(2352))) {
      Track track = disc.stills().get(0);
      assertThat(track.openReader().nextPicture().width()).isEqualTo(32);
      assertThat(track.openReader(ReadOptions.DEFAULT.withVideoStream(0xE1)).nextPicture().width())
          .isEqualTo(16);
      assertThat(track.openReader(ReadOptions.DEFAULT.withVideoStream(0xE5)).nextPicture())
          .isNull();
    }
  }

  @Test
  void givesADiscsEntryPointsAsTimes() throws IOException {
    SystemStreamWriter movie = SystemStreamWriter.mpeg1();
    for (int i = 0; i < 6; i++) {
      byte[] picture =
          new VideoWriter().sequence(16, 16).group(true).flatPicture(PictureType.I, 0, i).toBytes();
      movie.sectors(0xE0, picture, 3600L * i, 3600L * (i + 1), -1);
    }
    try (MpegFile disc = MpegFile.open(new VideoCdWriter().movie(movie.toBytes(), 4).image(2352))) {
      assertThat(disc.tracks().get(0).summary().entryPointsUs()).containsExactly(0L, 160_000L);
    }
  }

  @Test
  void givesLayer3BesideTheVideo() throws IOException {
    try (MpegReader reader = MpegReader.open(Fixtures.path("video/layer3.mpg"))) {
      assertThat(Decoded.all(reader)).hasSize(10);
      assertThat(reader.warnings()).isEmpty();
      assertThat(reader.nextAudio().header().layer()).isEqualTo(3);
      assertThat(reader.track().streams())
          .extracting(StreamInfo::codec)
          .contains("MPEG audio Layer III");
    }
  }

  @ParameterizedTest
  @CsvSource({"video/mpeg2.m2v, MPEG-2", "system/h264-ac3.ts, H.264"})
  void refusesOtherVideoByName(String name, String codec) throws IOException {
    try (MpegReader reader = MpegReader.open(Fixtures.path(name))) {
      assertThatThrownBy(reader::nextPicture)
          .isInstanceOf(MpegException.class)
          .hasMessageContaining(codec);
    }
  }

  @Test
  void opensAStreamWhoseOnlySequenceStartCodeIsRuined() throws IOException {
    byte[] stream =
        new VideoWriter().sequence(352, 288).group(true).flatPicture(PictureType.I, 0, 9).toBytes();
    stream[2] = 0x41;
    try (MpegReader reader = MpegReader.open(stream)) {
      assertThat(reader.nextPicture().height()).isEqualTo(288);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "video/film.mpg, 1",
    "video/film.mpg, 5000",
    "video/open-groups.m1v, 99",
    "system/transport.ts, 1000",
    "audio/mono-44k.mp2, 7"
  })
  void pushingGivesWhatPullingDoes(String name, int chunk) throws IOException {
    byte[] input = Bytes.join(Fixtures.bytes(name), Fixtures.bytes(name), Fixtures.bytes(name));
    List<Decoded> pictures = new ArrayList<>();
    List<String> audio = new ArrayList<>();
    try (PushDecoder decoder = new PushDecoder()) {
      for (int at = 0, length = 1; length > 0; at += length) {
        length = Math.min(chunk, input.length - at);
        decoder.write(input, at, length);
        if (length == 0) {
          decoder.end();
        }
        for (Picture picture; (picture = decoder.nextPicture()) != null; ) {
          pictures.add(Decoded.of(picture));
        }
        for (AudioBlock block; (block = decoder.nextAudio()) != null; ) {
          audio.add(describe(block));
        }
      }
    }
    try (MpegReader reader = MpegReader.open(input)) {
      assertThat(pictures.size() + audio.size()).isPositive();
      assertThat(pictures).isEqualTo(Decoded.all(reader));
      for (String block : audio) {
        assertThat(describe(reader.nextAudio())).isEqualTo(block);
      }
      assertThat(reader.nextAudio()).isNull();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void allocatesNothingPerPicture(int threads) throws IOException {
    byte[][] copies = new byte[60][];
    Arrays.fill(copies, Fixtures.bytes("video/open-groups.m1v"));
    var memory = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (MpegFile file = MpegFile.open(Bytes.join(copies));
        MpegReader reader =
            file.tracks().get(0).openReader(ReadOptions.DEFAULT.withThreads(threads))) {
      // Buffers grow at first, and the JIT allocates now and then: one quiet stretch is the proof.
      long least = Long.MAX_VALUE;
      for (int stretch = 0; stretch < 14; stretch++) {
        long before = memory.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 200; i++) {
          Objects.requireNonNull(reader.nextPicture());
        }
        least = Math.min(least, memory.getCurrentThreadAllocatedBytes() - before);
      }
      assertThat(least).isZero();
    }
  }

  @Property(tries = 100, seed = "11172")
  void aCorruptMultiplexStillReadsAndSeeksInOrder(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] damaged = Bytes.join(FILM, FILM);
    for (int left = 1 << random.nextInt(8); left > 0; left--) {
      // Often in the headers at the start of a pack.
      int at =
          2048 * (2 + random.nextInt(damaged.length / 2048 - 2))
              + random.nextInt(random.nextBoolean() ? 32 : 2048);
      damaged[at] ^= (byte) (1 << random.nextInt(8));
    }
    try (MpegReader reader = MpegReader.open(damaged)) {
      List<Decoded> all = Decoded.all(reader);
      assertThat(all).hasSizeGreaterThan(40).extracting(Decoded::timeUs).isSorted();
      int target = random.nextInt(all.size());
      reader.seek(all.get(target).timeUs());
      assertThat(Decoded.of(reader.nextPicture())).isEqualTo(all.get(target));
    }
  }

  private static String describe(AudioBlock block) {
    return block.timeUs() + ":" + Arrays.hashCode(Arrays.copyOf(block.samples(), block.length()));
  }

  @Test
  void copiesOutliveTheReader() throws IOException {
    Picture picture;
    Decoded seen;
    AudioBlock block;
    short[] heard;
    try (MpegReader reader = MpegReader.open(Fixtures.bytes("system/system.mpg"))) {
      Picture first = reader.nextPicture();
      seen = Decoded.of(first);
      picture = first.copy();
      AudioBlock sound = reader.nextAudio();
      heard = sound.samples().clone();
      block = sound.copy();
      assertThat(Decoded.all(reader)).hasSizeGreaterThan(8).doesNotContain(seen);
      assertThat(reader.nextAudio().samples()).isNotEqualTo(heard);
    }
    assertThat(Decoded.of(picture)).isEqualTo(seen);
    assertThat(block.samples()).isEqualTo(heard);
  }

  @Test
  void aRefusalHasAKindAndNoCommandLine() {
    Map<MpegException.Kind, byte[]> inputs =
        Map.of(
            MpegException.Kind.NOT_MPEG,
            Bytes.of("a letter, and no film\n".repeat(20)),
            MpegException.Kind.OTHER_CODEC,
            Fixtures.bytes("foreign/h264.mpg"),
            MpegException.Kind.OTHER_CONTAINER,
            Bytes.of("RIFF\0\0\0\0AVI LIST" + "\0".repeat(100)));
    inputs.forEach(
        (kind, bytes) ->
            assertThatThrownBy(() -> Decoded.all(MpegReader.open(bytes)))
                .isInstanceOfSatisfying(
                    MpegException.class, refusal -> assertThat(refusal.kind()).isEqualTo(kind))
                .hasMessageNotContaining("ffmpeg"));
  }
}
