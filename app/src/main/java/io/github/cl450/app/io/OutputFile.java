package io.github.cl450.app.io;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An output that is whole or absent. A file is written under a temporary name beside its final one,
 * and renamed by {@link #commit}; closing without that, or Ctrl-C, removes it. Devices and pipes
 * are written directly.
 */
public final class OutputFile extends OutputStream {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int MAX_WRITE_BYTES = 1 << 20;

  private final String name;
  private final Path path;
  private final @Nullable Path temporary;
  private final OutputStream stream;
  private final boolean owned;
  private boolean committed;

  private OutputFile(
      String name, Path path, @Nullable Path temporary, OutputStream stream, boolean owned) {
    this.name = name;
    this.path = path;
    this.temporary = temporary;
    this.stream = new BufferedOutputStream(stream, BUFFER_BYTES);
    this.owned = owned;
  }

  public static OutputFile standard(Console console) {
    return new OutputFile("standard output", Path.of("/dev/stdout"), null, console.out(), false);
  }

  /**
   * Opens a file.
   *
   * @param replace whether an existing file may be replaced
   * @param inputs files that must never be
   */
  public static OutputFile create(Path path, boolean replace, List<Path> inputs)
      throws IOException {
    String name = path.toString();
    try {
      checkAvailable(path, replace, inputs);
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        return new OutputFile(name, path, null, new FileOutputStream(path.toFile()), true);
      }
      Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
      Path temporary = Leftovers.createBeside(target);
      try {
        return new OutputFile(name, target, temporary, openExisting(temporary), true);
      } catch (IOException e) {
        Leftovers.remove(temporary);
        throw e;
      }
    } catch (NoSuchFileException e) {
      throw new Failure(name, "its folder does not exist");
    } catch (IOException e) {
      throw Failure.about(name, e);
    }
  }

  /** Fails if {@link #create} would refuse to replace what is there. */
  public static void checkAvailable(Path path, boolean replace, List<Path> inputs)
      throws IOException {
    if (Files.isDirectory(path)) {
      throw new Failure(path.toString(), "it is a folder");
    }
    if (!Files.isRegularFile(path)) {
      return;
    }
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(path, input)) {
        throw new Failure(path.toString(), "it is the input; write to another file");
      }
    }
    if (!replace) {
      throw new Failure(path.toString(), "it exists; use --force to replace it");
    }
  }

  /**
   * Call this between the end of a piped input and {@link #commit}. Ctrl-C also ends the program
   * that feeds the pipe, which looks like the end of the data until our own signal arrives.
   */
  public static void awaitSignal() throws IOException {
    Leftovers.awaitSignal();
  }

  private static OutputStream openExisting(Path file) throws IOException {
    return Files.newOutputStream(file, StandardOpenOption.WRITE);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      // A channel copies each write whole into native memory.
      for (int done = 0; done < length; done += MAX_WRITE_BYTES) {
        stream.write(bytes, offset + done, Math.min(MAX_WRITE_BYTES, length - done));
      }
    } catch (IOException e) {
      throw ClosedPipe.orFailure(name, path, e);
    }
  }

  @Override
  public void flush() throws IOException {
    try {
      stream.flush();
    } catch (IOException e) {
      throw ClosedPipe.orFailure(name, path, e);
    }
  }

  /**
   * Replaces the first bytes by at least as many, where that can be done: for a header that holds
   * the length. Nothing may be written afterwards.
   */
  public void replaceStart(int length, byte[] bytes) throws IOException {
    flush();
    if (temporary == null) {
      return;
    }
    try (RandomAccessFile file = new RandomAccessFile(temporary.toFile(), "rw")) {
      int growth = bytes.length - length;
      byte[] piece = new byte[growth == 0 ? 0 : MAX_WRITE_BYTES];
      for (long end = file.length(); growth > 0 && end > length; end -= piece.length) {
        int count = (int) Math.min(piece.length, end - length);
        file.seek(end - count);
        file.readFully(piece, 0, count);
        file.seek(end - count + growth);
        file.write(piece, 0, count);
      }
      file.seek(0);
      file.write(bytes);
    } catch (IOException e) {
      throw Failure.about(name, e);
    }
  }

  /** What messages call it. */
  public String name() {
    return name;
  }

  /** Where another program may write in place of this stream; null for a device or a pipe. */
  public @Nullable Path temporary() {
    return temporary;
  }

  /** Gives the file its final name. */
  public void commit() throws IOException {
    flush();
    try {
      if (owned) {
        stream.close();
      }
      if (temporary != null) {
        Leftovers.rename(temporary, path);
      }
    } catch (IOException e) {
      throw Failure.about(name, e);
    }
    committed = true;
  }

  @Override
  public void close() {
    if (!committed) {
      try {
        if (owned) {
          stream.close();
        } else {
          stream.flush();
        }
      } catch (IOException e) {
        // The failure that brought us here is the one to report.
      }
    }
    if (temporary != null) {
      Leftovers.remove(temporary);
    }
  }
}
