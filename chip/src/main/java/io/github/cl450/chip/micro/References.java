package io.github.cl450.chip.micro;

import io.github.cl450.chip.debug.State;
import io.github.cl450.mpeg.video.PictureType;
import io.github.cl450.mpeg.video.syntax.GroupHeader;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
import org.jspecify.annotations.Nullable;

/**
 * The two reference pictures. It alone knows which are valid, and what can be decoded from them.
 */
final class References {
  private @Nullable PictureBuffer past;
  private @Nullable PictureBuffer future;

  /** Whether {@link #future} is still to be displayed. */
  private boolean held;

  // What the latest group header says, until the group's first reference has come.
  private boolean closedGop;
  private boolean brokenLink = true;

  /** Whether the B-pictures that lead {@link #future} predict from nothing else. */
  private boolean needsNoPast;

  @Nullable PictureBuffer past() {
    return past;
  }

  @Nullable PictureBuffer future() {
    return future;
  }

  /** The reference that waits for the next one, or for the end code, to be displayed. */
  @Nullable PictureBuffer held() {
    return held ? future : null;
  }

  /** The held reference has been posted. */
  void release() {
    held = false;
  }

  /** Restores Table 10-5. */
  void restart(boolean keepFuture) {
    past = null;
    closedGop = false;
    brokenLink = true;
    needsNoPast = false;
    if (!keepFuture) {
      forget();
    }
  }

  /** A reference is missing from the chain, so nothing but an I-picture can follow. */
  void forget() {
    past = null;
    future = null;
    held = false;
    closedGop = false;
  }

  void enterGroup(int header) {
    closedGop = GroupHeader.closedGop(header);
    brokenLink = GroupHeader.brokenLink(header);
  }

  /** Takes in a reference just decoded, which is either held back or displayed at once. */
  void add(PictureBuffer picture, boolean holdBack) {
    boolean intra = picture.type == PictureType.I;
    past = intra && brokenLink ? null : future;
    future = picture;
    held = holdBack;
    needsNoPast = intra && closedGop;
    closedGop = false;
    brokenLink = false;
  }

  /** A B-picture also needs its future reference to be unshown: otherwise its time is past. */
  boolean suffice(PictureType type, SequenceHeader sequence) {
    return switch (type) {
      case I -> true;
      case P -> fits(future, sequence);
      case B -> held && fits(future, sequence) && (needsNoPast || fits(past, sequence));
      case D -> false;
    };
  }

  private static boolean fits(@Nullable PictureBuffer reference, SequenceHeader sequence) {
    return reference != null
        && reference.width() == sequence.horizontalSize
        && reference.height() == sequence.verticalSize;
  }

  void transferGroup(State state) {
    closedGop = state.flag(closedGop);
    brokenLink = state.flag(brokenLink);
    needsNoPast = state.format() < 2 ? closedGop : state.flag(needsNoPast);
  }

  void transferPictures(State state, PictureBuffer[] all) {
    past = state.optional(past, all);
    future = state.optional(future, all);
    held = state.flag(held);
  }
}
