package io.github.cl450.sound;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.audio.AudioHeader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The first bytes of an input, inside any wrapper. It takes more to convince it of sound in them
 * than it takes {@link MpegFile}, whose user has already said that the input is MPEG.
 */
final class Head {
  private static final int CONVINCING_FRAMES = 4;
  private static final int MAX_PACKET_BYTES = 64 << 10;

  /** A quarter of the range. Coded sound is like noise, and has larger steps all the time. */
  private static final int MAX_PCM_STEP = 64;

  private final byte[] bytes;
  private final boolean whole;
  private final boolean wave;

  /**
   * Takes the bytes, and whether the input ends with them, and whether they are a WAV file's data.
   */
  Head(byte[] bytes, boolean whole, boolean wave) {
    this.wave = wave;
    this.bytes = bytes;
    this.whole = whole;
  }

  /**
   * Decodes until it is convinced.
   *
   * @return null for a film that has too little sound to go by so far
   * @throws MpegException if it is neither a film nor convincing audio
   */
  @Nullable Coding findSound() throws IOException {
    try (MpegFile file = MpegFile.open(bytes)) {
      if (file.isDisc()) {
        throw new MpegException(
            MpegException.Kind.NEEDS_PATH, "this is a disc, which only MpegFile opens", 0);
      }
      boolean multiplexed = !file.firstTrack().layout().isElementary();
      try (MpegReader reader = file.firstTrack().openReader()) {
        AudioHeader header = firstOfEnoughFrames(reader, multiplexed || wave);
        if (header == null && !multiplexed) {
          throw new MpegException(MpegException.Kind.NOT_MPEG, "no MPEG audio was found", 0);
        }
        return header == null
            ? null
            : multiplexed ? Coding.ofFilm(header) : Coding.ofAudio(header, bytes);
      }
    }
  }

  private @Nullable AudioHeader firstOfEnoughFrames(MpegReader reader, boolean contained)
      throws IOException {
    AudioHeader first = null;
    int intact = 0;
    int concealed = 0;
    for (AudioBlock block; (block = reader.nextAudio()) != null; ) {
      if (block.concealed()) {
        concealed++;
        continue;
      }
      if (first == null) {
        if (!contained && !isCredibleBareFrame((int) block.position())) {
          return null;
        }
        first = block.header();
      }
      if (++intact >= Math.max(CONVINCING_FRAMES, concealed)) {
        return first;
      }
    }
    return whole && intact >= concealed ? first : null;
  }

  private boolean isCredibleBareFrame(int position) {
    // After junk, a few frames could be one packet of a film that was cut.
    if (bytes[0] != (byte) 0xFF && !whole && bytes.length < MAX_PACKET_BYTES) {
      return false;
    }
    // The PCM samples -1 and 0 are a header of free format, and a tone repeats them evenly.
    boolean freeFormat = (bytes[position + 2] & 0xF0) == 0;
    return !(freeFormat && (isSmooth(0) || isSmooth(1)));
  }

  /** Whether every other byte could be the upper one of 16-bit samples, in mono or stereo. */
  private boolean isSmooth(int first) {
    for (int i = first + 4; i < bytes.length; i += 2) {
      if (Math.abs(bytes[i] - bytes[i - 4]) > MAX_PCM_STEP) {
        return false;
      }
    }
    return true;
  }
}
