package io.github.cl450.app.player.window;

import io.github.cl450.app.io.OutputFile;
import io.github.cl450.app.output.Png;
import io.github.cl450.app.player.engine.Media;
import io.github.cl450.app.player.engine.Status;
import io.github.cl450.app.player.engine.picture.Screen;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A copy of the picture on show, to be saved as a PNG with square pixels. */
final class Screenshot {
  private static final int MAX_STEM = 60;

  private final BufferedImage image;
  private final String name;
  private final List<Path> inputs;

  Screenshot(Screen.View view, Status status) {
    int height = view.image().getHeight();
    int width = (int) Math.max(1, Math.round(height * view.aspectRatio()));
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.drawImage(view.image(), 0, 0, width, height, null);
    g.dispose();
    Media media = status.media();
    String stem =
        media == null
            ? ""
            : media.name().replaceFirst("\\.[^.]*$", "").replaceAll("[^\\p{L}\\p{N} _-]", "_");
    name =
        stem.substring(0, Math.min(stem.length(), MAX_STEM))
            + "-"
            + Text.fineTime(status.positionUs()).replace(':', '.');
    inputs = media == null ? List.of() : media.files();
  }

  /** The film's name and the time, as in "film-2.03.40". */
  String name() {
    return name;
  }

  /** Saves it under its name, with a number if that is taken. */
  Path saveIn(Path folder) throws IOException {
    Path path = folder.resolve(name + ".png");
    for (int copy = 2; Files.exists(path); copy++) {
      path = folder.resolve(name + "-" + copy + ".png");
    }
    return save(path, false);
  }

  Path save(Path path, boolean replace) throws IOException {
    try (OutputFile file = OutputFile.create(path, replace, inputs)) {
      file.write(Png.encode(image));
      file.commit();
    }
    return path;
  }
}
