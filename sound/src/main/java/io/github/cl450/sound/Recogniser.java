package io.github.cl450.sound;

import io.github.cl450.mpeg.MpegException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import javax.sound.sampled.UnsupportedAudioFileException;

/**
 * Tells whether a stream is ours, and leaves it where it was. Java Sound asks each provider about
 * every file, often before its own readers, so this looks at little at first.
 */
final class Recogniser {
  /** Of the ID3v2 tags at the start, which a stream has to buffer while what follows is read. */
  private static final int MAX_TAG_BYTES = 32 << 20;

  private static final int MAX_TAGS = 16;

  /** How far after the tags audio or a film is sought. */
  static final int MAX_JUNK_BYTES = 256 << 10;

  /** How far into a film its sound is sought. */
  private static final int MAX_SEARCH_BYTES = 4 << 20;

  private static final int FIRST_SEARCH_BYTES = 4 << 10;

  /** Up to a WAV file's format tag. */
  private static final int SIGNATURE_BYTES = 22;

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
    int start = 0;
    String signature = signature(in, start);
    for (int tags = 0; signature.startsWith("ID3"); tags++) {
      start += tagLength(signature);
      if (start > MAX_TAG_BYTES || tags == MAX_TAGS) {
        throw new UnsupportedAudioFileException("the ID3 tags are too long to look past");
      }
      signature = signature(in, start);
    }
    if (isForeign(signature)) {
      throw new UnsupportedAudioFileException("this is another kind of sound file");
    }
    for (int length = FIRST_SEARCH_BYTES; ; length *= 4) {
      byte[] head = peek(in, start, length);
      boolean whole = head.length < length;
      try {
        Coding coding = new Head(head, whole).findSound();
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

  private static boolean isForeign(String signature) {
    if (signature.startsWith("RIFF") && !signature.startsWith("CDXA", 8)) {
      // The format tags 0x50 and 0x55 are MPEG. If another chunk comes first, MpegFile finds them.
      boolean mpeg = signature.startsWith("P\0", 20) || signature.startsWith("U\0", 20);
      return !signature.startsWith("WAVE", 8) || (signature.startsWith("fmt ", 12) && !mpeg);
    }
    return FOREIGN.stream().anyMatch(signature::startsWith);
  }

  private static int tagLength(String id3) {
    int size = 0;
    for (int i = 6; i < 10; i++) {
      size = size << 7 | (id3.charAt(i) & 0x7F);
    }
    boolean hasFooter = (id3.charAt(5) & 0x10) != 0;
    return size + (hasFooter ? 20 : 10);
  }

  private static String signature(InputStream in, int start) throws IOException {
    byte[] bytes = Arrays.copyOf(peek(in, start, SIGNATURE_BYTES), SIGNATURE_BYTES);
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  /** Gives fewer bytes only at the end of the stream. */
  private static byte[] peek(InputStream in, int start, int length) throws IOException {
    in.mark(start + length + 1);
    try {
      // Not skip(), which may fail on a pipe or go past the end of a file.
      byte[] passed = new byte[Math.min(start, FIRST_SEARCH_BYTES)];
      for (int left = start; left > 0; left -= passed.length) {
        in.readNBytes(passed, 0, Math.min(left, passed.length));
      }
      return in.readNBytes(length);
    } finally {
      in.reset();
      // Or the stream would go on buffering up to the limit.
      in.mark(0);
    }
  }
}
