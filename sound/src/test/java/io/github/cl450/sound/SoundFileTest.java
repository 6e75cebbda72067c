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
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formats and lengths, from files, URLs and streams. */
class SoundFileTest {
  private static final String MP3 = "audio/layer3-44100.mp3";

  @TempDir Path folder;

  private File write(byte[]... parts) throws IOException {
    return Files.write(folder.resolve("sound"), Bytes.join(parts)).toFile();
  }

  @ParameterizedTest
  @CsvSource({
    "stereo-44k.mp2, MP2, MPEG1L2, 44100, 2, 1152", "mono-22k.mp2, MP2, MPEG2L2, 22050, 1, 1152",
    "layer3-44100.mp3, MP3, MPEG1L3, 44100, 2, 1152",
        "layer3-32000.mp3, MP3, MPEG1L3, 32000, 1, 1152",
    "layer3-22050.mp3, MP3, MPEG2L3, 22050, 2, 576",
        "layer3-8000.mp3, MP3, MPEG2DOT5L3, 8000, 1, 576"
  })
  void describesAndDecodesAFile(
      String name, String type, String encoding, int rate, int channels, int frame)
      throws Exception {
    String fixture = "audio/" + name;
    int[] expected = reference(fixture);
    long length = expected.length / channels;

    AudioFileFormat file = AudioSystem.getAudioFileFormat(Fixtures.path(fixture).toFile());

    assertThat(file.getType()).hasToString(type);
    assertThat(file.getFrameLength()).isEqualTo(Math.round((double) length / frame));
    assertThat(file.getProperty("duration")).isEqualTo(length * 1_000_000 / rate);
    AudioFormat format = file.getFormat();
    assertThat(format.getEncoding()).hasToString(encoding);
    assertThat(format.getSampleRate()).isEqualTo(rate);
    assertThat(format.getChannels()).isEqualTo(channels);
    assertThat(format.getFrameRate()).isEqualTo((float) rate / frame);
    try (AudioInputStream coded = open(fixture)) {
      assertThat(coded.getFrameLength()).isEqualTo(Math.round((double) length / frame));
      assertThat(coded.readAllBytes()).isEqualTo(Fixtures.bytes(fixture));
    }
    AudioInputStream pcm = decode(open(fixture));
    assertThat(pcm.getFrameLength()).isEqualTo(length);
    assertThat(pcm.available()).isEqualTo(2 * expected.length);
    assertWithin(1, samples(pcm), expected);
  }

  @Test
  void opensLayer1() throws Exception {
    byte[] silence = Arrays.copyOf(new byte[] {-1, -1, 0x18, (byte) 0xC0}, 48);

    AudioInputStream coded = open(repeat(silence, 5));

    assertThat(coded.getFormat().getEncoding()).hasToString("MPEG1L1");
    assertThat(coded.getFormat().getProperty("bitrate")).isEqualTo(32_000);
    assertThat(samples(decode(coded))).hasSize(5 * 384).containsOnly(0);
  }

  @Test
  void opensFreeFormatThatIsAsRegularAsATone() throws Exception {
    byte[] frame = Arrays.copyOf(Fixtures.bytes("audio/stereo-44k.mp2"), 731);
    frame[2] &= 0x0D;
    assertThat(samples(decode(open(repeat(frame, 40))))).hasSize(40 * 2304);
  }

  @ParameterizedTest
  @ValueSource(strings = {"system.mpg", "program.vob", "transport.ts", "transport.m2ts"})
  void givesTheSoundOfAFilm(String name) throws Exception {
    int[] expected = samples(decode(open("system/clip.mp2")));
    AudioInputStream coded = open("system/" + name);
    assertThat(coded.getFormat().getEncoding()).hasToString("MPEG_SYSTEM");

    AudioInputStream pcm = decode(coded);

    assertThat(pcm.getFrameLength()).isEqualTo(expected.length);
    assertThat(samples(pcm)).isEqualTo(expected);
    assertThat(samples(decode(open(Fixtures.bytes("system/" + name))))).isEqualTo(expected);
  }

  @Test
  void givesTheSoundOfADatFileAndOfAFilmWhoseSoundBeginsLate() throws Exception {
    String fixture = "audio/stereo-44k.mp2";
    SystemStreamWriter film = SystemStreamWriter.mpeg1();
    film.sectors(0xE0, repeat(Fixtures.bytes("system/clip.m1v"), 30), 0, 3600, 0);
    byte[] bytes = film.sectors(0xC0, Fixtures.bytes(fixture), 3600, 3600, 3600).toBytes();
    assertThat(bytes.length).isGreaterThan(Recogniser.MAX_JUNK_BYTES);

    assertWithin(1, samples(decode(open(bytes))), reference(fixture));
    File dat = write(new VideoCdWriter().movie(bytes).riffCdxa(1));
    assertWithin(1, samples(decode(AudioSystem.getAudioInputStream(dat))), reference(fixture));
  }

