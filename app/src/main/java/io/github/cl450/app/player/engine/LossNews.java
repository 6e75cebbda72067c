package io.github.cl450.app.player.engine;

import java.util.List;

/** Picks what is worth saying from a track's list of losses, as reading adds to it. */
final class LossNews {
  private List<String> known = List.of();

  /** A new loss may lie before the others. One that has only grown is no news. */
  List<String> in(List<String> losses) {
    List<String> before = known;
    known = losses;
    return losses.size() > before.size()
        ? losses.stream().filter(loss -> !before.contains(loss)).toList()
        : List.of();
  }
}
