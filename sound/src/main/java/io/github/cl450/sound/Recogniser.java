package io.github.cl450.sound;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.io.Fields;
import io.github.cl450.mpeg.wrapper.Riff;
import io.github.cl450.mpeg.wrapper.Wrapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.sound.sampled.UnsupportedAudioFileException;

/**
 * Tells whether a stream is ours, and leaves it where it was. Java Sound asks each provider about
 * every file, often before its own readers, so this looks at little at first.
 */
final class Recogniser {
  /** How far after the tags audio or a film is sought. */
  static final int MAX_JUNK_BYTES = 256 << 10;

  /** How far into a film its sound is sought. */
  private static final int MAX_SEARCH_BYTES = 4 << 20;

  private static final int FIRST_SEARCH_BYTES = 4 << 10;

  private static final int SIGNATURE_BYTES = 8;

  /** Other kinds of sound file, whose samples could be anything. */
  private static final List<String> FOREIGN =
      List.of(
          ".snd",
          "dns.",
          "FORM",
          "MThd",
          "OggS",
          "fLaC",
          "caff",
          "RIFX",
          "RF64",
          "BW64",
          "riff",
          "MAC ",
          "wvpk",
          "TTA1",
          "NIST",
          "Creative");

  private Recogniser() {}

  /** The stream's mark is lost. */
  static Coding recognise(InputStream in) throws UnsupportedAudioFileException, IOException {
    if (!in.markSupported()) {
      throw new UnsupportedAudioFileException("the stream has no marks: use a BufferedInputStream");
    }
    MarkedSource source = new MarkedSource(in);
    Wrapper wrapper;
    try {
      wrapper = Wrapper.of(source);
      if (wrapper.form() == Riff.Form.OTHER
          || isForeign(source.peek(wrapper.start(), SIGNATURE_BYTES))) {
        throw new UnsupportedAudioFileException("this is another kind of sound file");
      }
    } catch (MpegException e) {
      throw new UnsupportedAudioFileException(e.getMessage());
    }
    for (int length = FIRST_SEARCH_BYTES; ; length *= 4) {
      byte[] head = source.peek(wrapper.start(), (int) Math.min(length, wrapper.length()));
      boolean whole = head.length < length;
      try {
        Coding coding = new Head(head, whole, wrapper.form() == Riff.Form.WAVE).findSound();
        if (coding != null) {
          return coding;
        }
        if (whole || length >= MAX_SEARCH_BYTES) {
          throw new UnsupportedAudioFileException("no MPEG audio was found in the film");
        }
      } catch (MpegException e) {
        if (whole || length >= MAX_JUNK_BYTES) {
          throw new UnsupportedAudioFileException(e.getMessage());
        }
      }
    }
  }

  private static boolean isForeign(byte[] signature) {
    return FOREIGN.stream().anyMatch(tag -> Fields.hasTag(signature, 0, signature.length, tag));
  }
}
