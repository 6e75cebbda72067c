package io.github.cl450.chip.micro;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.mpeg.video.syntax.PictureHeader;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
import org.jspecify.annotations.Nullable;

/**
 * The picture buffers, and the part that each plays. The real chip decodes a B-picture into the
 * buffer that it is displaying; the core decodes in one call, so the model has buffers to spare.
 */
final class PictureStore implements Stateful {
  /** One more than the parts that can be filled when a buffer is wanted. */
  private static final int BUFFERS = 8;

  private final PictureBuffer[] all = new PictureBuffer[BUFFERS];

  private long serials;

  /** The past and the future reference. */
  @Nullable PictureBuffer older;

  @Nullable PictureBuffer newer;

  /** Whether {@link #newer} is still to be displayed. */
  boolean held;

  /** The picture being decoded. */
  @Nullable PictureBuffer target;

  /** In the STILL state, the first picture of the two. */
  @Nullable PictureBuffer upperField;

  /** The next picture to be displayed and, for a still, its lower field. */
  @Nullable PictureBuffer posted;

  @Nullable PictureBuffer postedLower;

  /** The picture on display and, for a still, its lower field. */
  @Nullable PictureBuffer shown;

  @Nullable PictureBuffer shownLower;

  PictureStore() {
    for (int i = 0; i < BUFFERS; i++) {
      all[i] = new PictureBuffer();
    }
  }

  void forgetReferences() {
    older = null;
    newer = null;
    held = false;
  }

  /** Makes a buffer that plays no part the target. */
  @SuppressWarnings("ReferenceEquality")
  PictureBuffer allocate(SequenceHeader sequence, PictureHeader header) {
    PictureBuffer free = all[0];
    for (int i = BUFFERS - 1; i >= 0; i--) {
      PictureBuffer buffer = all[i];
      boolean decoding = buffer == older || buffer == newer || buffer == upperField;
      boolean display =
          buffer == posted || buffer == postedLower || buffer == shown || buffer == shownLower;
      free = decoding || display ? free : buffer;
    }
    free.resize(sequence.horizontalSize, sequence.verticalSize);
    free.type = header.type;
    free.temporalReference = header.temporalReference;
    free.pictureRate = sequence.pictureRate;
    free.events = 0;
    free.filled = false;
    target = free;
    return free;
  }

  /** Notes that a buffer's samples have changed. */
  void touch(PictureBuffer buffer) {
    buffer.setSerial(++serials);
  }

  @Nullable PictureBuffer transfer(State state, @Nullable PictureBuffer buffer) {
    return state.optional(buffer, all);
  }

  @Override
  public void transfer(State state) {
    for (PictureBuffer buffer : all) {
      buffer.transfer(state);
      touch(buffer);
    }
    older = transfer(state, older);
    newer = transfer(state, newer);
    held = state.flag(held);
    target = transfer(state, target);
    upperField = transfer(state, upperField);
    posted = transfer(state, posted);
    postedLower = transfer(state, postedLower);
    shown = transfer(state, shown);
    shownLower = transfer(state, shownLower);
  }
}
