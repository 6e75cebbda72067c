package io.github.cl450.app.player.panel;

import com.formdev.flatlaf.util.UIScale;
import io.github.cl450.app.player.engine.chip.ChipState;
import io.github.cl450.app.player.engine.chip.ChipTrace;
import io.github.cl450.app.player.look.Theme;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.JScrollPane;

/** The registers, HMEM and the DRAM variables, in three columns. What has just changed is lit. */
final class WordsView extends JScrollPane implements Page {
  private static final List<String> HEADINGS = List.of("Registers", "HMEM", "DRAM variables");
  private static final int ROW_HEIGHT = 15;

  private final ChipTrace trace;
  private List<List<ChipState.Word>> columns = List.of();
  private List<List<ChipState.Word>> before = List.of();

  private final JPanel table =
      new JPanel() {
        @Override
        protected void paintComponent(Graphics graphics) {
          super.paintComponent(graphics);
          Graphics2D g = Theme.smooth(graphics);
          for (int column = 0; column < columns.size(); column++) {
            paintColumn(g, column, getWidth());
          }
          g.dispose();
        }
      };

  WordsView(ChipTrace trace) {
    this.trace = trace;
    table.setBackground(Theme.WELL);
    setViewportView(table);
    setBorder(Theme.padding(0, 0));
    getVerticalScrollBar().setUnitIncrement(UIScale.scale(ROW_HEIGHT));
  }

  @Override
  public void refresh() {
    ChipState chip = trace.state();
    before = columns;
    columns = chip == null ? List.of() : List.of(chip.registers(), chip.hmem(), chip.variables());
    if (columns.size() != before.size()) {
      before = columns;
      table.setPreferredSize(
          Theme.size(0, chip == null ? 0 : ROW_HEIGHT * (chip.registers().size() + 2)));
      table.revalidate();
    }
    table.repaint();
  }

  private void paintColumn(Graphics2D g, int column, int width) {
    // The variables have the longest names.
    int[] edges = {0, width * 31 / 100, width * 63 / 100, width};
    int left = edges[column] + UIScale.scale(8);
    int right = edges[column + 1] - UIScale.scale(4);
    int y = UIScale.scale(ROW_HEIGHT + 3);
    g.setFont(Theme.small().deriveFont(Font.BOLD));
    g.setColor(Theme.TEXT);
    g.drawString(HEADINGS.get(column), left, y);
    g.setFont(Theme.mono().deriveFont(UIScale.scale(10f)));
    for (int row = 0; row < columns.get(column).size(); row++) {
      ChipState.Word word = columns.get(column).get(row);
      y += UIScale.scale(ROW_HEIGHT);
      g.setColor(Theme.DIM);
      g.drawString(word.name(), left, y);
      Plot.write(
          g,
          String.format("%04X", word.value()),
          word.equals(before.get(column).get(row)) ? Theme.TEXT : Theme.AMBER,
          right,
          y);
    }
  }
}
