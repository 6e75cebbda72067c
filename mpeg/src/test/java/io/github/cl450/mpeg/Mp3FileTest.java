package io.github.cl450.mpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.audio.Streams;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** MP3 files as they are found: with an encoder's header, tags and junk. */
class Mp3FileTest {
  /** 3,456 samples went into it. */
  private static final byte[] FILE = Fixtures.bytes("audio/layer3-44100.mp3");

  /** 66,150 samples went into it, through FFmpeg. */
  private static final byte[] LONG = Fixtures.bytes("audio/gapless.mp3");

  private static int[] rest(MpegReader reader) throws IOException {
    PcmReader pcm = reader.openPcm(0, 0, PcmReader.Timing.TIME_LINE);
    short[] samples = new short[400_000];
    int count = pcm.read(samples, 0, samples.length / 2) * pcm.channels();
    return IntStream.range(0, count).map(i -> samples[i]).toArray();
  }

  @Test
  void isAsLongAsWhatWentIntoTheEncoder() throws IOException {
    try (MpegReader reader = MpegReader.open(FILE);
        MpegReader ffmpegs = MpegReader.open(LONG)) {
      assertThat(reader.durationUs()).isEqualTo(3456 * 1_000_000L / 44_100);
      Streams.assertClose(rest(reader), Streams.reference("audio/layer3-44100.pcm"));
      ffmpegs.track().streams();
      assertThat(rest(ffmpegs)).hasSize(66_150);
      assertThat(ffmpegs.durationUs()).isEqualTo(1_500_000);
    }
  }

  @Test
  void anOptionKeepsEverySample() throws IOException {
    try (MpegReader reader = MpegReader.open(FILE, ReadOptions.DEFAULT.withPadding())) {
      assertThat(reader.durationUs()).isEqualTo(4608 * 1_000_000L / 44_100);
      Streams.assertClose(rest(reader), Streams.reference("audio/layer3-44100-padded.pcm"));
    }
  }

  /** Each of the joined files has a header of its own. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSeekGivesWhatReadingFromTheStartDoes(boolean padded) throws IOException {
    ReadOptions options = padded ? ReadOptions.DEFAULT.withPadding() : ReadOptions.DEFAULT;
    try (MpegReader reader = MpegReader.open(Bytes.join(LONG, LONG), options)) {
      int[] all = rest(reader);
      assertThat(all.length == 2 * 66_150).isNotEqualTo(padded);
      for (int tenths = 29; tenths >= 0; tenths--) {
        reader.seek(100_000L * tenths);
        assertThat(rest(reader))
            .as("%d tenths", tenths)
            .isEqualTo(Arrays.copyOfRange(all, 4410 * tenths, all.length));
      }
    }
  }

  @Test
  void aPipeAndPushedBytesGiveTheSame() throws IOException {
    try (MpegReader piped = MpegReader.open(new ByteArrayInputStream(LONG));
        PushDecoder pushed = new PushDecoder()) {
      assertThat(rest(piped)).hasSize(66_150);
      pushed.write(LONG, 0, LONG.length);
      pushed.end();
      long samples = 0;
      for (AudioBlock block; (block = pushed.nextAudio()) != null; samples += block.length()) {
        assertThat(block.timeUs()).isEqualTo(samples * 1_000_000 / 44_100);
      }
      assertThat(samples).isEqualTo(66_150);
    }
  }

  @Test
  void aFileThatIsCutShortLosesOnlyItsDelay() throws IOException {
    try (MpegReader reader = MpegReader.open(Arrays.copyOf(LONG, LONG.length / 2))) {
      assertThat((rest(reader).length + 1105) % 1152).isZero();
    }
  }

  @Test
  void theBitRateLeavesOutTagsAndTheHeaderFrame() throws IOException {
    try (MpegFile file = MpegFile.open(Bytes.join(FILE, Streams.id3v2(new byte[5000])))) {
      assertThat(file.firstTrack().summary().streams().get(0).meanBitRate()).isEqualTo(128_000);
    }
  }

  @Test
  void aFileThatEndsInItsTagIsToldSo() {
    byte[] tag = Streams.id3v2(Bytes.noise(1, 9000));
    assertThatThrownBy(() -> MpegFile.open(Arrays.copyOf(tag, 4000)))
        .hasMessageContainingAll("cut short in its ID3 tag", "4000", "9010");
    assertThatThrownBy(() -> MpegFile.open(new ByteArrayInputStream(tag, 0, 4000)))
        .hasMessageContaining("ID3 tag");
    byte[] version1 = Arrays.copyOf(Bytes.of("TAGTitle"), 128);
    for (byte[] file :
        List.of(tag, Arrays.copyOf(tag, 9400), Bytes.join(tag, version1), version1)) {
      assertThatThrownBy(() -> MpegFile.open(file))
          .hasMessage("this file has an ID3 tag, but no sound");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2000, 100_000})
  void aShortFileBetweenJunkOpens(int junk) throws IOException {
    byte[] frames = Fixtures.bytes("audio/stereo-44k.mp2");
    try (MpegReader reader =
        MpegReader.open(Bytes.join(Bytes.noise(1, junk), frames, Bytes.noise(2, junk)))) {
      Streams.assertClose(rest(reader), Streams.reference("audio/stereo-44k.pcm"));
    }
  }
}
