package io.github.cl450.chip;

import io.github.cl450.mpeg.video.PictureType;

/**
 * Hears what goes on inside the chip, which no real one could tell. The calls come from within the
 * chip's own methods: a listener may use the {@link Probe}, but no pin. It should not throw: the
 * exception would come out of the pin's method, with the chip's work half done. Later releases may
 * add methods, which do nothing by default.
 */
public interface ChipListener {
  /**
   * The host did something that the manual forbids or calls indeterminate.
   *
   * @param rule which rule it broke
   */
  default void ruleBroken(Rule rule) {}

  /**
   * A macro command was taken from HMEM. Arguments that it does not use hold stale values.
   *
   * @param command the command
   * @param argument1 HMEM[1]
   * @param argument2 HMEM[2]
   * @param argument3 HMEM[3]
   * @param argument4 HMEM[4]
   */
  default void commandAccepted(
      Command command, int argument1, int argument2, int argument3, int argument4) {}

  /**
   * A macro command took effect. NewPacket never does.
   *
   * @param command the command
   */
  default void commandExecuted(Command command) {}

  /**
   * INT was asserted.
   *
   * @param status what was written to Interrupt Status
   */
  default void interruptIssued(int status) {}

  /**
   * A new picture is displayed from this VSYNC on.
   *
   * @param type how it was coded
   * @param temporalReference its temporal_reference
   */
  default void pictureShown(PictureType type, int temporalReference) {}

  /** The next picture is early, so the one on display stays for another frame. */
  default void pictureRepeated() {}

  /**
   * A B-picture was late, and is not decoded.
   *
   * @param temporalReference its temporal_reference
   */
  default void pictureSkipped(int temporalReference) {}
}
