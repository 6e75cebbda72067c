package io.github.cl450.chip.board;

import io.github.cl450.mpeg.video.syntax.Bits;
import io.github.cl450.mpeg.video.syntax.StartCode;
import java.util.Arrays;

/**
 * Cuts queued video into packets that the chip can take. Their lengths are even, and each carries
 * the stamp of the first picture that starts in it, wherever its bytes came from (section 13.5.5).
 */
final class Packetizer {
  /** Smaller packets would overflow the command FIFO before they fill the bitstream buffer. */
  private static final int MIN_BYTES = 1024;

  static final int MAX_BYTES = 4096;

  /** Bytes past a cut that show whether a start code straddles it. */
  private static final int LOOKAHEAD = 3;

  private byte[] bytes = new byte[1 << 17];
  private int first;
  private int last;

  /** For each queued piece, its index in {@link #bytes} and its stamp. */
  private long[] pieces = new long[64];

  private int pieceCount;
  private long carried = Driver.NO_PTS;
  private int lastCode = -1;
  private boolean ended;
  private int length;
  private long pts;

  void clear() {
    first = 0;
    last = 0;
    pieceCount = 0;
    carried = Driver.NO_PTS;
    lastCode = -1;
    ended = false;
  }

  int queued() {
    return last - first;
  }

  boolean hasEnded() {
    return ended;
  }

  void add(byte[] data, int offset, int count, long stamp) {
    if (last + count + Bits.PADDING > bytes.length) {
      int size = queued() + count + Bits.PADDING;
      byte[] room = 2 * size > bytes.length ? new byte[2 * size] : bytes;
      System.arraycopy(bytes, first, room, 0, queued());
      for (int i = 0; i < pieceCount; i++) {
        pieces[2 * i] -= first;
      }
      bytes = room;
      last -= first;
      first = 0;
    }
    pieces = 2 * pieceCount == pieces.length ? Arrays.copyOf(pieces, 2 * pieces.length) : pieces;
    pieces[2 * pieceCount] = last;
    pieces[2 * pieceCount++ + 1] = stamp;
    System.arraycopy(data, offset, bytes, last, count);
    last += count;
  }

  /** Adds a sequence_end_code unless the stream has one, and a zero if a word lacks its half. */
  void end() {
    for (int at = first; (at = StartCode.find(bytes, at, last)) >= 0; at += StartCode.LENGTH) {
      lastCode = StartCode.at(bytes, at);
    }
    byte[] tail = {0, 0, 0, 1, (byte) StartCode.SEQUENCE_END};
    int count = queued() % 2 + (lastCode == StartCode.SEQUENCE_END ? 0 : StartCode.LENGTH);
    add(tail, count == StartCode.LENGTH ? 1 : 0, count, Driver.NO_PTS);
    ended = true;
  }

  /** Whether the next packet is known: its end and the bytes after it are here. */
  boolean hasPacket() {
    return ended ? queued() > 0 : queued() >= MAX_BYTES + LOOKAHEAD;
  }

  /** Makes the next packet current, and gives the index of its first byte in {@link #data}. */
  int takePacket() {
    int start = first;
    length = Math.min(queued(), MAX_BYTES);
    for (int i = pieceCount - 1; i >= 0; i--) {
      long distance = pieces[2 * i] - start;
      length = distance >= MIN_BYTES && distance < length ? (int) distance & ~1 : length;
    }
    first += length;
    pts = Driver.NO_PTS;
    boolean firstPicture = true;
    int limit = Math.min(last, first + LOOKAHEAD);
    for (int at = start; (at = StartCode.find(bytes, at, limit)) >= 0; at += StartCode.LENGTH) {
      lastCode = StartCode.at(bytes, at);
      if (lastCode == StartCode.PICTURE) {
        passPieces(at);
        pts = firstPicture ? carried : pts;
        firstPicture = false;
        carried = Driver.NO_PTS;
      }
    }
    passPieces(first - 1);
    return start;
  }

  byte[] data() {
    return bytes;
  }

  int length() {
    return length;
  }

  long pts() {
    return pts;
  }

  private void passPieces(int index) {
    int passed = 0;
    for (; passed < pieceCount && pieces[2 * passed] <= index; passed++) {
      carried = pieces[2 * passed + 1] < 0 ? carried : pieces[2 * passed + 1];
    }
    pieceCount -= passed;
    System.arraycopy(pieces, 2 * passed, pieces, 0, 2 * pieceCount);
  }
}
