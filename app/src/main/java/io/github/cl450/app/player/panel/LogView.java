package io.github.cl450.app.player.panel;

import io.github.cl450.app.player.engine.chip.ChipTrace;
import io.github.cl450.app.player.look.Theme;
import java.awt.BorderLayout;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Locale;
import javax.swing.AbstractListModel;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.jspecify.annotations.Nullable;

/** One of the logs, the newest entry first. */
final class LogView extends JPanel implements Page {
  private final ChipTrace trace;
  private final ChipTrace.Subject kind;
  private final JCheckBox routine = new JCheckBox();
  private final Entries model = new Entries();

  /** {@code routineLabel} names the routine entries. */
  LogView(ChipTrace trace, ChipTrace.Subject kind, String routineLabel) {
    super(new BorderLayout());
    this.trace = trace;
    this.kind = kind;
    JList<String> list =
        new JList<>(model) {
          @Override
          public @Nullable String getToolTipText(MouseEvent event) {
            int index = locationToIndex(event.getPoint());
            return index < 0 || kind != ChipTrace.Subject.WARNING
                ? null
                : getModel().getElementAt(index).strip();
          }
        };
    list.setFont(Theme.mono());
    list.setFocusable(false);
    // With a prototype the list asks only for the rows that can be seen.
    list.setPrototypeCellValue("0");
    JScrollPane scroller = new JScrollPane(list);
    scroller.setBorder(Theme.padding(0, 0));
    JLabel heading = new JLabel(" field:line");
    heading.setFont(Theme.mono());
    heading.setForeground(Theme.DIM);
    heading.setBorder(Theme.padding(5, 6));
    JPanel top = new JPanel(new BorderLayout());
    top.add(heading, BorderLayout.WEST);
    routine.setText(routineLabel);
    routine.setFont(Theme.small());
    routine.setForeground(Theme.DIM);
    routine.setRequestFocusEnabled(false);
    routine.setBorder(Theme.padding(0, 10));
    routine.addActionListener(event -> refresh());
    top.add(routine, BorderLayout.EAST);
    add(top, BorderLayout.NORTH);
    add(scroller, BorderLayout.CENTER);
  }

  @Override
  public void refresh() {
    model.set(trace.log(kind, routine.isSelected()));
  }

  private static final class Entries extends AbstractListModel<String> {
    private List<ChipTrace.Entry> entries = List.of();

    void set(List<ChipTrace.Entry> now) {
      if (!now.equals(entries)) {
        entries = now;
        fireContentsChanged(this, 0, ChipTrace.ENTRIES);
      }
    }

    @Override
    public int getSize() {
      return Math.max(1, entries.size());
    }

    @Override
    public String getElementAt(int index) {
      if (entries.isEmpty()) {
        return " None so far.";
      }
      ChipTrace.Entry entry = entries.get(entries.size() - 1 - index);
      return String.format(
          Locale.ROOT, "%6d:%-4d %s", entry.field(), entry.line(), entry.text().get());
    }
  }
}