  @Test
  void looksPastCoverArtJunkAndAWaveHeader() throws Exception {
    byte[] mp3 = repeat(Fixtures.bytes("audio/layer3-22050.mp3"), 3);
    int[] expected = samples(decode(open(mp3)));
    for (byte[] before :
        List.of(
            Bytes.join(Sounds.id3v2(3_000_000), Sounds.id3v2(20)),
            new byte[70_000],
            Bytes.noise(1, 700),
            Sounds.waveHeader(0x55, mp3.length))) {
      AudioInputStream pcm = decode(AudioSystem.getAudioInputStream(write(before, mp3)));

      assertThat(2 * pcm.getFrameLength()).isEqualTo(expected.length);
      assertThat(samples(pcm)).isEqualTo(expected);
    }
  }

  @Test
  void measuresTheUrlOfAFileOrOfAResource() throws Exception {
    Path jar = folder.resolve("a game.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("tune"));
      zip.write(Fixtures.bytes(MP3));
    }
    for (URI uri :
        List.of(Fixtures.path(MP3).toUri(), URI.create("jar:" + jar.toUri() + "!/tune"))) {
      assertThat(AudioSystem.getAudioFileFormat(uri.toURL()).getFrameLength()).isEqualTo(3);
      AudioInputStream pcm = decode(AudioSystem.getAudioInputStream(uri.toURL()));
      assertThat(pcm.getFrameLength()).isEqualTo(3456);
      assertWithin(1, samples(pcm), reference(MP3));
    }
  }

  @Test
  @SuppressWarnings("deprecation") // Its successor is newer than Java 17.
  void fetchesAnyOtherUrlOnlyOnce() throws Exception {
    List<URL> fetched = new ArrayList<>();
    URLStreamHandler handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) throws IOException {
            fetched.add(url);
            return Fixtures.path(MP3).toUri().toURL().openConnection();
          }
        };

    URL url = new URL("radio", "", -1, "/", handler);
    AudioInputStream pcm = decode(new MpegAudioFileReader().getAudioInputStream(url));

    assertThat(pcm.getFrameLength()).isEqualTo(NOT_SPECIFIED);
    assertWithin(1, samples(pcm), reference(MP3));
    assertThat(fetched).hasSize(1);
  }

  @Test
  void describesAStreamByItsHeaderWithoutMovingIt() throws Exception {
    InputStream stream = new ByteArrayInputStream(Fixtures.bytes(MP3));

    AudioFileFormat format = AudioSystem.getAudioFileFormat(stream);

    assertThat(format.getFrameLength()).isEqualTo(NOT_SPECIFIED);
    assertThat(format.properties())
        .containsEntry("duration", 3456 * 1_000_000L / 44_100)
        .containsEntry("title", "title");
    assertThat(stream.readAllBytes()).isEqualTo(Fixtures.bytes(MP3));
  }

  @Test
  void aLiveStreamSoundsAfterAFewKilobytes() throws Exception {
    InputStream notYet =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("waited for more");
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            return read();
          }
        };
    byte[] sent = Fixtures.bytes("audio/stereo-44k.mp2");
    InputStream live =
        new BufferedInputStream(new SequenceInputStream(new ByteArrayInputStream(sent), notYet));

    AudioInputStream pcm = decode(new MpegAudioFileReader().getAudioInputStream(live));

    assertThat(pcm.readNBytes(4 * 4608)).hasSize(4 * 4608);
  }

  @Test
  void skippingCodedBytesMakesTheLengthUnknown() throws Exception {
    String fixture = "audio/stereo-44k.mp2";
    AudioInputStream coded = open(fixture);
    assertThat(coded.skip(1000)).isEqualTo(1000);

    AudioInputStream pcm = decode(coded);

    assertThat(pcm.getFrameLength()).isEqualTo(NOT_SPECIFIED);
    assertThat(samples(pcm)).hasSize(4 * 2304);
  }

  @Test
  void aMissingFileIsAnIoError() {
    assertThatThrownBy(
            () -> new MpegAudioFileReader().getAudioInputStream(folder.resolve("no").toFile()))
        .isInstanceOf(FileNotFoundException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {MP3, "system/system.mpg"})
  void closingReleasesTheFileAndSoDoesARefusal(String fixture) throws Exception {
    assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")));
    File file = write(Fixtures.bytes(fixture));
    AudioSystem.getAudioFileFormat(file);
    decode(AudioSystem.getAudioInputStream(file)).close();
    AudioInputStream pcm =
        AudioSystem.getAudioInputStream(
            new AudioFormat(8000, 8, 1, false, false), AudioSystem.getAudioInputStream(file));
    assertThat(pcm.read()).isNotNegative();
    assertThat(timesOpen(file)).isEqualTo(1);

    pcm.close();
    write(Bytes.noise(1, 9000));
    assertThatThrownBy(() -> AudioSystem.getAudioInputStream(file))
        .isInstanceOf(UnsupportedAudioFileException.class);

    assertThat(timesOpen(file)).isZero();
  }

  private static int timesOpen(File file) throws IOException {
    int count = 0;
    for (File descriptor : new File("/proc/self/fd").listFiles()) {
      count += descriptor.getCanonicalFile().equals(file.getCanonicalFile()) ? 1 : 0;
    }
    return count;
  }
}
