package io.github.cl450.sound;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** A program's stream while it is looked at. One without marks is put back if it is a file's. */
final class Loan implements Closeable {
  private final InputStream marked;
  private @Nullable FileChannel file;
  private long position;

  Loan(InputStream stream) {
    marked = stream.markSupported() ? stream : new BufferedInputStream(stream);
    if (!stream.markSupported() && stream instanceof FileInputStream ofFile) {
      try {
        position = ofFile.getChannel().position();
        file = ofFile.getChannel();
      } catch (IOException pipe) {
        // What is read of it cannot be given back.
      }
    }
  }

  /** The stream, with marks. */
  InputStream marked() {
    return marked;
  }

  /** Says that the program goes on with {@link #marked}. */
  void keep() {
    file = null;
  }

  /** Leaves the stream open. */
  @Override
  public void close() throws IOException {
    if (file != null) {
      file.position(position);
    }
  }
}
