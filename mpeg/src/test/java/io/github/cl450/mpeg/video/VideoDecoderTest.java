package io.github.cl450.mpeg.video;

import static io.github.cl450.mpeg.video.PictureType.B;
import static io.github.cl450.mpeg.video.PictureType.I;
import static io.github.cl450.mpeg.video.PictureType.P;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.testing.Decoded;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.VideoWriter;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VideoDecoderTest {
  @ParameterizedTest
  @CsvSource({
    "open-groups, 1, 100000", "open-groups, 1, 1", "open-groups, 2, 777", "open-groups, 7, 100000",
    "noise, 1, 4096", "noise, 3, 13", "motion, 1, 4096", "motion, 4, 3"
  })
  void givesFfmpegsPicturesAtAnyThreadsAndChunking(String name, int threads, int chunk)
      throws IOException {
    List<Decoded> pictures = Decoded.all(Fixtures.bytes("video/" + name + ".m1v"), threads, chunk);
    assertThat(pictures).extracting(Decoded::md5).isEqualTo(Decoded.reference(name));
    assertThat(pictures).noneMatch(Decoded::concealed);
  }

  @Test
  void givesTheLastPictureAtTheEndCodeWithoutWaiting() throws IOException {
    byte[] stream =
        new VideoWriter().sequence(352, 240).group(true).flatPicture(I, 0, 77).end().toBytes();
    try (VideoDecoder decoder = new VideoDecoder()) {
      decoder.write(stream, 0, stream.length);
      assertThat(Decoded.of(decoder.next()).y(351, 239)).isEqualTo(77);
    }
  }

  @ParameterizedTest
  @CsvSource({"false, '[30, 40, 50]'", "true, '[10, 20, 30, 40, 50]'"})
  void dropsLeadingBPicturesOnlyOfAnOpenFirstGroup(boolean closed, String expected)
      throws IOException {
    VideoWriter stream = new VideoWriter().sequence(16, 16).group(closed);
    stream
        .flatPicture(I, 2, 30)
        .flatPicture(B, 0, 10)
        .flatPicture(B, 1, 20)
        .flatPicture(P, 4, 50)
        .flatPicture(B, 3, 40);
    List<Decoded> pictures = Decoded.all(stream.toBytes());
    assertThat(pictures.stream().map(picture -> picture.y(0, 0)).toList()).hasToString(expected);
    assertThat(pictures).extracting(Decoded::timeUs).startsWith(0L, 40_000L, 80_000L);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void followsChangesOfSizeWithOrWithoutEndCodes(int threads) throws IOException {
    VideoWriter stream =
        new VideoWriter()
            .sequence(33, 17)
            .group(true)
            .flatPicture(I, 0, 1)
            .flatPicture(P, 1, 2)
            .end();
    stream.sequence(1, 1).group(true).flatPicture(I, 0, 3);
    stream
        .sequence(80, 48)
        .group(false)
        .flatPicture(I, 1, 4)
        .flatPicture(B, 0, 99)
        .flatPicture(P, 2, 5);
    assertThat(Decoded.all(stream.toBytes(), threads, 50))
        .extracting(
            picture ->
                picture.width()
                    + "x"
                    + picture.height()
                    + ":"
                    + picture.y(picture.width() - 1, picture.height() - 1))
        .containsExactly("33x17:1", "33x17:2", "1x1:3", "80x48:4", "80x48:5");
  }

  @Test
  void theFirstPictureDoesNotWaitForWorkForOtherThreads() throws IOException {
    byte[] stream =
        new VideoWriter().sequence(352, 240).group(true).flatPicture(I, 0, 77).end().toBytes();
    try (VideoDecoder decoder = new VideoDecoder(4)) {
      decoder.write(stream, 0, stream.length);
      assertThat(decoder.next()).isNotNull();
    }
  }

  @Test
  void decodesTheLargestPicture() throws IOException {
    Decoded picture =
        Decoded.all(
                new VideoWriter().sequence(4095, 4095).group(true).flatPicture(I, 0, 200).toBytes())
            .get(0);
    assertThat(picture.concealed()).isFalse();
    assertThat(picture.y(4094, 4094)).isEqualTo(200);
    assertThat(picture.chroma(1, 2047, 2047)).isEqualTo(128);
  }

  @Test
  void passesOverUserDataExtensionsAndExtraInformation() throws IOException {
    VideoWriter stream =
        new VideoWriter()
            .sequence(16, 16)
            .startCode(0xB5)
            .bits(0xFFFF, 16)
            .startCode(0xB2)
            .bits(0x4869, 16);
    stream.group(true).startCode(0xB2).bits(0x21, 8).picture(I, 0, false, 1);
    for (int i = 0; i < 40; i++) {
      stream.code("1").bits(0xA5, 8);
    }
    stream
        .code("0")
        .startCode(0xB2)
        .bits(0x7F, 8)
        .startCode(1)
        .bits(9, 5)
        .code("1 11110000 1 00000000 0")
        .resetDc();
    stream.code("1 1").flatBlocks(66, 1, 255);
    Decoded picture = Decoded.all(stream.toBytes()).get(0);
    assertThat(List.of(picture.y(9, 9), picture.chroma(0, 0, 0), picture.chroma(1, 0, 0)))
        .containsExactly(66, 1, 255);
  }

  @ParameterizedTest
  @CsvSource({"1, 41708", "4, 33367", "8, 16667", "9, 66667", "0, 33367", "15, 33367"})
  void timesPicturesByAnyRateCode(int code, long periodUs) throws IOException {
    VideoWriter stream =
        new VideoWriter()
            .sequence(16, 16, code, null, null)
            .group(true)
            .flatPicture(I, 0, 1)
            .flatPicture(P, 1, 2);
    assertThat(Decoded.all(stream.toBytes()))
        .extracting(Decoded::timeUs)
        .containsExactly(0L, periodUs);
  }

  @Test
  void countsOnAndBackFromAStamp() throws IOException {
    byte[] stream =
        new VideoWriter()
            .sequence(16, 16)
            .group(true)
            .flatPicture(I, 1, 2)
            .flatPicture(B, 0, 1)
            .flatPicture(P, 2, 3)
            .toBytes();
    try (VideoDecoder decoder = new VideoDecoder()) {
      decoder.stamp(5_000_000);
      decoder.write(stream, 0, stream.length);
      decoder.end();
      assertThat(List.of(decoder.next().timeUs(), decoder.next().timeUs(), decoder.next().timeUs()))
          .containsExactly(4_960_000L, 5_000_000L, 5_040_000L);
    }
  }

  @Test
  void refusesMpeg2ByName() {
    assertThatThrownBy(() -> Decoded.all(Fixtures.bytes("video/mpeg2.m2v")))
        .isInstanceOf(MpegException.class)
        .hasMessageContaining("MPEG-2");
  }

  @Test
  void startsAfreshAfterAReset() throws IOException {
    byte[] stream = Fixtures.bytes("video/open-groups.m1v");
    try (VideoDecoder decoder = new VideoDecoder(3)) {
      for (int round = 0; round < 20; round++) {
        decoder.write(stream, 0, stream.length);
        decoder.end();
        for (int i = 0; i <= round; i++) {
          assertThat(Decoded.of(decoder.next()).md5())
              .isEqualTo(Decoded.reference("open-groups").get(i));
        }
        decoder.reset();
      }
    }
  }

  @Test
  void leavesNoThreadBehind() throws IOException {
    byte[] stream = Fixtures.bytes("video/open-groups.m1v");
    try (VideoDecoder decoder = new VideoDecoder(4)) {
      decoder.write(stream, 0, stream.length);
      decoder.end();
      assertThat(decoder.next()).isNotNull();
      assertThat(ownThreads()).isNotEmpty();
    }
    assertThat(ownThreads()).isEmpty();
  }

  private static List<String> ownThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.startsWith("cl450"))
        .toList();
  }
}
