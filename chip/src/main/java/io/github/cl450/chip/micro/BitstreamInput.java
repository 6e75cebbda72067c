package io.github.cl450.chip.micro;

import io.github.cl450.chip.CommandState;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.memory.BitstreamBuffer;
import io.github.cl450.chip.memory.CommandFifo;
import io.github.cl450.mpeg.video.syntax.Bits;
import java.util.Arrays;

/**
 * Moves data from CMEM through the bitstream buffer to the decoder, and keeps it in step with the
 * NewPacket commands (sections 9.1.2 and 13.5).
 *
 * <p>The decoder sees a window of the stream. It may look at bytes long before it consumes them:
 * they count as in the buffer until then.
 */
final class BitstreamInput implements Stateful {
  /**
   * What a picture has beyond this is not decoded. It is more than 396 macroblocks take, each in a
   * slice of its own and with every coefficient in an escape of 28 bits.
   */
  static final int MAX_WINDOW = 544 << 10;

  /** The same in snapshots of formats 1 and 2. */
  private static final int OLD_MAX_WINDOW = 1 << 20;

  private static final long MAX_COUNT = 1L << 62;

  /** How far the data may be behind the NewPacket commands for RDY to fire. */
  private static final int READY_SLACK = 6;

  private enum Inflow {
    UNDECIDED,
    PACKETED,
    UNPACKETED
  }

  private final Hardware hardware;
  private final CommandStateMachine states;
  private final BitstreamBuffer buffer;
  private final CommandFifo fifo;

  private Inflow transfer = Inflow.UNDECIDED;

  // Counts of bytes since IDLE or the last flush.
  private long received;
  private long announced;
  private long packetStart;
  private long windowStart;

  private boolean stampTaken;

  private byte[] window = new byte[1 << 16];
  private int length;

  /** How much of the window has left the buffer. What is left is whole words. */
  private int consumed;

  BitstreamInput(
      Hardware hardware, CommandStateMachine states, BitstreamBuffer buffer, CommandFifo fifo) {
    this.hardware = hardware;
    this.states = states;
    this.buffer = buffer;
    this.fifo = fifo;
  }

  void initialize() {
    transfer = Inflow.UNDECIDED;
    flush();
  }

  void flush() {
    hardware.cmem().clear();
    buffer.clear();
    fifo.discardPackets();
    received = 0;
    announced = 0;
    packetStart = 0;
    windowStart = 0;
    stampTaken = false;
    length = 0;
    consumed = 0;
  }

  int fullness() {
    return buffer.fullness();
  }

  void announce(int bytes) {
    if (!hardware.monitor().check(transfer != Inflow.UNPACKETED, Rule.PACKET_AFTER_DATA)) {
      announced = received;
      packetStart = received;
    }
    transfer = Inflow.PACKETED;
    announced += even(bytes);
  }

  void wordReceived() {
    // Both rules are reported at the first word that breaks them.
    if (transfer == Inflow.UNDECIDED) {
      transfer = Inflow.UNPACKETED;
    } else if (transfer == Inflow.PACKETED) {
      hardware.monitor().check(received != announced, Rule.DATA_NOT_ANNOUNCED);
    }
    hardware
        .monitor()
        .check(received > 0 || states.state() != CommandState.IDLE, Rule.DATA_IN_IDLE);
    received += 2;
    drainCmem();
  }

  int receiveBurst(byte[] bytes, int offset, int available) {
    int count = admit(Math.min(available, buffer.room()));
    buffer.put(bytes, offset, count);
    return count;
  }

  int receiveWaiting(int available) {
    return buffer.room() == 0 ? admit(available) : 0;
  }

  /** Counts as received as many of these bytes as break no rule and decide nothing. */
  private int admit(int available) {
    if (transfer == Inflow.UNDECIDED || states.state() == CommandState.IDLE) {
      return 0;
    }
    boolean limited = transfer == Inflow.PACKETED && received <= announced;
    int count = (int) (limited ? Math.min(available, announced - received) : available) & ~1;
    received += count;
    return count;
  }

