package io.github.cl450.sound;

import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;

import io.github.cl450.mpeg.wrapper.Id3;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.jspecify.annotations.Nullable;

/**
 * An input that has turned out to be ours.
 *
 * @param stream at its start, and with marks
 * @param origin null for a program's own stream
 * @param bytes its length, or not specified
 */
record Found(InputStream stream, Coding coding, @Nullable Origin origin, long bytes) {
  static Found in(InputStream marked) throws UnsupportedAudioFileException, IOException {
    return new Found(marked, Recogniser.recognise(new MarkedSource(marked)), null, NOT_SPECIFIED);
  }

  static Found in(File file) throws UnsupportedAudioFileException, IOException {
    UnsupportedAudioFileException refusal =
        new UnsupportedAudioFileException("this folder is no Video CD");
    if (!file.isDirectory()) {
      try {
        return at(Origin.of(file));
      } catch (UnsupportedAudioFileException e) {
        if (e instanceof Recogniser.OtherKind || !file.isFile()) {
          throw e;
        }
        refusal = e;
      }
    }
    Coding coding = Recogniser.search(file.toPath());
    if (coding == null) {
      throw refusal;
    }
    Origin origin = coding.multiplexed() ? Origin.ofFirstTrack(file.toPath()) : Origin.of(file);
    Origin.Opened opened = origin.opener().open();
    return new Found(new BufferedInputStream(opened.stream()), coding, origin, opened.bytes());
  }

  static Found at(Origin origin) throws UnsupportedAudioFileException, IOException {
    Origin.Opened opened = origin.opener().open();
    InputStream stream = new BufferedInputStream(opened.stream());
    try {
      return new Found(
          stream, Recogniser.recognise(new MarkedSource(stream)), origin, opened.bytes());
    } catch (UnsupportedAudioFileException | IOException | RuntimeException e) {
      try (stream) {
        throw e;
      }
    }
  }

  AudioInputStream open() {
    return new CodedStream(stream, coding, length());
  }

  AudioFileFormat describe() throws IOException {
    Id3Text tags = new Id3Text();
    tags.readVersion2(new MarkedSource(stream));
    if (origin != null && !coding.multiplexed()) {
      tags.readVersion1(origin.tail(bytes, Id3.VERSION_1_BYTES));
    }
    return FileProperties.describe(coding, length(), bytes, tags);
  }

  AudioFileFormat describeAndClose() throws IOException {
    try (stream) {
      return describe();
    }
  }

  private @Nullable Length length() {
    return origin != null && origin.local() ? new Length(origin, coding) : null;
  }
}
