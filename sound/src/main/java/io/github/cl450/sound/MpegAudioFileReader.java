package io.github.cl450.sound;

import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Map;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.UnsupportedAudioFileException;
import javax.sound.sampled.spi.AudioFileReader;
import org.jspecify.annotations.Nullable;

/**
 * Opens MPEG audio of any layer, and films with such sound, by their content. The streams that it
 * gives hold the input's own bytes; {@link MpegConversionProvider} decodes them.
 *
 * <p>The frame length and the property {@code duration}, in microseconds, are known for a file and
 * for the URL of a file or a resource. A stream that is refused is left where it was. One without
 * marks is refused unread.
 */
public final class MpegAudioFileReader extends AudioFileReader {
  /** Makes the provider, which has no state. */
  public MpegAudioFileReader() {}

  @Override
  public AudioFileFormat getAudioFileFormat(InputStream stream)
      throws UnsupportedAudioFileException, IOException {
    return describe(Recogniser.recognise(stream), null);
  }

  @Override
  public AudioFileFormat getAudioFileFormat(URL url)
      throws UnsupportedAudioFileException, IOException {
    return describe(url::openStream, isLocal(url));
  }

  @Override
  public AudioFileFormat getAudioFileFormat(File file)
      throws UnsupportedAudioFileException, IOException {
    return describe(() -> new FileInputStream(file), file.isFile());
  }

  @Override
  public AudioInputStream getAudioInputStream(InputStream stream)
      throws UnsupportedAudioFileException, IOException {
    return new CodedStream(stream, Recogniser.recognise(stream).format(), null);
  }

  @Override
  public AudioInputStream getAudioInputStream(URL url)
      throws UnsupportedAudioFileException, IOException {
    return open(url::openStream, isLocal(url));
  }

  @Override
  public AudioInputStream getAudioInputStream(File file)
      throws UnsupportedAudioFileException, IOException {
    return open(() -> new FileInputStream(file), file.isFile());
  }

  /** Any other would be fetched twice to be measured, or might never end. */
  private static boolean isLocal(URL url) {
    return Stream.of("file:", "jar:file:", "jrt:").anyMatch(url.toString()::startsWith);
  }

  private static AudioInputStream open(Length.Opener opener, boolean measurable)
      throws UnsupportedAudioFileException, IOException {
    InputStream stream = new BufferedInputStream(opener.open());
    try {
      Coding coding = Recogniser.recognise(stream);
      return new CodedStream(
          stream, coding.format(), measurable ? new Length(opener, coding) : null);
    } catch (UnsupportedAudioFileException | IOException | RuntimeException e) {
      try (stream) {
        throw e;
      }
    }
  }

  private static AudioFileFormat describe(Length.Opener opener, boolean measurable)
      throws UnsupportedAudioFileException, IOException {
    try (InputStream stream = new BufferedInputStream(opener.open())) {
      Coding coding = Recogniser.recognise(stream);
      return describe(coding, measurable ? new Length(opener, coding) : null);
    }
  }

  private static AudioFileFormat describe(Coding coding, @Nullable Length length) {
    if (length == null || length.samples() < 0) {
      return new AudioFileFormat(coding.type(), coding.format(), NOT_SPECIFIED);
    }
    long durationUs = length.samples() * 1_000_000 / coding.header().sampleRate();
    int frames = length.frames() > Integer.MAX_VALUE ? NOT_SPECIFIED : (int) length.frames();
    return new AudioFileFormat(
        coding.type(), coding.format(), frames, Map.of("duration", durationUs));
  }
}
