package io.github.cl450.chip.cd32;

import io.github.cl450.chip.ChipListener;
import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Probe;
import io.github.cl450.chip.ShownPicture;
import io.github.cl450.chip.l64111.L64111;
import io.github.cl450.mpeg.MpegException;
import org.jspecify.annotations.Nullable;

/**
 * The Amiga CD32's FMV module. An emulator forwards the card's 1 MiB of addresses, its interrupt
 * and the Amiga's sync pulses, and takes pictures and sound. Autoconfiguration and the ROM, which
 * is the first 256 KiB, are the emulator's.
 *
 * <p>Call {@link #advance} at least once a line: Commodore's driver needs the audio interrupts on
 * time to a millisecond. No access and no pulse throws. Use a module from one thread at a time.
 */
public final class Cd32Module {
  /** So many pairs of samples wait for {@link #readAudio}; beyond that the oldest are dropped. */
  public static final int MAX_WAITING_PAIRS = 65_536;

  // By bits 19:16 of the offset.
  private static final int BOARD = 4;
  private static final int AUDIO = 5;
  private static final int CMEM = 6;
  private static final int REGISTERS = 7;

  // The status word. The L64111's FIFO drains at once, so it always has room and is empty.
  private static final int CL450_QUIET = 0x8000;
  private static final int L64111_QUIET = 0x4000;
  private static final int CFLEVEL = 0x0800;
  private static final int FIFO_FLAGS = 0x0400;

  private static final byte[] NO_BYTES = new byte[0];

  private final Cl450 chip = new Cl450();
  private final BoardState board = new BoardState();

  /** A module just switched on. */
  public Cd32Module() {}

  /** The Amiga's reset: of both chips and the control word. Sound that waits is thrown away. */
  public void reset() {
    chip.reset();
    board.audio.reset();
    board.sound.clear();
    board.setControl(BoardState.RUN_CL450);
  }

  /**
   * Reads a word.
   *
   * @param offset from the card's base; bit 0 and those above 19 are ignored
   * @return 16 bits; 0 where the ROM lies
   */
  public int read(int offset) {
    int region = region(offset);
    if (region > AUDIO) {
      return chip.read(chipAddress(offset));
    }
    return region == AUDIO ? board.audio.read(audioRegister(offset)) : peek(offset);
  }

  /**
   * Gives what {@link #read} would, with no side effect.
   *
   * @param offset from the card's base
   * @return 16 bits
   */
  public int peek(int offset) {
    int region = region(offset);
    if (region > AUDIO) {
      return probe().peek(chipAddress(offset));
    }
    if (region == AUDIO) {
      return board.audio.peek(audioRegister(offset));
    }
    return region == BOARD ? status() : 0;
  }

  /**
   * Writes a word.
   *
   * @param offset from the card's base; bit 0 and those above 19 are ignored
   * @param value its low 16 bits count
   */
  public void write(int offset, int value) {
    int region = region(offset);
    if (region > AUDIO) {
      chip.write(chipAddress(offset), value);
    } else if (region == AUDIO) {
      board.audio.write(audioRegister(offset), value);
    } else if (region == BOARD) {
      setControl(value & 0xFFFF);
    }
  }

  /**
   * Reads a byte. An even offset is a word's upper half, which the L64111's registers lack.
   *
   * @param offset from the card's base
   * @return 8 bits
   */
  public int readByte(int offset) {
    if (region(offset) > AUDIO) {
      return chip.readByte(chipAddress(offset));
    }
    return (offset & 1) == 0 ? peek(offset) >> 8 : read(offset) & 0xFF;
  }

