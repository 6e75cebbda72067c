package io.github.cl450.app.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The temporary files in use, which are removed if the JVM is told to end. */
final class Leftovers extends Thread {
  /** A signal takes a few milliseconds to reach the hook; more on a busy machine. */
  private static final long SIGNAL_DELAY_MS = 150;

  private static final Set<Path> FILES = new HashSet<>();
  private static boolean hooked;
  private static boolean ending;

  private Leftovers() {}

  /** Open the result without creating it, since the hook may remove it at any time. */
  static synchronized Path createBeside(Path target) throws IOException {
    if (!hooked) {
      hooked = true;
      try {
        Runtime.getRuntime().addShutdownHook(new Leftovers());
      } catch (IllegalStateException alreadyEnding) {
        ending = true;
      }
    }
    refuseIfEnding();
    while (true) {
      // Not createTempFile, which would keep the result from other users.
      Path file = target.resolveSibling(".cl450-" + Long.toHexString(System.nanoTime()) + ".part");
      try {
        FILES.add(Files.createFile(file));
        return file;
      } catch (FileAlreadyExistsException taken) {
        // Then the clock gives another name.
      }
    }
  }

  static synchronized void rename(Path file, Path target) throws IOException {
    refuseIfEnding();
    Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
  }

  static synchronized void remove(Path file) {
    FILES.remove(file);
    file.toFile().delete();
  }

  /** Gives a signal that is on its way the time to arrive, if a file is at stake. */
  static void awaitSignal() throws IOException {
    try {
      if (inUse()) {
        Thread.sleep(SIGNAL_DELAY_MS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  @Override
  public void run() {
    removeAll();
  }

  private static synchronized boolean inUse() {
    return !FILES.isEmpty();
  }

  private static void refuseIfEnding() throws IOException {
    if (ending) {
      throw new InterruptedIOException("interrupted");
    }
  }

  private static synchronized void removeAll() {
    ending = true;
    for (Path file : List.copyOf(FILES)) {
      remove(file);
    }
  }
}
