package io.github.cl450.app.player.panel;

import com.formdev.flatlaf.util.UIScale;
import io.github.cl450.app.player.engine.chip.ChipTrace;
import io.github.cl450.app.player.look.Theme;
import io.github.cl450.mpeg.video.PictureType;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;

/** The pictures by type, with a mark over each repeat and skip. */
final class PicturePlot extends Plot {
  private static final int FIELD_WIDTH = 3;
  private static final Color REPEAT = new Color(0xC792EA);

  PicturePlot() {
    super(
        "Pictures", 34, "A bar for each picture, in display order, at the field where it starts.");
  }

  @Override
  void draw(Graphics2D g, List<ChipTrace.Field> fields, int width, int height) {
    int pitch = UIScale.scale(FIELD_WIDTH);
    int mark = UIScale.scale(5);
    for (int i = fields.size() - 1, x = width - 2 * pitch; i >= 0 && x > -pitch; i--, x -= pitch) {
      ChipTrace.Field field = fields.get(i);
      PictureType type = field.picture();
      if (type != null) {
        int bar =
            (height - mark - 2) * (type == PictureType.I ? 6 : type == PictureType.P ? 4 : 2) / 6;
        g.setColor(color(type));
        g.fillRect(x, height - bar, 2 * pitch - UIScale.scale(2), bar);
      }
      if (field.repeated() || field.skipped()) {
        g.setColor(field.skipped() ? Theme.RED : REPEAT);
        g.fillRect(x, 0, 2 * pitch - UIScale.scale(2), mark);
      }
    }
  }

  @Override
  void caption(Graphics2D g, List<ChipTrace.Field> fields, int right, int baseline) {
    int next = write(g, "skip", Theme.RED, right, baseline);
    next = write(g, "repeat", REPEAT, next, baseline);
    for (PictureType type : List.of(PictureType.B, PictureType.P, PictureType.I)) {
      next = write(g, type.name(), color(type), next, baseline);
    }
  }

  private static Color color(PictureType type) {
    return switch (type) {
      case I, D -> Theme.AMBER;
      case P -> Theme.GREEN;
      case B -> Theme.ACCENT;
    };
  }
}
