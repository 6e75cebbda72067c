package io.github.cl450.mpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.VideoWriter;
import io.github.cl450.mpeg.video.PictureType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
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
      meetsTheGapLimit(() -> countPictures(reader));
    }
    try (MpegFile file = MpegFile.open(endless(PICTURE, 0x55))) {
      meetsTheGapLimit(file.tracks().get(0)::summary);
    }
    try (MpegFile file = MpegFile.open(endless(PICTURE, 0x55))) {
      CodedVideoReader coded = file.tracks().get(0).openCodedVideo(ReadOptions.DEFAULT);
      meetsTheGapLimit(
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
      meetsTheGapLimit(() -> countPictures(reader));
    }
  }

  @Test
  void eachPictureStartsTheGapAfresh() throws IOException {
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
    // A new sequence header for each picture makes the keys costly.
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

  private static void meetsTheGapLimit(ThrowingCallable reading) {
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
