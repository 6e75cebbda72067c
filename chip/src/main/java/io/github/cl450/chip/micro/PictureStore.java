package io.github.cl450.chip.micro;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.memory.Dram;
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

  /**
   * No more than five buffers play a part when one is allocated. In a still these are the two
   * fields on display, the two posted and the upper field, and there are no references. Otherwise
   * no still is posted or begun, which leaves two on display, one posted and two references.
   */
  private static final int BUFFERS = 6;

  /** Formats 1 and 2 had a buffer for each part, and one more. */
  private static final int OLD_BUFFERS = PARTS + 1;

  static final int SAVED_BYTES = BUFFERS * PictureBuffer.SAVED_BYTES;

  final References references = new References();
  final StillPair still = new StillPair();
  final DisplayQueue queue;

  /** The picture being decoded. */
  @Nullable PictureBuffer target;

  private final PictureBuffer[] all = newBuffers(BUFFERS);
  private final PicturePlaces places;
  private long serials;

  /** What the numbers in a snapshot stand for. */
  private PictureBuffer[] numbered = all;

  PictureStore(DisplayQueue queue, Dram dram) {
    this.queue = queue;
    places = new PicturePlaces(dram);
  }

  private static PictureBuffer[] newBuffers(int count) {
    PictureBuffer[] buffers = new PictureBuffer[count];
    for (int i = 0; i < count; i++) {
      buffers[i] = new PictureBuffer();
    }
    return buffers;
  }

  /** Makes a buffer that plays no part the target. */
  PictureBuffer allocate(SequenceHeader sequence, PictureHeader header) {
    int place = placeFor(header.type);
    PictureBuffer free = freeBuffer(place);
    if (free.place != place
        || free.width() != sequence.horizontalSize
        || free.height() != sequence.verticalSize) {
      places.vacate(free);
    }
    free.resize(sequence.horizontalSize, sequence.verticalSize);
    free.type = header.type;
    free.temporalReference = header.temporalReference;
    free.pictureRate = sequence.pictureRate;
    free.events = 0;
    free.filled = false;
    free.place = place;
    target = free;
    return free;
  }

  /** The one that has the place already, or else one that has none, or else any. */
  private PictureBuffer freeBuffer(int place) {
    PictureBuffer resident = places.at(place);
    if (resident != null && !isInUse(resident)) {
      return resident;
    }
    PictureBuffer free = all[0]; // only a forged snapshot can have all in use
    for (PictureBuffer buffer : all) {
      if (!isInUse(buffer)) {
        free = buffer;
        if (!places.holds(buffer)) {
          break;
        }
      }
    }
    return free;
  }

  /** The core has written a buffer, whole or in part. */
  void decoded(PictureBuffer buffer) {
    places.settle(buffer);
    touch(buffer);
  }

  private void touch(PictureBuffer buffer) {
    buffer.setSerial(++serials);
  }

  /** The word of a picture that lies at a DRAM address, or -1. The one on display comes first. */
  int word(int address) {
    int word = wordOf(queue.shown(), address);
    word = word >= 0 ? word : wordOf(queue.shownLower(), address);
    for (int place = 0; word < 0 && place < DramLayout.PICTURES; place++) {
      word = wordOf(places.at(place), address);
    }
    return word;
  }

  private static int wordOf(@Nullable PictureBuffer picture, int address) {
    int at = picture == null ? -1 : picture.indexOf(address);
    return picture == null || at < 0 ? -1 : DramLayout.wordAt(picture.frame(), at);
  }

  /** A host's write lands in whatever picture lies there. */
  void setWord(int address, int value) {
    for (PictureBuffer picture : all) {
      int at = picture.indexOf(address);
      if (at >= 0 && (places.holds(picture) || isInUse(picture))) {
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

  /** Only after {@link #transfer(State)}. */
  @Nullable PictureBuffer transfer(State state, @Nullable PictureBuffer buffer) {
    PictureBuffer chosen = state.optional(buffer, numbered);
    numbered = all;
    return chosen;
  }

  @Override
  public void transfer(State state) {
    numbered = state.format() < 3 ? newBuffers(OLD_BUFFERS) : all;
    references.transferGroup(state);
    for (PictureBuffer buffer : numbered) {
      buffer.transfer(state);
      if (state.isRestoring()) {
        touch(buffer);
      }
    }
    references.transferPictures(state, numbered);
    target = state.optional(target, numbered);
    still.transfer(state, numbered);
    queue.transferPictures(state, numbered);
    if (state.format() < 3) {
      adoptOldBuffers(state.format());
    } else {
      places.transfer(state, all);
    }
  }

  void transferSamples(State state) {
    for (PictureBuffer buffer : all) {
      buffer.transferSamples(state);
    }
  }

  /** Keeps those that play a part. Format 1 gave them no places, and format 2 no residents. */
  @SuppressWarnings("ReferenceEquality")
  private void adoptOldBuffers(int format) {
    int needed = 0;
    for (PictureBuffer buffer : numbered) {
      needed += isInUse(buffer) || buffer == target ? 1 : 0;
      if (format < 2) {
        buffer.place = buffer == references.past() ? 0 : buffer == references.future() ? 1 : 2;
      }
    }
    if (format < 2 && target != null) {
      target.place = placeFor(target.type);
    }
    if (needed > BUFFERS) {
      references.forget(); // no chip has had so many
    }
    int kept = 0;
    for (PictureBuffer buffer : numbered) {
      if (isInUse(buffer) || buffer == target) {
        all[kept++] = buffer;
      }
    }
    while (kept < BUFFERS) {
      all[kept++] = new PictureBuffer();
    }
    places.clear();
    for (int part = PARTS - 1; part >= 0; part--) {
      assumeResident(inUse(part));
    }
    assumeResident(queue.posted());
    assumeResident(target);
  }

  private void assumeResident(@Nullable PictureBuffer picture) {
    if (picture != null && picture.filled) {
      places.assume(picture);
    }
  }
}
