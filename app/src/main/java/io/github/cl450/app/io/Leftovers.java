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
import java.util.concurrent.TimeUnit;

/**
 * The temporary files in use and the programs that write them, which go if the JVM is told to end.
 */
final class Leftovers extends Thread {
  /** A signal takes a few milliseconds to reach the hook; more on a busy machine. */
  private static final long SIGNAL_DELAY_MS = 150;

  private static final long END_DELAY_MS = 5000;

  private static final Set<Path> FILES = new HashSet<>();
  private static final Set<Process> PROCESSES = new HashSet<>();
  private static boolean hooked;
  private static boolean ending;

  private Leftovers() {}

  /** Open the result without creating it, since the hook may remove it at any time. */
  static synchronized Path createBeside(Path target) throws IOException {
    hook();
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

  static synchronized Process start(ProcessBuilder program) throws IOException {
    hook();
    Process process = program.start();
    PROCESSES.add(process);
    return process;
  }

  /** Waits for its end too, or it might make its file anew after that is removed. */
  static synchronized void end(Process process) {
    PROCESSES.remove(process);
    // Through its handle, since closing its input would wait for a write that is blocked.
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
    process.onExit().completeOnTimeout(process, END_DELAY_MS, TimeUnit.MILLISECONDS).join();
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

  private static void hook() throws IOException {
    if (!hooked) {
      hooked = true;
      try {
        Runtime.getRuntime().addShutdownHook(new Leftovers());
      } catch (IllegalStateException alreadyEnding) {
        ending = true;
      }
    }
    refuseIfEnding();
  }

  private static void refuseIfEnding() throws IOException {
    if (ending) {
      throw new InterruptedIOException("interrupted");
    }
  }

  private static synchronized void removeAll() {
    ending = true;
    for (Process process : List.copyOf(PROCESSES)) {
      end(process);
    }
    for (Path file : List.copyOf(FILES)) {
      remove(file);
    }
  }
}
