package io.github.cl450.app.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The temporary files in use, which are removed if the JVM is told to end. */
final class Leftovers extends Thread {
  private static final Set<Path> FILES = new HashSet<>();
  private static boolean hooked;
  private static boolean ending;

  private Leftovers() {}

  static synchronized Path createBeside(Path target) throws IOException {
    if (ending) {
      throw new InterruptedIOException("interrupted");
    }
    if (!hooked) {
      hooked = true;
      Runtime.getRuntime().addShutdownHook(new Leftovers());
    }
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

  static synchronized void remove(Path file) {
    FILES.remove(file);
    file.toFile().delete();
  }

  @Override
  public void run() {
    removeAll();
  }

  private static synchronized void removeAll() {
    ending = true;
    for (Path file : List.copyOf(FILES)) {
      remove(file);
    }
  }
}
