package io.github.cl450.mpeg.system;

import static io.github.cl450.mpeg.system.syntax.SystemSyntax.SYNC_BYTE;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.TRANSPORT_PACKET_BYTES;

import io.github.cl450.mpeg.system.syntax.SystemSyntax;

/** Finds where transport packets start, and finds it again after lost or added bytes. */
final class TransportFramer {
  /** How many more headers must follow one at the right distances for it to be believed. */
  private static final int CONFIRMING_PACKETS = 3;

  private static final int MAX_STRIDE = 204;
  private static final int LOOKAHEAD_BYTES = (CONFIRMING_PACKETS + 1) * MAX_STRIDE + 8;
  private static final int HEADER_BYTES = 4;

  /** The arrival time that precedes each packet of a 192-byte stream. */
  private static final int TIME_CODE_BYTES = 4;

  private final InputBuffer input;

  /** The distance between packets; 0 until one is found. */
  private int stride;

  /** A packet is due at the next byte. */
  private boolean inStep;

  /** How far {@link #advance} goes. */
  private int step;

  private long junkRun;
  private long skippedBytes;

  TransportFramer(InputBuffer input) {
    this.input = input;
  }

  void reset() {
    inStep = stride != 0;
    junkRun = 0;
  }

  long skippedBytes() {
    return skippedBytes;
  }

  /** Moves the input to a packet and gives the index of its end; -1 if there is none yet. */
  int find() {
    byte[] data = input.data;
    for (; input.start + HEADER_BYTES < input.limit; input.start++, junkRun++, skippedBytes++) {
      if (data[input.start] == SYNC_BYTE) {
        if (!inStep && input.awaits(input.start + LOOKAHEAD_BYTES)) {
          return -1;
        }
        if (inStep || lock()) {
          return packetEnd();
        }
      }
      inStep = false;
    }
    return -1;
  }

  /** Passes the packet that {@link #find} gave. */
  void advance() {
    input.start += step;
  }

  private boolean lock() {
    int found = strideAt(input.start);
    if (found == 0) {
      return false;
    }
    stride = found;
    inStep = true;
    // Time codes and parity bytes are no junk.
    skippedBytes -= Math.min(junkRun, stride - TRANSPORT_PACKET_BYTES);
    junkRun = 0;
    return true;
  }

  private int strideAt(int at) {
    if (at + TRANSPORT_PACKET_BYTES > input.limit) {
      return 0;
    }
    int found = stride;
    if (stride == 0
        || !SystemSyntax.repeats(input.data, at, input.limit, CONFIRMING_PACKETS, stride)) {
      // Near the end too few packets are left to prove that the distance has changed.
      boolean provable =
          stride == 0 || at + CONFIRMING_PACKETS * MAX_STRIDE + HEADER_BYTES <= input.limit;
      found =
          provable
              ? SystemSyntax.transportStride(input.data, at, input.limit, CONFIRMING_PACKETS)
              : 0;
    }
    // The high bytes of a time code change slowly, and so can pass for sync bytes.
    for (int later = at + 3; found == 192 && later <= at + TIME_CODE_BYTES; later++) {
      if (SystemSyntax.transportStride(input.data, later, input.limit, CONFIRMING_PACKETS) == 192) {
        return 0;
      }
    }
    return found;
  }

  private int packetEnd() {
    int at = input.start;
    int next = at + stride;
    if (input.awaits(next + 1)) {
      return -1;
    }
    step = Math.min(stride, input.limit - at);
    if (next < input.limit && input.data[next] != SYNC_BYTE) {
      if (input.awaits(next + LOOKAHEAD_BYTES)) {
        return -1;
      }
      // Bytes may have been lost, and the next packet start inside this one.
      for (int inside = at + HEADER_BYTES + 1; inside < next; inside++) {
        if (strideAt(inside) != 0) {
          step = inside - at;
          break;
        }
      }
    }
    return at + Math.min(step, TRANSPORT_PACKET_BYTES);
  }
}
