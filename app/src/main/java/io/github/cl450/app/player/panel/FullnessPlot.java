package io.github.cl450.app.player.panel;

import com.formdev.flatlaf.util.UIScale;
import io.github.cl450.app.player.engine.chip.ChipTrace;
import io.github.cl450.app.player.look.Theme;
import io.github.cl450.chip.Cl450;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Locale;

/** The bytes in the bitstream buffer, and the level below which RDY fires. */
final class FullnessPlot extends Plot {
  FullnessPlot() {
    super(
        "Buffer fullness",
        52,
        "Ten seconds of the 47,104-byte buffer. Below the line, its room exceeds the threshold.");
  }

  @Override
  void draw(Graphics2D g, List<ChipTrace.Field> fields, int width, int height) {
    g.setColor(Theme.faint(Theme.ACCENT, 50));
    for (int i = 0; i < fields.size(); i++) {
      int left = width - (fields.size() - i) * width / ChipTrace.FIELDS;
      int right = width - (fields.size() - i - 1) * width / ChipTrace.FIELDS;
      g.fillRect(left, y(fields.get(i).fullness(), height), right - left, height);
    }
    g.setColor(Theme.ACCENT);
    curve(g, fields, width, field -> y(field.fullness(), height));
    g.setColor(Theme.AMBER);
    for (int x = 0; x < width; x += UIScale.scale(8)) {
      g.fillRect(
          x, y(Cl450.BUFFER_BYTES - threshold(), height), UIScale.scale(4), UIScale.scale(1));
    }
  }

  @Override
  void caption(Graphics2D g, List<ChipTrace.Field> fields, int right, int baseline) {
    int next =
        write(
            g,
            String.format(Locale.ROOT, "threshold %,d", threshold()),
            Theme.AMBER,
            right,
            baseline);
    write(
        g,
        String.format(Locale.ROOT, "%,d bytes", fields.get(fields.size() - 1).fullness()),
        Theme.ACCENT,
        next,
        baseline);
  }

  private static int y(int bytes, int height) {
    return Math.max(0, height - 1 - bytes * (height - UIScale.scale(4)) / Cl450.BUFFER_BYTES);
  }
}
