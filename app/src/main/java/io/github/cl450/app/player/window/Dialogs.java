package io.github.cl450.app.player.window;

import io.github.cl450.app.player.engine.PlayerThread;
import io.github.cl450.app.player.engine.Request;
import io.github.cl450.app.player.engine.Status;
import io.github.cl450.app.player.engine.picture.Screen;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;

/** Opens files and saves pictures. */
final class Dialogs {
  private final JFrame frame;
  private final VideoView view;
  private final PlayerThread player;
  private final Supplier<Status> status;
  private @Nullable File folder = new File("").getAbsoluteFile();

  Dialogs(JFrame frame, VideoView view, PlayerThread player, Supplier<Status> status) {
    this.frame = frame;
    this.view = view;
    this.player = player;
    this.status = status;
  }

  void open() {
    JFileChooser chooser = chooser("Open a File or a Video CD's Folder");
    chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
    if (chooser.showOpenDialog(frame) == JFileChooser.APPROVE_OPTION) {
      withPath(chooser, path -> player.open(Request.of(path)));
    }
  }

  /** Takes a file that is dropped on the window. */
  TransferHandler dropHandler() {
    return new TransferHandler() {
      @Override
      public boolean canImport(TransferSupport support) {
        boolean files = support.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
        if (files && support.isDrop() && (support.getSourceDropActions() & COPY) != 0) {
          // A move would let the source delete the file.
          support.setDropAction(COPY);
        }
        return files;
      }

      @Override
      public boolean importData(TransferSupport support) {
        try {
          if (support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)
                  instanceof List<?> files
              && !files.isEmpty()
              && files.get(0) instanceof File file) {
            player.open(Request.of(file.toPath()));
            return true;
          }
        } catch (UnsupportedFlavorException | IOException | InvalidPathException e) {
          view.setNotice("That cannot be opened as a file: " + e.getMessage());
        }
        return false;
      }
    };
  }

  /** Saves into the working folder, under a name that is free. */
  void savePicture() {
    Screen.View picture = view.picture();
    if (picture != null) {
      Screenshot snapshot = new Screenshot(picture, status.get());
      inBackground(() -> snapshot.saveIn(Path.of("")));
    }
  }

  void savePictureAs() {
    Screen.View picture = view.picture();
    if (picture == null) {
      return;
    }
    Screenshot snapshot = new Screenshot(picture, status.get());
    JFileChooser chooser = chooser("Save Picture");
    chooser.setFileFilter(new FileNameExtensionFilter("PNG pictures", "png"));
    chooser.setSelectedFile(new File(snapshot.name() + ".png"));
    if (chooser.showSaveDialog(frame) == JFileChooser.APPROVE_OPTION) {
      withPath(
          chooser,
          chosen -> {
            Path path =
                chosen.toString().toLowerCase(Locale.ROOT).endsWith(".png")
                    ? chosen
                    : Path.of(chosen + ".png");
            boolean exists = Files.exists(path);
            if (!exists
                || JOptionPane.showConfirmDialog(
                        frame,
                        Text.plain("Replace " + path.getFileName() + "?"),
                        "Save Picture",
                        JOptionPane.YES_NO_OPTION)
                    == JOptionPane.YES_OPTION) {
              inBackground(() -> snapshot.save(path, exists));
            }
          });
    }
  }

  private interface Saving {
    Path run() throws IOException;
  }

  private void inBackground(Saving saving) {
    new Thread(
            () -> {
              String outcome = outcome(saving);
              SwingUtilities.invokeLater(() -> view.setNotice(outcome));
            },
            "cl450 save")
        .start();
  }

  private static String outcome(Saving saving) {
    try {
      return "Saved " + saving.run().toAbsolutePath();
    } catch (IOException | InvalidPathException e) {
      return "Not saved: " + e.getMessage();
    }
  }

  private void withPath(JFileChooser chooser, Consumer<Path> use) {
    folder = chooser.getCurrentDirectory();
    try {
      use.accept(chooser.getSelectedFile().toPath());
    } catch (InvalidPathException e) {
      view.setNotice(String.valueOf(e.getMessage()));
    }
  }

  private JFileChooser chooser(String title) {
    JFileChooser chooser =
        new JFileChooser(folder) {
          @Override
          public @Nullable String getName(File file) {
            String name = super.getName(file);
            return name == null ? null : Text.plain(name);
          }
        };
    chooser.setDialogTitle(title);
    return chooser;
  }
}
