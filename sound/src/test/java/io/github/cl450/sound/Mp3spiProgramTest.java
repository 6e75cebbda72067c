package io.github.cl450.sound;

import static io.github.cl450.sound.Sounds.decode;
import static io.github.cl450.sound.Sounds.open;
import static io.github.cl450.sound.Sounds.samples;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What programs that were written for mp3spi count on. */
class Mp3spiProgramTest {
  private static final byte[] FRAMES = Sounds.repeat(Fixtures.bytes("audio/stereo-44k.mp2"), 20);

  @TempDir Path folder;

  private File write(byte[]... parts) throws IOException {
    return Files.write(folder.resolve("sound"), Bytes.join(parts)).toFile();
  }

  private Map<String, Object> properties(byte[]... parts) throws Exception {
    return AudioSystem.getAudioFileFormat(write(parts)).properties();
  }

  private static byte[] synchsafe(int size) {
    return new byte[] {
      (byte) (size >> 21 & 127),
      (byte) (size >> 14 & 127),
      (byte) (size >> 7 & 127),
      (byte) (size & 127)
    };
  }

  private static byte[] tag(int version, int flags, byte[]... frames) {
    byte[] body = Bytes.join(frames);
    return Bytes.join(
        Bytes.of("ID3"),
        new byte[] {(byte) version, 0, (byte) flags},
        synchsafe(body.length),
        body);
  }

  private static byte[] frame(int version, String name, int encoding, byte[] text) {
    byte[] size =
        version == 4
            ? synchsafe(1 + text.length)
            : ByteBuffer.allocate(4).putInt(1 + text.length).array();
    return Bytes.join(
        Bytes.of(name),
        version == 2 ? Bytes.from(size, 1) : Bytes.join(size, new byte[2]),
        new byte[] {(byte) encoding},
        text);
  }

  @Test
  void aFileAndItsUrlHaveTheirLengthInBytes() throws Exception {
    File file = write(FRAMES);
    assertThat(AudioSystem.getAudioFileFormat(file).getByteLength()).isEqualTo(FRAMES.length);
    assertThat(AudioSystem.getAudioFileFormat(file.toURI().toURL()).getByteLength())
        .isEqualTo(FRAMES.length);
  }

  @Test
  void theBitRateIsTheAverage() throws Exception {
    // Silent frames of Layer II at 48 kHz, with no header to tell of them: 64 and then 192 kbit/s.
    byte[] low = Arrays.copyOf(new byte[] {-1, -3, 0x44, 0}, 192);
    byte[] high = Arrays.copyOf(new byte[] {-1, -3, (byte) 0xA4, 0}, 576);
    File file = write(Sounds.id3v2(9000), Sounds.repeat(low, 300), Sounds.repeat(high, 100));
    try (AudioInputStream coded = AudioSystem.getAudioInputStream(file)) {
      assertThat(List.of(coded.getFormat(), AudioSystem.getAudioFileFormat(file).getFormat()))
          .allMatch(format -> format.properties().equals(Map.of("bitrate", 96_000, "vbr", true)));
    }
    assertThat(open(Sounds.repeat(high, 9)).getFormat().properties())
        .isEqualTo(Map.of("bitrate", 192_000, "vbr", false));
  }

