package io.github.cl450.app.player.panel;

import com.formdev.flatlaf.util.UIScale;
import io.github.cl450.app.player.engine.chip.ChipState;
import io.github.cl450.app.player.engine.chip.ChipTrace;
import io.github.cl450.app.player.engine.chip.VideoSettings;
import io.github.cl450.app.player.look.Theme;
import io.github.cl450.chip.CommandState;
import java.awt.BorderLayout;
import java.awt.Font;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;

/** Shows what the chip is doing, and has the controls of its video unit. */
public final class ChipPanel extends JPanel {
  private final ChipTrace trace;
  private final JLabel state = new JLabel();
  private final JLabel summary = new JLabel("", SwingConstants.RIGHT);
  private final List<Plot> plots = List.of(new FullnessPlot(), new LeadPlot(), new PicturePlot());
  private final JTabbedPane tabs = new JTabbedPane();

  /** A panel that reads a trace, and passes on each change of its controls. */
  public ChipPanel(ChipTrace trace, Consumer<VideoSettings> onChange) {
    super(new BorderLayout());
    this.trace = trace;
    setPreferredSize(Theme.size(456, 0));
    setBorder(BorderFactory.createMatteBorder(0, 1, 0, 0, Theme.RULE));
    state.setFont(state.getFont().deriveFont(Font.BOLD, UIScale.scale(15f)));
    summary.setFont(Theme.mono());
    summary.setForeground(Theme.DIM);
    JPanel heading = new JPanel(new BorderLayout());
    heading.add(state, BorderLayout.WEST);
    heading.add(summary, BorderLayout.CENTER);
    Box top = Box.createVerticalBox();
    top.setBorder(Theme.padding(8, 12));
    top.add(heading);
    plots.forEach(top::add);

    tabs.addTab(
        "Commands",
        new LogView(
            trace,
            ChipTrace.Subject.COMMAND,
            "NewPacket, InquireBufferFullness and AccessSCR too"));
    tabs.addTab(
        "Interrupts", new LogView(trace, ChipTrace.Subject.INTERRUPT, "RDY, PIC-V and PIC-D too"));
    tabs.addTab("Warnings", new LogView(trace, ChipTrace.Subject.WARNING, "Repeats too"));
    tabs.addTab("Registers", new WordsView(trace));
    tabs.addTab("Video", new VideoControls(trace, onChange));
    tabs.setFont(tabs.getFont().deriveFont(UIScale.scale(12f)));
    tabs.setRequestFocusEnabled(false);
    tabs.addChangeListener(event -> refresh());
    add(top, BorderLayout.NORTH);
    add(tabs, BorderLayout.CENTER);
  }

  /** Reads the trace again, if the panel can be seen. */
  public void refresh() {
    if (!isVisible()) {
      return;
    }
    ChipState chip = trace.state();
    if (chip == null) {
      state.setText("No chip");
      state.setForeground(Theme.DIM);
      summary.setText("Nothing is playing through it");
    } else {
      state.setText(chip.commandState().toString());
      state.setForeground(chip.commandState() == CommandState.PLAY ? Theme.GREEN : Theme.AMBER);
      String picture =
          chip.shownType() == null
              ? "blank"
              : chip.shownType().name() + chip.shownTemporalReference();
      summary.setText(
          String.format(
              Locale.ROOT,
              "%s  %-4s FIFO %3d  SCR %09X",
              chip.tv(),
              picture,
              chip.commandFifoEntries(),
              chip.scr()));
    }
    List<ChipTrace.Field> fields = trace.fields();
    plots.forEach(plot -> plot.show(fields, chip == null ? 0 : chip.threshold()));
    ((Page) tabs.getSelectedComponent()).refresh();
  }
}
