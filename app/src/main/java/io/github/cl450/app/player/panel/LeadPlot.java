package io.github.cl450.app.player.panel;

import io.github.cl450.app.player.engine.chip.ChipTrace;
import io.github.cl450.app.player.look.Theme;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Locale;

/** How early each picture is shown, within the band that the chip tolerates (section 13.2.3). */
final class LeadPlot extends Plot {
  private static final int TOLERANCE = 3000;
  private static final int RANGE = 2 * TOLERANCE;

  LeadPlot() {
    super(
        "PTS − SCR",
        52,
        "In 90 kHz counts. Above the band a picture is repeated; below it, B-pictures are skipped.");
  }

  @Override
  void draw(Graphics2D g, List<ChipTrace.Field> fields, int width, int height) {
    g.setColor(Theme.faint(Theme.GREEN, 36));
    g.fillRect(0, y(TOLERANCE, height), width, y(-TOLERANCE, height) - y(TOLERANCE, height));
    g.fillRect(0, y(0, height), width, 1);
    g.setColor(Theme.TEXT);
    curve(
        g,
        fields,
        width,
        field -> field.lead() == ChipTrace.NO_LEAD ? -1 : y(field.lead(), height));
  }

  @Override
  void caption(Graphics2D g, List<ChipTrace.Field> fields, int right, int baseline) {
    int lead = fields.get(fields.size() - 1).lead();
    int next = write(g, "tolerance ±3,000", Theme.GREEN, right, baseline);
    write(
        g,
        lead == ChipTrace.NO_LEAD ? "not compared" : String.format(Locale.ROOT, "%+,d", lead),
        Theme.TEXT,
        next,
        baseline);
  }

  private static int y(int lead, int height) {
    return (RANGE - Math.max(-RANGE, Math.min(lead, RANGE))) * (height - 1) / (2 * RANGE);
  }
}