  /**
   * Writes a byte. Either half of the L64111's data register takes it as one byte of the stream.
   *
   * @param offset from the card's base
   * @param value its low 8 bits count
   */
  public void writeByte(int offset, int value) {
    int region = region(offset);
    boolean upper = (offset & 1) == 0;
    int half = value & 0xFF;
    if (region > AUDIO) {
      chip.writeByte(chipAddress(offset), half);
    } else if (region == AUDIO && audioRegister(offset) == L64111.DATA) {
      board.audio.put(half);
    } else if (region == AUDIO && !upper) {
      board.audio.write(audioRegister(offset), half);
    } else if (region == BOARD) {
      setControl(
          upper ? (half << 8) | (board.control() & 0xFF) : (board.control() & 0xFF00) | half);
    }
  }

  /** {@return whether either chip asks for the card's level 2 interrupt} */
  public boolean interruptRequest() {
    return chip.interruptRequest() || board.audio.interruptRequest();
  }

  /**
   * Lets time pass for both chips. How it is cut into calls changes nothing.
   *
   * @param ticks periods of {@link Cl450#GCLK_HZ}
   * @throws IllegalArgumentException if that is negative or above 2^60
   */
  public void advance(long ticks) {
    chip.advance(ticks);
    board.audio.advance(ticks);
  }

  /** Starts a field, as {@link Cl450#vsync} does. */
  public void vsync() {
    chip.vsync();
  }

  /** {@return as {@link Cl450#isOddField}} */
  public boolean isOddField() {
    return chip.isOddField();
  }

  /**
   * As {@link Cl450#setOddField}.
   *
   * @param odd whether the field that the last VSYNC started is odd
   */
  public void setOddField(boolean odd) {
    chip.setOddField(odd);
  }

  /** Starts a line, as {@link Cl450#hsync} does. */
  public void hsync() {
    chip.hsync();
  }

  /** {@return whether the guest has switched the CL450's video in, behind the Amiga's} */
  public boolean showsVideo() {
    return (board.control() & BoardState.SHOW_VIDEO) != 0;
  }

  /**
   * As {@link Cl450#setFieldBuffer}. It is written whether or not the video is switched in.
   *
   * @param pixels the rows, or null for none
   * @param width the pixels in a row
   * @throws IllegalArgumentException if that is below 1
   */
  public void setFieldBuffer(int @Nullable [] pixels, int width) {
    chip.setFieldBuffer(pixels, width);
  }

  /**
   * As {@link Cl450#setFieldOutput(int[], int, int, int)}.
   *
   * @param xrgb8888 the rows, from line 0 on
   * @param width the pixels in a row
   * @param rows how many lines are wanted
   * @param stride the array's elements from one row to the next
   */
  public void setFieldOutput(int[] xrgb8888, int width, int rows, int stride) {
    chip.setFieldOutput(xrgb8888, width, rows, stride);
  }

  /**
   * As {@link Cl450#setFieldOutput(short[], int, int, int)}.
   *
   * @param rgb565 the rows, from line 0 on
   * @param width the pixels in a row
   * @param rows how many lines are wanted
   * @param stride the array's elements from one row to the next
   */
  public void setFieldOutput(short[] rgb565, int width, int rows, int stride) {
    chip.setFieldOutput(rgb565, width, rows, stride);
  }

  /**
   * As {@link Cl450#setFieldOutput(byte[], int, int, int)}.
   *
   * @param rgbaBytes the rows, from line 0 on
   * @param width the pixels in a row
   * @param rows how many lines are wanted
   * @param stride the bytes from one row to the next
   */
  public void setFieldOutput(byte[] rgbaBytes, int width, int rows, int stride) {
    chip.setFieldOutput(rgbaBytes, width, rows, stride);
  }

  /**
   * As {@link Cl450#readLine}.
   *
   * @param pixels gets them
   * @param offset the index of the first
   * @param count how many
   * @throws IndexOutOfBoundsException if they do not fit
   */
  public void readLine(int[] pixels, int offset, int count) {
    chip.readLine(pixels, offset, count);
  }

  /** {@return the picture in the CL450's output window, or null if that is blank} */
  public @Nullable ShownPicture shownPicture() {
    return chip.shownPicture();
  }

  /** {@return as {@link Cl450#borderColor}} */
  public int borderColor() {
    return chip.borderColor();
  }