  @Test
  void aStreamsHeaderTellsItsAverage() throws Exception {
    try (AudioInputStream measured = open("audio/gapless.mp3")) {
      AudioFormat stated = open(Fixtures.bytes("audio/gapless.mp3")).getFormat();
      assertThat(stated.properties())
          .containsEntry("vbr", true)
          .isEqualTo(measured.getFormat().properties());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0, ISO-8859-1",
    "3, 1, UTF-16",
    "3, 1, x-UTF-16LE-BOM",
    "4, 2, UTF-16BE",
    "4, 3, UTF-8"
  })
  void tagsOfEachVersionGiveTheirText(int version, int encoding, String charset) throws Exception {
    List<String> names =
        version == 2
            ? List.of("PIC", "TT2", "TP1", "COM")
            : List.of("APIC", "TIT2", "TPE1", "COMM");
    byte[] tag =
        tag(
            version,
            0,
            frame(version, names.get(0), 0, Bytes.noise(1, 3000)),
            frame(version, names.get(1), encoding, "Café\0".getBytes(charset)),
            frame(
                version, names.get(2), encoding, ("\033[2J" + "x".repeat(5000)).getBytes(charset)),
            frame(
                version,
                names.get(3),
                encoding,
                Bytes.join(
                    Bytes.of("eng"), "iTunNORM\0".getBytes(charset), "0000".getBytes(charset))),
            frame(
                version,
                names.get(3),
                encoding,
                Bytes.join(Bytes.of("eng"), "\0".getBytes(charset), "Live".getBytes(charset))));
    assertThat(properties(tag, FRAMES))
        .containsEntry("title", "Café")
        .containsEntry("author", "[2J" + "x".repeat(1020))
        .containsEntry("comment", "Live");
  }

  @Test
  void anUnsynchronisedTagIsPutRight() throws Exception {
    byte[] frame = Bytes.of("TIT2\0\0\0\5\0\0\1\377\0\376A\0");
    assertThat(properties(tag(3, 0x80, frame), FRAMES)).containsEntry("title", "A");
  }

  @Test
  void version1FillsInWhatVersion2Lacks() throws Exception {
    ByteBuffer old =
        ByteBuffer.allocate(128)
            .put(Bytes.of("TAGOld"))
            .put(33, Bytes.of("Singer    "))
            .put(93, Bytes.of("1993"))
            .put(126, (byte) 7);
    assertThat(properties(tag(3, 0, frame(3, "TIT2", 0, Bytes.of("New"))), FRAMES, old.array()))
        .containsEntry("title", "New")
        .containsEntry("author", "Singer")
        .containsEntry("date", "1993")
        .containsEntry("mp3.id3tag.track", "7")
        .doesNotContainKey("album");
  }

  @Test
  void aStreamNeedsNoMarks() throws Exception {
    assertThat(samples(decode(AudioSystem.getAudioInputStream(new FileInputStream(write(FRAMES))))))
        .isEqualTo(samples(decode(open(FRAMES))));
  }

  @Test
  void nothingIsAvailableAtTheEndAfterASkipInTheCodedStream() throws Exception {
    AudioInputStream coded = AudioSystem.getAudioInputStream(write(FRAMES));
    try (AudioInputStream pcm = decode(coded)) {
      assertThat(coded.skip(20_000)).isEqualTo(20_000);
      int promised = pcm.available();
      assertThat(pcm.readAllBytes().length).isGreaterThanOrEqualTo(promised);
      assertThat(pcm.available()).isZero();
    }
  }

  @Test
  void whatTheCommandOpensOpens() throws Exception {
    int[] expected = samples(decode(open(FRAMES)));
    byte[] riff =
        ByteBuffer.allocate(20)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(Bytes.of("RIFF"))
            .putInt(FRAMES.length + 12)
            .put(Bytes.of("RMP3data"))
            .putInt(FRAMES.length)
            .array();
    for (byte[] before :
        List.of(
            riff,
            Bytes.join(Sounds.id3v2(9), new byte[100], Sounds.id3v2(400_000)),
            Bytes.join(Sounds.id3v2(9), new byte[400_000]),
            new byte[5 << 20])) {
      assertThat(samples(decode(AudioSystem.getAudioInputStream(write(before, FRAMES)))))
          .isEqualTo(expected);
    }
    VideoCdWriter disc =
        new VideoCdWriter()
            .movie(SystemStreamWriter.mpeg1().sectors(0xC0, FRAMES, 0, 0, 0).toBytes());
    for (Path path :
        List.of(
            disc.writeCue(folder, 2352),
            folder.resolve("disc.bin"),
            disc.writeFolder(folder.resolve("copy"), true))) {
      assertThat(samples(decode(AudioSystem.getAudioInputStream(path.toFile()))))
          .isEqualTo(expected);
    }
  }
}
