package io.github.cl450.sound;

import static io.github.cl450.sound.Sounds.assertWithin;
import static io.github.cl450.sound.Sounds.decode;
import static io.github.cl450.sound.Sounds.open;
import static io.github.cl450.sound.Sounds.reference;
import static io.github.cl450.sound.Sounds.repeat;
import static io.github.cl450.sound.Sounds.samples;
import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionTest {
  private static final String STEREO = "audio/stereo-44k.mp2";
  private static final String MONO = "audio/mono-44k.mp2";

  @TempDir Path folder;

  private static AudioInputStream convert(AudioFormat target, String fixture) throws Exception {
    AudioInputStream coded = open(fixture);
    assertThat(AudioSystem.isConversionSupported(target, coded.getFormat())).isTrue();
    return AudioSystem.getAudioInputStream(target, coded);
  }

  private static int[] pick(int[] samples, int count, IntUnaryOperator index) {
    return IntStream.range(0, count).map(i -> samples[index.applyAsInt(i)]).toArray();
  }

  private static int[] mixed(int[] stereo) {
    return IntStream.range(0, stereo.length / 2)
        .map(i -> (stereo[2 * i] + stereo[2 * i + 1]) / 2)
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void givesEitherByteOrderAndEitherNumberOfChannels(boolean big) throws Exception {
    AudioFormat stereo = new AudioFormat(44_100, 16, 2, true, big);
    AudioFormat mono = new AudioFormat(44_100, 16, 1, true, big);
    AudioInputStream pcm = convert(stereo, STEREO);

    assertThat(pcm.getFormat().matches(stereo)).isTrue();
    assertWithin(1, samples(pcm), reference(STEREO));
    assertWithin(1, samples(convert(mono, STEREO)), mixed(reference(STEREO)));
    assertWithin(1, samples(convert(stereo, MONO)), pick(reference(MONO), 2 * 6912, i -> i / 2));
  }

  @Test
  void fillsInWhatATargetLeavesOpenOrCopiesFromTheCodedFormat() throws Exception {
    AudioFormat usual = new AudioFormat(44_100, 16, 2, true, false);
    AudioFormat copied = new AudioFormat(Encoding.PCM_SIGNED, 44_100, -1, 2, -1, 38.28125f, false);
    for (AudioInputStream pcm :
        List.of(
            AudioSystem.getAudioInputStream(Encoding.PCM_SIGNED, open(STEREO)),
            convert(copied, STEREO))) {
      assertThat(pcm.getFormat().matches(usual)).isTrue();
      assertWithin(1, samples(pcm), reference(STEREO));
    }
  }

  @Test
  void givesEveryFormatThatItOffers() throws Exception {
    AudioFormat source = AudioSystem.getAudioFileFormat(Fixtures.path(MONO).toFile()).getFormat();
    for (Encoding encoding :
        List.of(Encoding.PCM_SIGNED, Encoding.PCM_UNSIGNED, Encoding.PCM_FLOAT)) {
      assertThat(AudioSystem.getTargetEncodings(source)).contains(encoding);
      AudioFormat[] offers = AudioSystem.getTargetFormats(encoding, source);
      assertThat(offers).hasSize(4);
      for (AudioFormat offer : offers) {
        AudioInputStream pcm = convert(offer, MONO);
        assertThat(pcm.getFormat().matches(offer)).isTrue();
        assertWithin(2, firstChannel(pcm), reference(MONO));
      }
    }
  }

  private static int[] firstChannel(AudioInputStream pcm) throws IOException {
    AudioFormat format = pcm.getFormat();
    ByteBuffer bytes = ByteBuffer.wrap(pcm.readAllBytes());
    pcm.close();
    bytes.order(format.isBigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    IntUnaryOperator sample =
        switch (format.getEncoding().toString()) {
          case "PCM_FLOAT" -> at -> Math.round(32_768 * bytes.getFloat(at));
          case "PCM_UNSIGNED" -> at -> bytes.getChar(at) - 32_768;
          default -> bytes::getShort;
        };
    int size = format.getFrameSize();
    return IntStream.range(0, bytes.limit() / size).map(i -> sample.applyAsInt(size * i)).toArray();
  }

  @Test
  void leavesAnotherRateToJavaSoundsOwnConverter() throws Exception {
    AudioFormat target = new AudioFormat(48_000, 16, 2, true, false);
    int[] inTwoSteps = samples(AudioSystem.getAudioInputStream(target, decode(open(STEREO))));

    assertThat(samples(convert(target, STEREO))).isEqualTo(inTwoSteps).hasSizeGreaterThan(2 * 7500);
  }

  @Test
  void refusesWhatIsNotItsToConvert() throws Exception {
    MpegConversionProvider provider = new MpegConversionProvider();
    AudioFormat pcm = new AudioFormat(44_100, 16, 2, true, false);
    AudioInputStream coded = open(Fixtures.bytes(STEREO));

    assertThat(provider.isConversionSupported(pcm, pcm)).isFalse();
    assertThat(provider.getTargetFormats(Encoding.PCM_SIGNED, pcm)).isEmpty();
    assertThat(provider.isConversionSupported(coded.getFormat(), pcm)).isFalse();
    assertThatThrownBy(() -> provider.getAudioInputStream(Encoding.ULAW, coded))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void decodesAStreamThatAnotherProviderOpened() throws Exception {
    AudioFormat format = new AudioFormat(new Encoding("MPEG1L2"), 44_100, -1, 2, -1, -1, true);
    InputStream bytes = new ByteArrayInputStream(Fixtures.bytes(STEREO));
    assertWithin(
        1, samples(decode(new AudioInputStream(bytes, format, NOT_SPECIFIED))), reference(STEREO));
  }

  /** Without a file to go back in, the writer needs the exact length first. */
  @Test
  void writesAWaveFileToAStream() throws Exception {
    ByteArrayOutputStream wave = new ByteArrayOutputStream();
    try (AudioInputStream pcm = decode(open(STEREO))) {
      AudioSystem.write(pcm, AudioFileFormat.Type.WAVE, wave);
    }
    assertWithin(1, samples(open(wave.toByteArray())), reference(STEREO));
  }

  @Test
  void skipsExactlyAndFillsTheWholeArray() throws Exception {
    AudioInputStream pcm = decode(open(STEREO));

    assertThat(pcm.skip(4 * 2000)).isEqualTo(4 * 2000);
    assertThat(pcm.read(new byte[4 * 3000])).isEqualTo(4 * 3000);
    assertThat(pcm.available()).isEqualTo(4 * 1912);

    assertWithin(1, samples(pcm), Arrays.copyOfRange(reference(STEREO), 10_000, 2 * 6912));
    assertThatThrownBy(() -> pcm.read(new byte[4])).hasMessageContaining("closed");
  }

  @Test
  void keepsTheFirstFormatWhenTheStreamChangesItsOwn() throws Exception {
    String halfRate = "audio/mono-22k.mp2";
    byte[] joined =
        Bytes.join(Fixtures.bytes(STEREO), Fixtures.bytes(MONO), Fixtures.bytes(halfRate));
    File file = Files.write(folder.resolve("joined.mp2"), joined).toFile();

    AudioInputStream pcm = decode(AudioSystem.getAudioInputStream(file));

    assertThat(pcm.getFrameLength()).isEqualTo(4 * 6912);
    int[] all = samples(pcm);
    assertThat(all).hasSize(2 * 4 * 6912);
    // For its first frame, each part still has the end of the one before in the filter.
    int count = 6912 - 1152 - 1;
    int[] same = pick(reference(MONO), count, i -> 1152 + i);
    for (int channel = 0; channel < 2; channel++) {
      int second = 2 * (6912 + 1152) + channel;
      assertWithin(1, pick(all, count, i -> second + 2 * i), same);
    }
  }

  /** The tone is one sine of 1 kHz, so each sample follows from the two before it. */
  @Test
  void aChangeOfRateDoesNotClick() throws Exception {
    int[] all =
        samples(
            decode(
                open(
                    Bytes.join(Fixtures.bytes("sync/beep.mp2"), Fixtures.bytes("sync/tone.mp2")))));
    double factor = 2 * Math.cos(2 * Math.PI / 48);
    for (int i = 3 * 48_000 + 2400; i < 3 * 48_000 + 14_400; i++) {
      assertThat(all[i] - factor * all[i + 1] + all[i + 2]).isCloseTo(0, within(20.0));
    }
    assertThat(Arrays.stream(all).skip(3 * 48_000).max().orElse(0)).isCloseTo(4096, within(200));
  }

  @Test
  void logsDamageAndAChangeOfFormatOnceEach() throws Exception {
    byte[] bytes = repeat(Fixtures.bytes("audio/joint-48k-crc.mp2"), 2);
    bytes[5 * 384 + 4] ^= 1;
    bytes[8 * 384 + 4] ^= 1;
    List<String> messages = new ArrayList<>();
    Logger logger = Logger.getLogger("io.github.cl450.sound");
    logger.setFilter(entry -> !messages.add(new SimpleFormatter().formatMessage(entry)));
    try {
      assertThat(samples(decode(open(Bytes.join(bytes, Fixtures.bytes(MONO)))))).isNotEmpty();
    } finally {
      logger.setFilter(null);
    }
    assertThat(messages).hasSize(2);
    assertThat(messages.get(0)).contains("damaged", "120 ms");
    assertThat(messages.get(1)).contains("changes", "288 ms");
  }
}