  /** {@return the rate in Hz of the sound being played; 44,100 before there is any} */
  public int sampleRate() {
    return board.audio.sampleRate();
  }

  /**
   * Collects the sound that has been played. There is none while the L64111 is stopped or has no
   * frame; while it is muted, the samples are 0. Mono comes in both channels.
   *
   * @param stereo gets left and right by turns
   * @param offset the index of the first
   * @param pairs the most to take
   * @return how many pairs were taken
   * @throws IndexOutOfBoundsException if that many would not fit
   */
  public int readAudio(short[] stereo, int offset, int pairs) {
    if (offset < 0 || offset > stereo.length || pairs < 0 || pairs > (stereo.length - offset) / 2) {
      throw new IndexOutOfBoundsException("there is no room for so many pairs of samples");
    }
    return board.sound.read(stereo, offset, pairs);
  }

  /** {@return how many pairs of samples {@link #readAudio} could take now} */
  public int waitingAudio() {
    return board.sound.waiting();
  }

  /** {@return how many pairs of samples were dropped so far, for not being collected in time} */
  public long droppedAudio() {
    return board.sound.dropped();
  }

  /**
   * Sets what hears of the CL450's doings.
   *
   * @param listener null for none
   */
  public void setListener(@Nullable ChipListener listener) {
    chip.setListener(listener);
  }

  /** {@return a view into the CL450} */
  public Probe probe() {
    return chip.probe();
  }

  /** {@return the whole module's state, with the sound not yet collected} */
  public byte[] saveSnapshot() {
    byte[] snapshot = new byte[saveSnapshot(NO_BYTES)];
    saveSnapshot(snapshot);
    return snapshot;
  }

  /**
   * Writes a snapshot, if it fits.
   *
   * @param into gets it, from index 0
   * @return its size, whether it fitted or not
   */
  public int saveSnapshot(byte[] into) {
    board.chipLength = chip.saveSnapshot(NO_BYTES);
    int size = BoardState.SNAPSHOT.size(board);
    if (size <= into.length) {
      chip.saveSnapshot(into, board.chipOffset);
      BoardState.SNAPSHOT.save(board, into, 0);
    }
    return size;
  }

  /** {@return a size that no snapshot of this module exceeds} */
  public int maxSnapshotSize() {
    return chip.maxSnapshotSize() + BoardState.MAX_BYTES;
  }

  /**
   * Restores a snapshot. The listener and the field buffer stay.
   *
   * @param snapshot what {@link #saveSnapshot()} gave, in this release or an earlier one
   * @throws MpegException if it is damaged or from a later release; the module is then untouched
   */
  public void restoreSnapshot(byte[] snapshot) throws MpegException {
    BoardState spare = new BoardState();
    BoardState.SNAPSHOT.check(snapshot, 0, snapshot.length, spare);
    chip.restoreSnapshot(snapshot, spare.chipOffset, spare.chipLength);
    BoardState.SNAPSHOT.restore(snapshot, 0, snapshot.length, board);
  }

  private int status() {
    return (chip.interruptRequest() ? 0 : CL450_QUIET)
        | (board.audio.interruptRequest() ? 0 : L64111_QUIET)
        | (chip.cflevel() ? CFLEVEL : 0)
        | FIFO_FLAGS;
  }

  private void setControl(int value) {
    if ((board.control() & ~value & BoardState.RUN_CL450) != 0) {
      chip.reset();
    }
    board.setControl(value);
  }

  private static int region(int offset) {
    return (offset >> 16) & 15;
  }

  private static int audioRegister(int offset) {
    return (offset >> 1) & 31;
  }

  private static int chipAddress(int offset) {
    return switch (region(offset)) {
      case CMEM -> HostBus.CMEM | (offset & 0xFFFF);
      case REGISTERS -> HostBus.REGISTERS | (offset & 0xFFFF);
      default -> HostBus.DRAM | (offset & 0x7FFFF);
    };
  }
}
