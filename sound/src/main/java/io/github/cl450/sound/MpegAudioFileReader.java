package io.github.cl450.sound;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.UnsupportedAudioFileException;
import javax.sound.sampled.spi.AudioFileReader;

/**
 * Opens MPEG audio of any layer, and films with such sound, by their content. The streams that it
 * gives hold the input's own bytes; {@link MpegConversionProvider} decodes them.
 *
 * <p>The frame length, and the exact {@code duration} and {@code bitrate}, are known for a file and
 * for the URL of a file or a resource. A stream that is refused is left where it was, if it has
 * marks or is a file's.
 */
public final class MpegAudioFileReader extends AudioFileReader {
  /** Makes the provider, which has no state. */
  public MpegAudioFileReader() {}

  @Override
  public AudioFileFormat getAudioFileFormat(InputStream stream)
      throws UnsupportedAudioFileException, IOException {
    try (Loan loan = new Loan(stream)) {
      return Found.in(loan.marked()).describe();
    }
  }

  @Override
  public AudioFileFormat getAudioFileFormat(URL url)
      throws UnsupportedAudioFileException, IOException {
    return Found.at(Origin.of(url)).describeAndClose();
  }

  @Override
  public AudioFileFormat getAudioFileFormat(File file)
      throws UnsupportedAudioFileException, IOException {
    return Found.in(file).describeAndClose();
  }

  @Override
  public AudioInputStream getAudioInputStream(InputStream stream)
      throws UnsupportedAudioFileException, IOException {
    try (Loan loan = new Loan(stream)) {
      Found found = Found.in(loan.marked());
      loan.keep();
      return found.open();
    }
  }

  @Override
  public AudioInputStream getAudioInputStream(URL url)
      throws UnsupportedAudioFileException, IOException {
    return Found.at(Origin.of(url)).open();
  }

  @Override
  public AudioInputStream getAudioInputStream(File file)
      throws UnsupportedAudioFileException, IOException {
    return Found.in(file).open();
  }
}
