package io.github.cl450.chip.l64111;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;

/**
 * Reads a system stream a byte at a time: latches the chosen stream's PTS, and passes its data on.
 */
final class PacketParser implements Stateful {
  /** Control 3: every audio stream is taken. */
  static final int ANY_STREAM = 0x80;

  private static final int END_CODE = 0xB9;
  private static final int PACK = 0xBA;
  private static final int FIRST_AUDIO = 0xC0;
  private static final int PACK_BYTES = 8;
  private static final int STAMP_BYTES = 5;
  private static final int STUFFING = 0xFF;
  private static final int NO_STAMPS = 0x0F;

  /** What the next byte is. Snapshots rely on this order. */
  private enum NextByte {
    PREFIX,
    CODE,
    PACK_MARKER,
    LENGTH_HIGH,
    LENGTH_LOW,
    FLAGS,
    BUFFER_SIZE,
    PTS,
    DTS,
    DATA,
    SKIPPED
  }

  private final Events events;
  private final FrameParser frames;
  private final SyncCounter sync;

  private NextByte field = NextByte.PREFIX;
  private int zeros;

  private boolean chosen;

  /** Bytes to come, of the pack header or packet and of the stamp. */
  private int left;

  private int stampLeft;
  private long stampBits;
  private long pts;

  PacketParser(Events events, FrameParser frames) {
    this.events = events;
    this.frames = frames;
    sync = new SyncCounter(events, Events.SYSTEM_SYNC);
  }

  void reset() {
    field = NextByte.PREFIX;
    zeros = 0;
    sync.reset();
    left = 0;
    pts = 0;
  }

  long pts() {
    return pts;
  }

  void put(int value, int selection) {
    switch (field) {
      case PREFIX -> prefix(value);
      case CODE -> code(value, selection);
      case LENGTH_HIGH -> {
        left = value << 8;
        field = NextByte.LENGTH_LOW;
      }
      case LENGTH_LOW -> {
        left |= value;
        field = left == 0 ? NextByte.PREFIX : chosen ? NextByte.FLAGS : NextByte.SKIPPED;
        if (!chosen) {
          sync.countHeader();
        }
      }
      default -> {
        counted(value);
        left = Math.max(left - 1, 0);
        field = left == 0 ? NextByte.PREFIX : field;
      }
    }
  }

  /** Zeros may lie between packets, as they do at the end of a Video CD's audio sector. */
  private void prefix(int value) {
    if (value == 1 && zeros == 2) {
      field = NextByte.CODE;
    } else if (value != 0) {
      sync.lose();
    }
    zeros = value == 0 ? Math.min(zeros + 1, 2) : 0;
  }

  private void code(int value, int selection) {
    if (value == PACK) {
      field = NextByte.PACK_MARKER;
      left = PACK_BYTES;
    } else if (value > PACK) {
      field = NextByte.LENGTH_HIGH;
      int free = (selection & ANY_STREAM) == 0 ? 0 : 0x1F;
      chosen = (value | free) == (FIRST_AUDIO | (selection & 0x1F) | free);
    } else {
      field = NextByte.PREFIX;
      zeros = value == 0 ? 1 : 0;
      if (value != END_CODE) {
        sync.lose();
      }
    }
  }

  /** A byte within the length of a pack header or a packet. */
  private void counted(int value) {
    switch (field) {
      case PACK_MARKER -> {
        if ((value & 0xF1) == 0x21) {
          field = NextByte.SKIPPED;
          sync.countHeader();
        } else {
          refuse();
        }
      }
      case FLAGS -> flags(value);
      case BUFFER_SIZE -> field = NextByte.FLAGS;
      case PTS -> stamp(value);
      case DTS -> {
        stampLeft = Math.max(stampLeft - 1, 0);
        field = stampLeft == 0 ? NextByte.DATA : NextByte.DTS;
      }
      case DATA -> frames.put(value);
      default -> {}
    }
  }

  private void flags(int value) {
    if (value >> 6 == 1) {
      field = NextByte.BUFFER_SIZE;
    } else if (value >> 5 == 1) {
      field = NextByte.PTS;
      stampBits = value;
      stampLeft = STAMP_BYTES - 1;
    } else if (value == NO_STAMPS) {
      field = NextByte.DATA;
      sync.countHeader();
    } else if (value != STUFFING) {
      refuse();
    }
  }

  private void stamp(int value) {
    stampBits = ((stampBits << 8) | value) & ((1L << 40) - 1);
    stampLeft = Math.max(stampLeft - 1, 0);
    if (stampLeft > 0) {
      return;
    }
    // Three parts, each with a marker bit after it.
    pts = (stampBits >> 3 & 7L << 30) | (stampBits >> 2 & 0x7FFF << 15) | (stampBits >> 1 & 0x7FFF);
    events.raise(Events.PTS);
    sync.countHeader();
    field = (stampBits >> 36 & 1) == 0 ? NextByte.DATA : NextByte.DTS;
    stampLeft = STAMP_BYTES;
  }

  /** The length of a bad header is not to be trusted. */
  private void refuse() {
    field = NextByte.PREFIX;
    sync.lose();
    events.raise(Events.SYNTAX_ERROR);
  }

  @Override
  public void transfer(State state) {
    field = state.choice(field, NextByte.values());
    zeros = state.range(zeros, 0, 2);
    sync.transfer(state);
    chosen = state.flag(chosen);
    left = state.word(left, 0xFFFF);
    stampLeft = state.range(stampLeft, 0, STAMP_BYTES);
    stampBits = state.range(stampBits, 0, (1L << 40) - 1);
    pts = state.range(pts, 0, (1L << 33) - 1);
  }
}
