package io.github.cl450.app.player.engine.sound;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives lines, one at a time, that never wait for a device whose driver hangs. */
public final class ThreadedDevice implements AudioLine.Device {
  private static final long PATIENCE_MS = 3000;

  /** A thread that hangs in a driver cannot be ended, so only this many are spent. */
  static final int MAX_STUCK_LINES = 3;

  private final AudioLine.Device device;
  private final Consumer<String> faults;
  private final long patienceMs;
  private final List<ThreadedLine> stuck = new ArrayList<>();
  private @Nullable ThreadedLine last;

  /** {@code faults} is called on any thread. */
  public ThreadedDevice(AudioLine.Device device, Consumer<String> faults) {
    this(device, faults, PATIENCE_MS);
  }

  ThreadedDevice(AudioLine.Device device, Consumer<String> faults, long patienceMs) {
    this.device = device;
    this.faults = faults;
    this.patienceMs = patienceMs;
  }

  /** The line before must have been closed. */
  @Override
  public AudioLine open(int sampleRate) throws IOException {
    if (last != null) {
      // Some devices have room for only one line.
      last.awaitEnd(patienceMs / 3);
      if (!last.hasEnded()) {
        stuck.add(last);
        faults.accept("the sound device does not close");
      }
      last = null;
    }
    stuck.removeIf(ThreadedLine::hasEnded);
    if (stuck.size() >= MAX_STUCK_LINES) {
      throw new IOException("the sound device does not answer");
    }
    ThreadedLine line = new ThreadedLine(device, sampleRate, faults);
    try {
      line.open(patienceMs);
    } catch (IOException e) {
      stuck.add(line);
      throw e;
    }
    last = line;
    return line;
  }
}
