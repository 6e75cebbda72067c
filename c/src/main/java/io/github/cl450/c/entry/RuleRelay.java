package io.github.cl450.c.entry;

import io.github.cl450.chip.ChipListener;
import io.github.cl450.chip.Rule;

/** Hands each broken rule to the glue, with texts that last as long as the library is loaded. */
final class RuleRelay implements ChipListener {
  private static final byte[][] NAMES = new byte[Rule.values().length][];
  private static final byte[][] TEXTS = new byte[NAMES.length][];

  static {
    int index = 0;
    for (Rule rule : Rule.values()) {
      NAMES[index] = RuntimeEntry.cString(rule.name());
      TEXTS[index++] = RuntimeEntry.cString(rule.description());
    }
  }

  @Override
  @SuppressWarnings("EnumOrdinal")
  public void ruleBroken(Rule rule) {
    Natives.ruleBroken(NAMES[rule.ordinal()], TEXTS[rule.ordinal()]);
  }
}
