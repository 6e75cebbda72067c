package io.github.cl450.mpeg.audio.frame;

import static io.github.cl450.mpeg.audio.frame.HeaderWord.MAX_FRAME_LENGTH;
import static io.github.cl450.mpeg.audio.frame.HeaderWord.alike;
import static io.github.cl450.mpeg.audio.frame.HeaderWord.isFreeFormat;
import static io.github.cl450.mpeg.audio.frame.HeaderWord.isValid;
import static io.github.cl450.mpeg.audio.frame.HeaderWord.paddingLength;
import static io.github.cl450.mpeg.audio.frame.HeaderWord.sameStream;

/**
 * Tells frames from false syncs. The less a header is expected where it stands, the more the bytes
 * after its frame must bear it out.
 */
final class Synchronizer {
  /** The length of the shortest frame that has a bit rate of its own. */
  private static final int MIN_FREE_LENGTH = 24;

  /** The highest in use. Above it lie false syncs such as that of raw CD sectors. */
  private static final int MAX_FREE_BIT_RATE = 640_000;

  /** Encoders that get padding_bit wrong leave up to a slot between frames. */
  private static final int MAX_SLIP = 4;

  private final Backlog bytes;

  // The last frame that was accepted; its header is 0 if there was none.
  private int previous;
  private int previousUnpadded;

  // The frame that was found.
  private int header;
  private int unpadded;
  private int length;
  private boolean headerLost;

  Synchronizer(Backlog bytes) {
    this.bytes = bytes;
  }

  /**
   * Whether a frame starts at the first byte.
   *
   * @param gap bytes of junk since the last frame or tag, or the start of the stream
   */
  boolean find(long gap) {
    header = bytes.word(0);
    headerLost = false;
    unpadded = isValid(header) ? unpaddedLength(0, header) : 0;
    length = unpadded + paddingLength(header);
    boolean familiar = previous != 0 && sameStream(previous, header);
    if (unpadded == 0) {
      return gap == 0 && bridge();
    }
    if (gap > (familiar ? MAX_SLIP : 0)) {
      return startsRun(0);
    }
    int follower = bytes.word(length);
    if (familiar ? isValid(follower) : sameStream(header, follower)) {
      return true;
    }
    if (!alike(previous, header) && gap == 0 && bridge()) {
      return true;
    }
    if (isValid(follower) || closes(length)) {
      return true;
    }
    if (!familiar && !recurs()) {
      return false;
    }
    // A frame that has lost bytes must not swallow the start of the next.
    length = firstRunBefore(length);
    return bytes.has(length);
  }

  /** Makes the frame that was found the one that the next is compared with. */
  void accept() {
    previous = header;
    previousUnpadded = unpadded;
  }

  void reset() {
    previous = 0;
  }

  int header() {
    return header;
  }

  int length() {
    return length;
  }

  int bitRate() {
    return isFreeFormat(header)
        ? HeaderWord.measuredBitRate(header, unpadded)
        : HeaderWord.bitRate(header);
  }

  /** Whether the frame is shorter than its header says, by more than its padding. */
  boolean lostBytes() {
    return length < unpadded;
  }

  boolean headerLost() {
    return headerLost;
  }

  /** Takes the bytes for a frame with a ruined header if the stream goes on one frame later. */
  private boolean bridge() {
    if (previous == 0) {
      return false;
    }
    int slot = HeaderWord.slotLength(previous);
    for (int end = previousUnpadded; end <= previousUnpadded + slot; end += slot) {
      if (alike(previous, bytes.word(end)) && firstRunBefore(end) == end) {
        header = previous;
        unpadded = previousUnpadded;
        length = end;
        headerLost = true;
        return true;
      }
    }
    return false;
  }

  private int firstRunBefore(int end) {
    for (int at = 1; at < end && bytes.has(at + 4); at++) {
      if (startsRun(at)) {
        return at;
      }
    }
    return end;
  }

  /** Whether a header where none is due has enough frames after it. */
  private boolean startsRun(int at) {
    int word = bytes.word(at);
    int base = isValid(word) ? unpaddedLength(at, word) : 0;
    if (base == 0) {
      return false;
    }
    int second = at + base + paddingLength(word);
    int follower = bytes.word(second);
    if (!sameStream(word, follower) || isFreeFormat(word) != isFreeFormat(follower)) {
      return closes(second);
    }
    if (previous != 0 && sameStream(previous, word)) {
      return true;
    }
    if (!isFreeFormat(word)) {
      if (alike(word, follower)) {
        return true;
      }
      base = HeaderWord.unpaddedLength(follower, HeaderWord.bitRate(follower));
    }
    int third = second + base + paddingLength(follower);
    return sameStream(word, bytes.word(third)) || closes(third);
  }

  /** Whether the header comes again soon after its frame, as when junk follows the first frame. */
  private boolean recurs() {
    for (int at = length; at < length + MAX_FRAME_LENGTH && bytes.has(at + 4); at++) {
      if (alike(bytes.word(at), header) && startsRun(at)) {
        return true;
      }
    }
    return false;
  }

  private boolean closes(int at) {
    return bytes.endsAt(at) || Tags.length(bytes, at) > 0;
  }

  /** The length of a frame without its padding, or 0 if it cannot be told. */
  private int unpaddedLength(int at, int word) {
    if (!isFreeFormat(word)) {
      return HeaderWord.unpaddedLength(word, HeaderWord.bitRate(word));
    }
    int known = alike(previous, word) ? previousUnpadded : 0;
    int start = at + paddingLength(word);
    if (known > 0 && continuesFree(word, bytes.word(start + known))) {
      return known;
    }
    int slot = HeaderWord.slotLength(word);
    int longest =
        Math.min(MAX_FRAME_LENGTH - slot, HeaderWord.unpaddedLength(word, MAX_FREE_BIT_RATE));
    for (int base = MIN_FREE_LENGTH; base <= longest; base += slot) {
      if (!bytes.has(start + base + 4)) {
        boolean alone = bytes.position() + at == 0;
        return known == 0 && alone ? soleFrameLength(start, longest) : known;
      }
      int follower = bytes.word(start + base);
      if (continuesFree(word, follower)) {
        int third = start + 2 * base + paddingLength(follower);
        if (continuesFree(word, bytes.word(third)) || closes(third)) {
          return known > 0 && keepsLength(word, start + base, known) ? known : base;
        }
      }
    }
    return known;
  }

  /** Whether the free-format frame here still has the known length. */
  private boolean keepsLength(int word, int at, int known) {
    return continuesFree(word, bytes.word(at + known + paddingLength(bytes.word(at))));
  }

  /** A stream that is one free-format frame has only its end to be measured by. */
  private int soleFrameLength(int start, int longest) {
    int base = bytes.size() - start;
    return base >= MIN_FREE_LENGTH && base <= longest ? base : 0;
  }

  private static boolean continuesFree(int word, int other) {
    return sameStream(word, other) && isFreeFormat(other);
  }
}
