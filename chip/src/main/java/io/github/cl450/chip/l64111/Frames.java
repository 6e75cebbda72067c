package io.github.cl450.chip.l64111;

import io.github.cl450.chip.debug.State;
import io.github.cl450.mpeg.audio.frame.HeaderWord;

/** Coded frames, each at the start of an array of its own. One that begins with zeros is none. */
final class Frames {
  /** Layer II at 384 kbit/s and 32 kHz, padded. */
  static final int MAX_BYTES = 1729;

  static final int HEADER_BYTES = 4;

  private Frames() {}

  static int header(byte[] bytes, int at) {
    return (bytes[at] << 24)
        | ((bytes[at + 1] & 0xFF) << 16)
        | ((bytes[at + 2] & 0xFF) << 8)
        | (bytes[at + 3] & 0xFF);
  }

  static boolean isPlayable(int header) {
    return HeaderWord.isValid(header)
        && HeaderWord.layer(header) <= 2
        && HeaderWord.sampleRate(header) >= 32_000
        && !HeaderWord.isFreeFormat(header);
  }

  static boolean isNone(byte[] frame) {
    return frame[0] == 0;
  }

  static int length(byte[] frame) {
    return isNone(frame) ? 0 : HeaderWord.length(header(frame, 0));
  }

  static void copy(byte[] from, byte[] to) {
    System.arraycopy(from, 0, to, 0, length(from));
  }

  /**
   * Carries the part of an array that is in use. From format 2 on, it takes the room of the whole.
   */
  static void transfer(State state, byte[] bytes, int length) {
    state.bytes(bytes, length);
    state.pad(state.format() < 2 ? 0 : bytes.length - length);
  }

  static void transfer(State state, byte[] frame) {
    int length = state.range(length(frame), 0, MAX_BYTES);
    transfer(state, frame, length);
    if (length == 0) {
      frame[0] = 0;
    } else {
      state.require(isPlayable(header(frame, 0)) && length == length(frame));
    }
  }
}
