package io.github.cl450.mpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Decoded;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import io.github.cl450.mpeg.testing.VideoWriter;
import io.github.cl450.mpeg.video.PictureType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static final byte[] PICTURE =
      new VideoWriter().sequence(16, 16).group(true).flatPicture(PictureType.I, 0, 50).toBytes();

  @Test
  void anEndlessSliceIsRefusedByEveryReader() throws IOException {
    try (MpegReader reader = MpegReader.open(endless(PICTURE, 0x55))) {
      meetsTheJunkLimit(() -> countPictures(reader));
    }
    try (MpegFile file = MpegFile.open(endless(PICTURE, 0x55))) {
      meetsTheJunkLimit(file.tracks().get(0)::summary);
    }
    try (MpegFile file = MpegFile.open(endless(PICTURE, 0x55))) {
      CodedVideoReader coded = file.tracks().get(0).openCodedVideo(ReadOptions.DEFAULT);
      meetsTheJunkLimit(
          () -> {
            while (coded.next()) {
              assertThat(coded.length()).isPositive();
            }
          });
    }
  }

  @Test
  void endlessZerosAfterAMultiplexAreRefused() throws IOException {
    try (MpegReader reader = MpegReader.open(endless(Fixtures.bytes("video/film.mpg"), 0))) {
      meetsTheJunkLimit(() -> countPictures(reader));
    }
  }

  @Test
  void eachPictureStartsTheJunkCountAfresh() throws IOException {
    byte[] padded = Arrays.copyOf(PICTURE, 8 << 20);
    InputStream pipe = InputStream.nullInputStream();
    for (int i = 0; i < 20; i++) {
      pipe = new SequenceInputStream(pipe, new ByteArrayInputStream(padded));
    }
    try (MpegReader reader = MpegReader.open(pipe)) {
      assertThat(countPictures(reader)).isEqualTo(20);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void hugePicturesWithoutDataAreRefusedAfterEight(int threads) throws IOException {
    VideoWriter video = new VideoWriter().sequence(4095, 4095).group(true);
    for (int i = 0; i < 1000; i++) {
      video.picture(PictureType.I, i).slice(0, 8).code("1 1").flatBlocks(50, 128, 128);
    }
    try (MpegFile file = MpegFile.open(video.toBytes());
        MpegReader reader =
            file.tracks().get(0).openReader(ReadOptions.DEFAULT.withThreads(threads))) {
      for (int i = 0; i < 8; i++) {
        assertThat(reader.nextPicture()).isNotNull();
      }
      assertThatThrownBy(reader::nextPicture)
          .isInstanceOf(MpegException.class)
          .hasMessageContaining("4095x4095");
    }
  }

  @Test
  void aThinnedIndexStillSeeksExactly() throws IOException {
    // A new sequence header for each picture makes the access points costly.
    byte[] wider =
        new VideoWriter().sequence(32, 16).group(true).flatPicture(PictureType.I, 0, 50).toBytes();
    byte[][] pairs = new byte[20_000][];
    Arrays.fill(pairs, Bytes.join(PICTURE, wider));
    try (MpegReader reader = MpegReader.open(Bytes.join(pairs))) {
      assertThat(reader.durationUs()).isEqualTo(40_000 * 40_000L);
      assertThat(reader.seekToIPicture(40_000)).isZero();
      reader.seek(40_000);
      assertThat(reader.nextPicture().timeUs()).isEqualTo(40_000);
    }
  }

  @Test
  void aFileWhoseStampsOverfillTheIndexStillSeeksExactly() throws IOException {
    // Each stamp comes twice and is ignored the second time, which takes two entries.
    SystemStreamWriter out = SystemStreamWriter.mpeg1().pack(0);
    byte[] filler = {0};
    for (int picture = 0; picture < 300; picture++) {
      long pts = picture * 7200L;
      out.packet(0xE0, PICTURE, pts, -1);
      for (int i = 0; i < 2000; i++) {
        out.packet(0xE0, filler, pts + i / 2, -1);
      }
    }
    try (MpegReader reader = MpegReader.open(out.toBytes())) {
      for (int first : new int[] {250, 290}) {
        reader.seek(first * 80_000L);
        assertThat(Decoded.all(reader))
            .extracting(Decoded::timeUs)
            .isEqualTo(LongStream.range(first, 300).mapToObj(i -> i * 80_000).toList());
      }
    }
  }

  private static void meetsTheJunkLimit(ThrowingCallable reading) {
    assertThatThrownBy(reading).isInstanceOf(MpegException.class).hasMessageContaining("128 MiB");
  }

  private static int countPictures(MpegReader reader) throws IOException {
    int count = 0;
    while (reader.nextPicture() != null) {
      count++;
    }
    return count;
  }

  private static InputStream endless(byte[] start, int filler) {
    InputStream rest =
        new InputStream() {
          @Override
          public int read() {
            return filler;
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            Arrays.fill(into, offset, offset + length, (byte) filler);
            return length;
          }
        };
    return new SequenceInputStream(new ByteArrayInputStream(start), rest);
  }
}
