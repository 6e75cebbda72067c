package io.github.cl450.app.player.panel;

import com.formdev.flatlaf.util.UIScale;
import io.github.cl450.app.player.engine.chip.ChipTrace;
import io.github.cl450.app.player.engine.chip.VideoSettings;
import io.github.cl450.app.player.look.Theme;
import io.github.cl450.chip.ColorMode;
import io.github.cl450.chip.TvStandard;
import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSlider;

/** The arguments of SetVideoFormat, SetColorMode, SetWindow and SetBorder, sent as they change. */
final class VideoControls extends JScrollPane implements Page {
  private static final List<String> BORDER_NAMES = List.of("Black", "Grey", "Blue", "Green", "Red");
  private static final int[] BORDER_COLORS = {0x101010, 0x606060, 0x1828A0, 0x107040, 0xA02020};

  private final ChipTrace trace;
  private final Consumer<VideoSettings> onChange;
  private final JPanel grid = new JPanel(new GridBagLayout());
  private final List<JComponent> inputs = new ArrayList<>();
  private final JComboBox<String> tv;
  private final JComboBox<String> colorMode;
  private final JComboBox<String> borderColor;
  private final JCheckBox raster = new JCheckBox("Whole raster");
  private final JSlider xOffset;
  private final JSlider yOffset;
  private final JSlider windowWidth;
  private final JSlider windowHeight;
  private final JSlider leftBorder;
  private final JSlider topBorder;

  VideoControls(ChipTrace trace, Consumer<VideoSettings> onChange) {
    this.trace = trace;
    this.onChange = onChange;
    grid.setBorder(Theme.padding(6, 8));
    tv = choice("Format", List.of("Automatic", "NTSC", "PAL"));
    colorMode = choice("Pixel bus", List.of("RGB", "YCbCr"));
    xOffset = slider("xOffset", 350, "0");
    yOffset = slider("yOffset", 286, "0");
    windowWidth = slider("width", 704, "all");
    windowHeight = slider("height", 288, "all");
    leftBorder = slider("leftBorder", 400, "auto");
    topBorder = slider("topBorder", 150, "auto");
    borderColor = choice("Border", BORDER_NAMES);
    raster.addActionListener(event -> send());
    raster.setToolTipText("Show the whole field, with the border around the output window");
    place("View", raster);
    JButton reset = new JButton("Reset");
    reset.addActionListener(event -> reset());
    place("", reset);
    JPanel page = new JPanel(new BorderLayout());
    page.add(grid, BorderLayout.NORTH);
    setViewportView(page);
    setBorder(Theme.padding(0, 0));
    setHorizontalScrollBarPolicy(HORIZONTAL_SCROLLBAR_NEVER);
    getVerticalScrollBar().setUnitIncrement(UIScale.scale(15));
  }

  @Override
  public void refresh() {
    inputs.forEach(input -> input.setEnabled(trace.state() != null));
  }

  private void send() {
    int format = tv.getSelectedIndex();
    onChange.accept(
        new VideoSettings(
            format == 0 ? null : format == 1 ? TvStandard.NTSC : TvStandard.PAL,
            colorMode.getSelectedIndex() == 0 ? ColorMode.RGB : ColorMode.YCBCR,
            new VideoSettings.Window(
                xOffset.getValue(),
                yOffset.getValue(),
                windowWidth.getValue(),
                windowHeight.getValue()),
            new VideoSettings.Border(
                leftBorder.getValue(),
                topBorder.getValue(),
                BORDER_COLORS[borderColor.getSelectedIndex()]),
            raster.isSelected()));
  }

  private void reset() {
    raster.setSelected(false);
    List.of(xOffset, yOffset, windowWidth, windowHeight, leftBorder, topBorder)
        .forEach(slider -> slider.setValue(0));
    List.of(tv, colorMode, borderColor).forEach(box -> box.setSelectedIndex(0));
  }

  private JComboBox<String> choice(String name, List<String> options) {
    JComboBox<String> box = new JComboBox<>(options.toArray(String[]::new));
    box.addActionListener(event -> send());
    place(name, box);
    return box;
  }

  private JSlider slider(String name, int max, String zero) {
    JSlider slider = new JSlider(0, max, 0);
    slider.setPreferredSize(Theme.size(100, 24));
    JLabel label = place(name + "  " + zero, slider);
    slider.getAccessibleContext().setAccessibleName(name);
    slider.addChangeListener(
        event -> {
          label.setText(
              name + "  " + (slider.getValue() == 0 ? zero : Integer.toString(slider.getValue())));
          send();
        });
    return slider;
  }

  /** Fills the grid two to a row. */
  private JLabel place(String name, JComponent input) {
    JLabel label = new JLabel(name);
    label.setFont(Theme.small());
    label.setForeground(Theme.DIM);
    label.setLabelFor(input);
    label.setPreferredSize(Theme.size(100, 20));
    label.setMinimumSize(label.getPreferredSize());
    input.setFont(Theme.small());
    // A click leaves the keys with the picture.
    input.setRequestFocusEnabled(false);
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridy = inputs.size() / 2;
    cell.gridx = inputs.size() % 2 * 2;
    cell.insets = UIScale.scale(new Insets(4, 3, 4, 3));
    cell.fill = GridBagConstraints.HORIZONTAL;
    grid.add(label, cell);
    cell.gridx++;
    cell.weightx = 1;
    grid.add(input, cell);
    inputs.add(input);
    return label;
  }
}
