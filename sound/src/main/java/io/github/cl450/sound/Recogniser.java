package io.github.cl450.sound;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.io.Fields;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.wrapper.Riff;
import io.github.cl450.mpeg.wrapper.Wrapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a stream is ours, and leaves it where it was. Java Sound asks each provider about
 * every file, often before its own readers, so this looks at little at first.
 */
final class Recogniser {
  /** How far after the tags audio or a film is sought, in a stream that may be anything. */
  static final int MAX_JUNK_BYTES = 256 << 10;

  /** The same where an ID3 tag has promised sound; and how far into a film its sound is sought. */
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

  /** Its first bytes prove an input to be something else, so no further search is of use. */
  static final class OtherKind extends UnsupportedAudioFileException {
    private static final long serialVersionUID = 1;

    OtherKind(@Nullable String message) {
      super(message);
    }
  }

  /** The stream's mark is lost. */
  static Coding recognise(MarkedSource source) throws UnsupportedAudioFileException, IOException {
    Wrapper wrapper;
    try {
      wrapper = Wrapper.of(source);
      if (wrapper.form() == Riff.Form.OTHER
          || isForeign(source.peek(wrapper.start(), SIGNATURE_BYTES))) {
        throw new OtherKind("this is another kind of sound file");
      }
    } catch (MpegException e) {
      throw new OtherKind(e.getMessage());
    }
    int maxJunk = wrapper.tagsEnd() > 0 ? MAX_SEARCH_BYTES : MAX_JUNK_BYTES;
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
        if (whole || length >= maxJunk) {
          throw new UnsupportedAudioFileException(e.getMessage());
        }
      }
    }
  }

  /**
   * Searches a file as far as the command does: for a disc, for sound that begins late in a film,
   * and past a long stretch of junk. Null if that finds nothing either.
   */
  static @Nullable Coding search(Path path) throws IOException {
    try (MpegFile file = MpegFile.open(path);
        MpegReader reader =
            file.firstTrack().openReader(ReadOptions.DEFAULT.only(StreamKind.AUDIO))) {
      for (AudioBlock block; (block = reader.nextAudio()) != null; ) {
        if (!block.concealed()) {
          return file.firstTrack().layout().isElementary()
              ? bareFrom(file.firstTrack(), block.position())
              : Coding.ofFilm(block.header());
        }
      }
      return null;
    } catch (MpegException notOurs) {
      return null;
    }
  }

  /** Holds frames after junk to the same test as those at the start. */
  private static @Nullable Coding bareFrom(Track track, long position) throws IOException {
    try (InputStream in = track.openBytes()) {
      in.skipNBytes(position);
      byte[] head = in.readNBytes(MAX_JUNK_BYTES);
      return new Head(head, head.length < MAX_JUNK_BYTES, false).findSound();
    }
  }

  private static boolean isForeign(byte[] signature) {
    return FOREIGN.stream().anyMatch(tag -> Fields.hasTag(signature, 0, signature.length, tag));
  }
}
