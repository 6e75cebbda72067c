package io.github.cl450.chip.l64111;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import java.util.Arrays;

/** The chip's 32 registers, and the units behind them. Data is parsed as it is written. */
public final class L64111 implements Stateful {
  /** More than {@link #transfer} can take. */
  public static final int MAX_STATE_BYTES = (FrameBuffer.MAX_SLOTS + 5) * (Frames.MAX_BYTES + 8);

  /** The only register of 16 bits. */
  public static final int DATA = 0;

  private static final int CONTROL_1 = 1;
  private static final int CONTROL_2 = 2;
  private static final int CONTROL_3 = 3;
  private static final int STATUS_1 = 4;
  private static final int STATUS_2 = 5;
  private static final int DIVIDER = 6;
  private static final int HEADER = 9;
  private static final int PTS = 12;
  private static final int ANCILLARY = 17;
  private static final int FRAMES_STORED = 18;
  private static final int WRITE_SLOT = 19;
  private static final int READ_SLOT = 20;
  private static final int READ_SLOT_TOO = 25;
  private static final int WRITE_SLOT_TOO = 26;

  // Control 1.
  private static final int EMPTY_ANCILLARY = 0x80;
  private static final int EMPTY_BUFFER = 0x04;
  private static final int RESET = 0x02;
  private static final int DECODE = 0x01;

  // Control 2.
  private static final int ERROR_MODE_SHIFT = 6;
  private static final int MUTE = 0x20;
  private static final int WORD_INPUT = 0x10;
  private static final int BARE_STREAM = 0x08;

  private final Events events = new Events();
  private final FrameBuffer buffer = new FrameBuffer(events);
  private final FrameParser frames = new FrameParser(events, buffer);
  private final PacketParser packets = new PacketParser(events, frames);
  private final AncillaryFifo ancillary = new AncillaryFifo(events);
  private final SampleDecoder decoder = new SampleDecoder(events, ancillary);
  private final PcmOutput output;

  /** By number, the registers that read as they were written. */
  private final int[] stored = new int[HEADER];

  public L64111(PcmSink sink) {
    output = new PcmOutput(buffer, decoder, sink);
    reset();
  }

  public void reset() {
    Arrays.fill(stored, 0);
    stored[CONTROL_3] = PacketParser.ANY_STREAM;
    events.reset();
    buffer.reset();
    buffer.holdEmpty(false);
    frames.reset();
    packets.reset();
    ancillary.clear();
    decoder.reset();
    output.reset();
  }

  public int read(int register) {
    int value = peek(register);
    switch (register) {
      case STATUS_1 -> events.acknowledge1();
      case STATUS_2 -> events.acknowledge2();
      case ANCILLARY -> ancillary.remove();
      default -> {}
    }
    return value;
  }

  /** What a read gives, without its side effects. */
  public int peek(int register) {
    return switch (register) {
      case STATUS_1 -> events.status1();
      case STATUS_2 -> events.status2();
      case HEADER, HEADER + 1, HEADER + 2 ->
          (frames.latestHeader() << 12 >>> (24 - 8 * (register - HEADER))) & 0xFF;
      case PTS, PTS + 1, PTS + 2, PTS + 3, PTS + 4 ->
          (int) (packets.pts() >> (8 * (register - PTS))) & 0xFF;
      case ANCILLARY -> ancillary.front();
      case FRAMES_STORED -> Math.min(buffer.count(), 0x7F);
      case WRITE_SLOT, WRITE_SLOT_TOO -> buffer.writeSlot();
      case READ_SLOT, READ_SLOT_TOO -> buffer.readSlot();
      default -> register < stored.length ? stored[register] : 0;
    };
  }

  public void write(int register, int word) {
    int value = word & 0xFF;
    int playing = buffer.readSlot();
    switch (register) {
      case DATA -> {
        if ((stored[CONTROL_2] & WORD_INPUT) != 0) {
          put(word >> 8 & 0xFF);
        }
        put(value);
      }
      case CONTROL_1 -> setControl1(value);
      case CONTROL_2, CONTROL_3, DIVIDER + 1, DIVIDER + 2 -> stored[register] = value;
      case STATUS_1 -> events.setMask1(value);
      case STATUS_2 -> events.setMask2(value);
      case DIVIDER -> stored[register] = value & 0x0F;
      case WRITE_SLOT, WRITE_SLOT_TOO -> buffer.setWriteSlot(value);
      case READ_SLOT, READ_SLOT_TOO -> buffer.setReadSlot(value);
      default -> {}
    }
    if (buffer.count() == 0 || buffer.readSlot() != playing) {
      output.abandonFrame();
    }
  }

  /** One byte of the stream, whatever the width of the input. */
  public void put(int value) {
    if ((stored[CONTROL_2] & BARE_STREAM) != 0) {
      frames.put(value);
    } else {
      packets.put(value, stored[CONTROL_3]);
    }
  }

  private void setControl1(int value) {
    if ((value & RESET) != 0) {
      reset();
    }
    if ((value & EMPTY_ANCILLARY) != 0) {
      ancillary.clear();
    }
    buffer.holdEmpty((value & EMPTY_BUFFER) != 0);
    stored[CONTROL_1] = value & ~RESET;
  }

  /** Lets so many periods of the CL450's GCLK pass. */
  public void advance(long ticks) {
    if ((stored[CONTROL_1] & DECODE) != 0) {
      int control = stored[CONTROL_2];
      output.advance(ticks, control >> ERROR_MODE_SHIFT, (control & MUTE) != 0);
    }
  }

  public boolean interruptRequest() {
    return events.isAsserted();
  }

  public int sampleRate() {
    return output.sampleRate();
  }

  @Override
  public void transfer(State state) {
    state.words(stored, 0xFF);
    events.transfer(state);
    buffer.transfer(state);
    frames.transfer(state);
    packets.transfer(state);
    ancillary.transfer(state);
    decoder.transfer(state);
    output.transfer(state);
  }
}
