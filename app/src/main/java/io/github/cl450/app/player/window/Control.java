package io.github.cl450.app.player.window;

import io.github.cl450.app.player.engine.Status;
import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** Something that the viewer can do, by menu, button or key. Its state follows the status. */
final class Control extends AbstractAction {
  private final Runnable effect;
  private final List<KeyStroke> keys = new ArrayList<>();
  private Predicate<Status> possible = status -> true;
  private @Nullable Predicate<Status> selected;

  /** The keys are as {@link KeyStroke} reads them, with "menu" for Ctrl or Command. */
  Control(String name, Runnable effect, String... keys) {
    super(name);
    this.effect = effect;
    boolean command =
        Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx() == InputEvent.META_DOWN_MASK;
    for (String key : keys) {
      this.keys.add(KeyStroke.getKeyStroke(key.replace("menu", command ? "meta" : "ctrl")));
    }
    if (keys.length > 0) {
      putValue(ACCELERATOR_KEY, this.keys.get(0));
    }
  }

  Control when(Predicate<Status> possible) {
    this.possible = possible;
    return this;
  }

  Control checked(Predicate<Status> selected) {
    this.selected = selected;
    putValue(SELECTED_KEY, false);
    return this;
  }

  boolean isToggle() {
    return selected != null;
  }

  String tooltip() {
    return getValue(NAME) + (keys.isEmpty() ? "" : "  (" + Text.key(keys.get(0)) + ")");
  }

  /**
   * A menu's own keys stop working when it is hidden, as in full screen. On the root pane, these
   * would hide the keys that move through an open menu.
   *
   * @param condition as {@link JComponent#getInputMap(int)} takes it
   */
  void bind(JComponent content, int condition) {
    content.getActionMap().put(this, this);
    for (KeyStroke key : keys) {
      content.getInputMap(condition).put(key, this);
    }
  }

  void show(Status status) {
    setEnabled(possible.test(status));
    if (selected != null) {
      putValue(SELECTED_KEY, selected.test(status));
    }
  }

  void perform() {
    if (isEnabled()) {
      effect.run();
    }
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    perform();
  }
}
