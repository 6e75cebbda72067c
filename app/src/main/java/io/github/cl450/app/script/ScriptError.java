package io.github.cl450.app.script;

import java.io.IOException;

/** A statement that is wrong, or an {@code expect} that does not hold. */
final class ScriptError extends IOException {
  private static final long serialVersionUID = 1;

  ScriptError(String message) {
    super(message);
  }
}
