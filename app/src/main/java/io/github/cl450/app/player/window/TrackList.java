package io.github.cl450.app.player.window;

import com.formdev.flatlaf.util.UIScale;
import io.github.cl450.app.io.Words;
import io.github.cl450.app.player.engine.Media;
import io.github.cl450.app.player.engine.PlayerThread;
import io.github.cl450.app.player.engine.Status;
import io.github.cl450.app.player.engine.playback.Programme;
import io.github.cl450.app.player.look.Glyph;
import io.github.cl450.app.player.look.Theme;
import io.github.cl450.mpeg.Track;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Font;
import java.util.List;
import java.util.Objects;
import javax.swing.DefaultListModel;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;

/** A disc's movies and stills. A click plays one. */
final class TrackList extends JPanel {
  private final DefaultListModel<Track> items = new DefaultListModel<>();
  private final JList<Track> list = new JList<>(items);
  private @Nullable Media listed;
  private boolean updating;

  TrackList(PlayerThread player) {
    super(new BorderLayout());
    setPreferredSize(Theme.size(200, 0));
    JLabel heading = new JLabel("TRACKS AND STILLS");
    heading.setFont(Theme.small().deriveFont(Font.BOLD));
    heading.setForeground(Theme.DIM);
    heading.setBorder(Theme.padding(10, 12));
    list.setFocusable(false);
    list.setBackground(Theme.SURFACE);
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setFixedCellWidth(1);
    list.setCellRenderer(new Row());
    list.addListSelectionListener(
        event -> {
          Track item = list.getSelectedValue();
          if (!updating && !event.getValueIsAdjusting() && item != null) {
            player.send(p -> p.select(item));
          }
        });
    JScrollPane scroller = new JScrollPane(list);
    scroller.setBorder(Theme.padding(0, 0));
    add(heading, BorderLayout.NORTH);
    add(scroller, BorderLayout.CENTER);
  }

  void show(Status status) {
    updating = true;
    Media media = status.media();
    if (!Objects.equals(media, listed)) {
      listed = media;
      items.clear();
      items.addAll(media == null ? List.of() : media.items());
    }
    Programme programme = status.programme();
    if (programme != null && !list.getValueIsAdjusting()) {
      list.setSelectedValue(programme.track(), true);
    }
    updating = false;
  }

  private static final class Row implements ListCellRenderer<Track> {
    private final JPanel row = new JPanel(new BorderLayout(UIScale.scale(8), 0));
    private final JLabel label = new JLabel();
    private final JLabel name = new JLabel("", SwingConstants.RIGHT);

    Row() {
      row.setBorder(Theme.padding(7, 12));
      label.setIconTextGap(UIScale.scale(8));
      name.setFont(Theme.small());
      name.setForeground(Theme.DIM);
      row.add(label, BorderLayout.WEST);
      row.add(name, BorderLayout.CENTER);
    }

    @Override
    public Component getListCellRendererComponent(
        JList<? extends Track> list, Track item, int index, boolean selected, boolean focused) {
      label.setText(Words.label(item));
      label.setIcon((item.isStill() ? Glyph.STILL : Glyph.FILM).icon(16));
      label.setForeground(selected ? Theme.ACCENT : Theme.TEXT);
      name.setText(Text.plain(item.name()));
      row.setBackground(selected ? Theme.RULE : Theme.SURFACE);
      return row;
    }
  }
}
