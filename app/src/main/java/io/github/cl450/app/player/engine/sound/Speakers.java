package io.github.cl450.app.player.engine.sound;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Gives each programme a line that keeps time whatever the device does, and says what is wrong. */
public final class Speakers {
  private static final String STALLED = "the sound device has stopped taking data";

  private final AudioLine.Device device;
  private final LongSupplier wallUs;
  private final Consumer<String> notices;
  private @Nullable String fault;

  public Speakers(AudioLine.Device device, LongSupplier wallUs, Consumer<String> notices) {
    this.device = device;
    this.wallUs = wallUs;
    this.notices = notices;
  }

  /** Opens a line, which is silent if the device cannot be had. */
  public AudioLine open(int sampleRate) {
    try {
      AudioLine line = device.open(sampleRate);
      // Or each track would stand still until the stall was noticed again.
      boolean stalled = STALLED.equals(fault);
      fault = stalled ? fault : null;
      return new WatchedLine(line, sampleRate, wallUs, stalled, this::noteStall);
    } catch (IOException e) {
      fail(String.valueOf(e.getMessage()));
      return AudioLine.SILENT;
    }
  }

  /** Why nothing is heard, or null if the device works. */
  public @Nullable String fault() {
    return fault;
  }

  private void noteStall(boolean stalled) {
    if (stalled) {
      fail(STALLED);
    } else {
      fault = null;
      notices.accept("the sound device takes data again");
    }
  }

  private void fail(String cause) {
    if (!cause.equals(fault)) {
      notices.accept(cause + "; playing silently");
    }
    fault = cause;
  }
}
