package io.github.cl450.chip.micro;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.memory.Dram;
import io.github.cl450.chip.memory.DramLayout;
import org.jspecify.annotations.Nullable;

/**
 * What lies in each of DRAM's three places for pictures: the last one decoded there. It stays in
 * its buffer, and is copied to DRAM only if that is needed for another or the size changes.
 */
final class PicturePlaces {
  private final Dram dram;

  /** None overlaps another, since a change of size copies the others out. */
  private final @Nullable PictureBuffer[] residents = new PictureBuffer[DramLayout.PICTURES];

  PicturePlaces(Dram dram) {
    this.dram = dram;
  }

  @Nullable PictureBuffer at(int place) {
    return residents[place];
  }

  @SuppressWarnings("ReferenceEquality")
  boolean holds(PictureBuffer buffer) {
    return residents[buffer.place] == buffer;
  }

  /** The picture has been decoded into its place. */
  void settle(PictureBuffer picture) {
    for (PictureBuffer other : residents) {
      if (other != null && !other.hasSizeOf(picture)) {
        vacate(other);
      }
    }
    residents[picture.place] = picture;
  }

  /** Frees a buffer of its place, if it has one, and leaves its picture there. */
  void vacate(PictureBuffer buffer) {
    if (holds(buffer)) {
      DramLayout.store(buffer.frame(), buffer.place, dram);
      residents[buffer.place] = null;
    }
  }

  void clear() {
    for (int place = 0; place < residents.length; place++) {
      residents[place] = null;
    }
  }

  /** For a snapshot that does not say what lies where. */
  void assume(PictureBuffer picture) {
    residents[picture.place] = picture;
  }

  void transfer(State state, PictureBuffer[] all) {
    for (int place = 0; place < residents.length; place++) {
      PictureBuffer resident = state.optional(residents[place], all);
      state.require(resident == null || resident.place == place);
      residents[place] = resident;
    }
  }
}
