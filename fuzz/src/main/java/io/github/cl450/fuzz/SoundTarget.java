package io.github.cl450.fuzz;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.sound.MpegAudioFileReader;
import io.github.cl450.sound.MpegConversionProvider;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.UnsupportedAudioFileException;

/**
 * Any file, for the Java Sound providers. A stream must be where it was after they have looked at
 * it, and a file must give as many samples as it promised.
 */
final class SoundTarget implements Target {
  /** Held, or it would be collected and forget its level. */
  private static final Logger LOGGER = Logger.getLogger("io.github.cl450.sound");

  private final MpegAudioFileReader reader = new MpegAudioFileReader();
  private final Path file;

  SoundTarget(Path folder) {
    file = folder.resolve("input");
    LOGGER.setLevel(Level.OFF);
  }

  @Override
  public List<byte[]> seeds() {
    byte[] layer2 = Fixtures.bytes("audio/mono-44k.mp2");
    return List.of(
        Fixtures.bytes("audio/layer3-44100.mp3"),
        Bytes.join(
            Bytes.of(
                "ID3\4\0\300\0\0\0\54\0\0\0\6\1\0TIT2\0\0\0\7\0\3\0\0\0\3\3abCOMM\0\0\0\13\0\0\1eng\377\376\0\0a\0\0"),
            layer2,
            Arrays.copyOf(Bytes.of("TAGtitle"), 128)),
        Fixtures.bytes("video/layer3.mpg"),
        Fixtures.bytes("player/h264-mp2.ts"),
        Bytes.join(layer2, Fixtures.bytes("audio/layer3-8000.mp3")),
        Bytes.join(Bytes.of("RIFF\0\0\0\0WAVEfmt \2\0\0\0P\0data\0\0\0\0"), layer2));
  }

  @Override
  public boolean run(byte[] input) throws IOException {
    InputStream stream = new BufferedInputStream(new ByteArrayInputStream(input), 16);
    try {
      reader.getAudioFileFormat(stream);
      reader.getAudioFileFormat(Files.write(file, input).toFile());
      decode(reader.getAudioInputStream(file.toFile()));
      return true;
    } catch (UnsupportedAudioFileException | MpegException e) {
      return false;
    } finally {
      Target.checkSame(input, stream.readAllBytes(), "the stream");
    }
  }

  private static void decode(AudioInputStream coded) throws IOException {
    try (AudioInputStream pcm =
        new MpegConversionProvider().getAudioInputStream(Encoding.PCM_SIGNED, coded)) {
      long bytes = pcm.transferTo(OutputStream.nullOutputStream());
      Target.checkSame(pcm.getFrameLength(), bytes / pcm.getFormat().getFrameSize(), "the length");
    }
  }
}
