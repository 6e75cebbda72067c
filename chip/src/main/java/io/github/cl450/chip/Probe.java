package io.github.cl450.chip;

import io.github.cl450.mpeg.video.PictureType;
import org.jspecify.annotations.Nullable;

/**
 * A debugger's view of the chip. Looking changes nothing and breaks no rule. Each call gives the
 * state at that moment, as a value that does not change later.
 *
 * <p>Only {@link Cl450#probe} supplies one. Do not implement it: later releases may add methods.
 */
public interface Probe {
  /** What {@link #shownPts} gives when there is none. */
  long NO_PTS = -1;

  /** {@return the command state; IDLE while the CPU is halted} */
  CommandState commandState();

  /** {@return the type of the picture in the output window, or null if that is blank} */
  @Nullable PictureType shownType();

  /** {@return that picture's temporal_reference, or -1 if the window is blank} */
  int shownTemporalReference();

  /** {@return that picture's time stamp, given or synthesised, or {@link #NO_PTS}} */
  long shownPts();

  /** {@return where the picture lies in this field} */
  OutputWindow outputWindow();

  /** {@return the 33-bit SCR counter} */
  long scr();

  /** {@return the bytes in the bitstream buffer} */
  int bufferFullness();

  /** {@return the argument of the last SetThreshold executed} */
  int threshold();

  /** {@return how many of the command FIFO's 126 entries are in use} */
  int commandFifoEntries();

  /**
   * Looks at any address.
   *
   * @param address a byte address, as for {@link HostBus#read}
   * @return what a read would give
   */
  int peek(int address);

  /**
   * Looks at a register.
   *
   * @param register which
   * @return what a read would give
   */
  int register(Register register);

  /**
   * Looks at an indirect register.
   *
   * @param register which
   * @return its value
   */
  int register(VideoRegister register);

  /**
   * Looks at HMEM.
   *
   * @param index 0 to 15
   * @return the word
   * @throws IndexOutOfBoundsException if there is no such word
   */
  int hmem(int index);

  /**
   * Looks at IMEM, which a host can only write.
   *
   * @param index 0 to 511
   * @return the 32-bit instruction
   * @throws IndexOutOfBoundsException if there is no such instruction
   */
  int imem(int index);

  /**
   * Looks at DRAM.
   *
   * @param word a word address
   * @return the word; 0xFFFF outside the DRAM that is fitted
   */
  int dram(int word);
}