  void drainCmem() {
    if (states.state() != CommandState.IDLE) {
      hardware.cmem().drainInto(buffer);
    }
  }

  /** The conditions for RDY, but for its timing and its mask bit. */
  boolean isReadyForData(int threshold) {
    return transfer == Inflow.PACKETED
        && buffer.room() >= threshold
        && received >= announced - READY_SLACK;
  }

  /** The stamp of the picture whose start code begins the window, or {@link TimeStamp#NONE}. */
  long takeStamp() {
    while (fifo.hasPacket() && packetStart + even(fifo.packet(1)) <= windowStart) {
      passPacket();
    }
    if (!fifo.hasPacket()
        || packetStart > windowStart
        || stampTaken
        || (fifo.packet(2) & TimeStamp.VALID) == 0) {
      return TimeStamp.NONE;
    }
    stampTaken = true;
    return 4 * TimeStamp.join(fifo.packet(2), fifo.packet(3), fifo.packet(4));
  }

  /** Removes the oldest NewPacket. Later ones keep their places in the stream. */
  void passPacket() {
    packetStart += even(fifo.packet(1));
    stampTaken = false;
    fifo.removePacket();
  }

  /** The window's bytes, with {@link Bits#PADDING}. The array may change with {@link #look}. */
  byte[] window() {
    return window;
  }

  int length() {
    return length;
  }

  int consumed() {
    return consumed;
  }

  /** Extends the window by up to an even number of bytes, and tells whether there were any. */
  boolean look(int bytes) {
    int count =
        Math.min(
            Math.min(bytes, (MAX_WINDOW - length) & ~1), buffer.fullness() - (length - consumed));
    if (count <= 0) {
      return false;
    }
    reserve(length + count);
    buffer.peek(length - consumed, window, length, count);
    length += count;
    return true;
  }

  /** Lets the window's bytes up to {@code index} leave the buffer. */
  void consume(int index) {
    int count = even(index - consumed);
    if (count > 0) {
      buffer.release(count);
      consumed += count;
      drainCmem();
    }
  }

  /** Consumes the bytes up to {@code index}, and moves the window's start there. */
  void drop(int index) {
    consume(index);
    System.arraycopy(window, index, window, 0, length - index);
    length -= index;
    consumed -= index;
    windowStart += index;
  }

  /**
   * Removes as many of the bytes last consumed as make the window too long, and gives their number.
   */
  int shorten() {
    int excess = length - MAX_WINDOW;
    System.arraycopy(window, consumed, window, consumed - excess, length - consumed);
    length -= excess;
    consumed -= excess;
    windowStart += excess;
    return excess;
  }

  private void reserve(int size) {
    if (size + Bits.PADDING > window.length) {
      window = Arrays.copyOf(window, 2 * size + Bits.PADDING);
    }
  }

  private static int even(int bytes) {
    return (bytes + 1) & ~1;
  }

  @Override
  public void transfer(State state) {
    transfer = state.choice(transfer, Inflow.values());
    received = state.range(received, 0, MAX_COUNT);
    announced = state.range(announced, 0, MAX_COUNT);
    packetStart = state.range(packetStart, 0, MAX_COUNT);
    windowStart = state.range(windowStart, 0, MAX_COUNT);
    stampTaken = state.flag(stampTaken);
    length = state.range(length, 0, state.format() < 3 ? OLD_MAX_WINDOW : MAX_WINDOW);
    consumed = state.range(consumed, 0, length);
    state.require((length - consumed) % 2 == 0 && length - consumed <= buffer.fullness());
    if (state.format() < 3) {
      transferWindow(state);
    }
  }

  void transferWindow(State state) {
    reserve(length);
    state.bulk(window, length);
  }
}
