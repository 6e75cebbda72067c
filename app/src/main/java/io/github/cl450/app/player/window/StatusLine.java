package io.github.cl450.app.player.window;

import com.formdev.flatlaf.util.UIScale;
import io.github.cl450.app.player.engine.Media;
import io.github.cl450.app.player.engine.Status;
import io.github.cl450.app.player.engine.playback.Programme;
import io.github.cl450.app.player.look.Glyph;
import io.github.cl450.app.player.look.Theme;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.audio.Channel;
import io.github.cl450.mpeg.video.VideoFormat;
import java.awt.BorderLayout;
import java.awt.Font;
import java.text.DecimalFormat;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import javax.swing.Box;
import javax.swing.JLabel;
import javax.swing.JPanel;

/**
 * Says which decoder plays and why, what the streams are, what is wrong, and how many pictures were
 * dropped.
 */
final class StatusLine extends JPanel {
  private final JLabel decoder = new JLabel();
  private final JLabel detail = new JLabel();
  private final JLabel warnings = new JLabel();
  private final JLabel dropped = new JLabel();

  StatusLine() {
    super(new BorderLayout(UIScale.scale(12), 0));
    setBackground(Theme.WELL);
    setBorder(Theme.padding(4, 12));
    decoder.setFont(Theme.small().deriveFont(Font.BOLD));
    detail.setFont(Theme.small());
    detail.setForeground(Theme.DIM);
    detail.setPreferredSize(Theme.size(0, 16));
    dropped.setFont(Theme.small());
    dropped.setToolTipText("Pictures of this track that were due and never reached the window");
    add(decoder, BorderLayout.WEST);
    add(detail, BorderLayout.CENTER);
    warnings.setFont(Theme.small());
    warnings.setForeground(Theme.AMBER);
    warnings.setIcon(Glyph.WARNING.icon(12));
    Box counts = Box.createHorizontalBox();
    counts.add(warnings);
    counts.add(Box.createHorizontalStrut(UIScale.scale(12)));
    counts.add(dropped);
    add(counts, BorderLayout.EAST);
  }

  void show(Status status) {
    Programme programme = status.programme();
    List<String> obstacles = programme == null ? List.of() : programme.obstacles();
    VideoFormat format = programme == null ? null : programme.format();
    decoder.setText(
        programme == null
            ? "Ready"
            : status.deck().throughChip()
                ? "CL450"
                : format == null ? "Sound only" : "Direct decoder");
    decoder.setForeground(
        programme == null
            ? Theme.DIM
            : obstacles.isEmpty() && programme.whyNoVideo() == null ? Theme.GREEN : Theme.AMBER);
    StringJoiner parts = new StringJoiner("  ·  ");
    if (!obstacles.isEmpty()) {
      parts.add("Beyond the chip: " + String.join("; ", obstacles));
    }
    if (format != null) {
      parts.add(
          format.width()
              + "×"
              + format.height()
              + ", "
              + new DecimalFormat("0.###").format(format.pictureRate())
              + " Hz");
    }
    if (programme != null && programme.audio() != null) {
      Channel channel = status.mix().channel();
      parts.add(
          sound(programme.audio())
              + (channel == Channel.BOTH
                  ? ""
                  : ", " + Text.channel(channel).toLowerCase(Locale.ROOT)));
    }
    Media media = status.media();
    if (media != null) {
      parts.add(media.description());
    }
    detail.setText(Text.plain(parts.toString()));
    detail.setToolTipText(parts.length() == 0 ? null : detail.getText());
    dropped.setText(format == null ? "" : status.dropped() + " dropped");
    dropped.setForeground(status.dropped() == 0 ? Theme.DIM : Theme.AMBER);
    int count = status.warnings().size();
    warnings.setVisible(count > 0);
    warnings.setText(count + (count == 1 ? " warning" : " warnings"));
    warnings.setToolTipText(
        status.warnings().stream().map(Text::sentence).collect(Collectors.joining("\n")));
  }

  /** As in "44.1 kHz stereo". */
  static String sound(StreamInfo stream) {
    AudioHeader header = stream.audio();
    return header == null
        ? stream.codec()
        : new DecimalFormat("0.##").format(header.sampleRate() / 1000.0)
            + " kHz "
            + (header.channels() == 1 ? "mono" : "stereo");
  }
}
