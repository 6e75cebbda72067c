package io.github.cl450.app.player.engine.playback;

import io.github.cl450.mpeg.Loss;
import java.util.List;

/** Picks what is worth saying from a track's losses, as reading adds to them. */
final class LossNews {
  private List<Loss> known = List.of();

  /** A new loss may lie before the others. One that has only grown is no news. */
  List<Loss> in(List<Loss> losses) {
    List<Loss> before = known;
    known = losses;
    return losses.equals(before)
        ? List.of()
        : losses.stream()
            .filter(loss -> before.stream().noneMatch(old -> holds(loss, old)))
            .toList();
  }

  private static boolean holds(Loss loss, Loss old) {
    return loss.cause() == old.cause()
        && (loss.cause() == Loss.Cause.UNLISTED
            || (loss.firstSector() <= old.firstSector()
                && old.firstSector() < loss.firstSector() + loss.sectors()));
  }
}
