package io.github.cl450.chip.micro;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.memory.DramLayout;
import io.github.cl450.mpeg.video.PictureType;
import io.github.cl450.mpeg.video.syntax.PictureHeader;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
import org.jspecify.annotations.Nullable;

/**
 * The picture buffers, and their places in DRAM. The real chip has three, and decodes a B-picture
 * into the one that it is displaying; the core decodes in one call, so the model has buffers to
 * spare, and several of them may claim one place.
 */
final class PictureStore implements Stateful {
  /** The parts that {@link #inUse} counts. */
  private static final int PARTS = 7;

  /** The largest frame is 197 macroblocks wide: it needs a third row to hold 396. */
  static final int MAX_BYTES = (PARTS + 1) * 3 * 197 * 384;

  final References references = new References();
  final StillPair still = new StillPair();
  final DisplayQueue queue;

  /** The picture being decoded. */
  @Nullable PictureBuffer target;

  private final PictureBuffer[] all = new PictureBuffer[PARTS + 1];
  private long serials;

  PictureStore(DisplayQueue queue) {
    this.queue = queue;
    for (int i = 0; i < all.length; i++) {
      all[i] = new PictureBuffer();
    }
  }

  /** Makes a buffer that plays no part the target. */
  PictureBuffer allocate(SequenceHeader sequence, PictureHeader header) {
    int index = 0;
    while (isInUse(all[index])) {
      index++;
    }
    PictureBuffer free = all[index];
    free.resize(sequence.horizontalSize, sequence.verticalSize);
    free.type = header.type;
    free.temporalReference = header.temporalReference;
    free.pictureRate = sequence.pictureRate;
    free.events = 0;
    free.filled = false;
    free.place = placeFor(header.type);
    target = free;
    return free;
  }

  /** Notes that a buffer's samples have changed. */
  void touch(PictureBuffer buffer) {
    buffer.setSerial(++serials);
  }

  /** The word of a picture that lies at a DRAM address, or -1. The one on display comes first. */
  int word(int address) {
    for (int part = 0; part < PARTS; part++) {
      PictureBuffer picture = inUse(part);
      int at = picture == null ? -1 : picture.indexOf(address);
      if (picture != null && at >= 0) {
        byte[] samples = picture.frame().samples();
        return ((samples[at + 1] & 0xFF) << 8) | (samples[at] & 0xFF);
      }
    }
    return -1;
  }

  /** A host's write lands in whatever picture lies there. */
  void setWord(int address, int value) {
    for (int part = 0; part < PARTS; part++) {
      PictureBuffer picture = inUse(part);
      int at = picture == null ? -1 : picture.indexOf(address);
      if (picture != null && at >= 0) {
        picture.frame().samples()[at] = (byte) value;
        picture.frame().samples()[at + 1] = (byte) (value >> 8);
        touch(picture);
      }
    }
  }

  private @Nullable PictureBuffer inUse(int part) {
    return switch (part) {
      case 0 -> queue.shown();
      case 1 -> queue.shownLower();
      case 2 -> queue.posted();
      case 3 -> queue.postedLower();
      case 4 -> still.upperField();
      case 5 -> references.future();
      default -> references.past();
    };
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isInUse(PictureBuffer buffer) {
    for (int part = 0; part < PARTS; part++) {
      if (inUse(part) == buffer) {
        return true;
      }
    }
    return false;
  }

  /** A place that the picture's references leave free; if possible, one that is not on display. */
  private int placeFor(PictureType type) {
    int taken = claim(references.future()) | claim(still.upperField());
    taken |= type == PictureType.B ? claim(references.past()) : 0;
    int displayed = taken | claim(queue.shown()) | claim(queue.posted());
    int place = Integer.numberOfTrailingZeros(~displayed);
    place = place < DramLayout.PICTURES ? place : Integer.numberOfTrailingZeros(~taken);
    return Math.min(place, DramLayout.PICTURES - 1);
  }

  private static int claim(@Nullable PictureBuffer picture) {
    return picture == null ? 0 : 1 << picture.place;
  }

  @Nullable PictureBuffer transfer(State state, @Nullable PictureBuffer buffer) {
    return state.optional(buffer, all);
  }

  @Override
  public void transfer(State state) {
    references.transferGroup(state);
    for (PictureBuffer buffer : all) {
      buffer.transfer(state);
      touch(buffer);
    }
    references.transferPictures(state, all);
    target = transfer(state, target);
    still.transfer(state, all);
    queue.transferPictures(state, all);
    if (state.format() < 2) {
      placeAll();
    }
  }

  /** Format 1 kept no pictures in DRAM. */
  @SuppressWarnings("ReferenceEquality")
  private void placeAll() {
    for (PictureBuffer buffer : all) {
      buffer.place = buffer == references.past() ? 0 : buffer == references.future() ? 1 : 2;
    }
  }
}
