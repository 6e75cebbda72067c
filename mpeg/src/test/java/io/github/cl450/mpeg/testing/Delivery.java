package io.github.cl450.mpeg.testing;

import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.io.SourceInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;

/** The ways in which bytes can arrive, for replaying a test under each. */
public enum Delivery {
  WHOLE(true, Integer.MAX_VALUE, false),
  ONE_BYTE_READS(true, 1, false),
  IO_ERRORS(true, 3000, true),
  UNKNOWN_LENGTH(false, Integer.MAX_VALUE, false),
  ONE_BYTE_READS_OF_UNKNOWN_LENGTH(false, 1, false),
  IO_ERRORS_OF_UNKNOWN_LENGTH(false, 3000, true);

  /** A failure that does not come again when the read is repeated. */
  public static final class PassingError extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final boolean seekable;
  private final int maxRead;
  private final boolean failing;

  Delivery(boolean seekable, int maxRead, boolean failing) {
    this.seekable = seekable;
    this.maxRead = maxRead;
    this.failing = failing;
  }

  public ByteSource of(byte[] bytes) {
    ByteSource source = new Unreliable(ByteSources.of(bytes));
    return seekable ? source : ByteSources.of(new SourceInputStream(source));
  }

  /** Reads once, and again after each {@link PassingError}. */
  public static int read(ByteSource source, long position, byte[] into) throws IOException {
    while (true) {
      try {
        return source.read(position, into, 0, into.length);
      } catch (PassingError expected) {
        // A failed read must have changed nothing.
      }
    }
  }

  /** All the bytes of a source. */
  public static byte[] readAll(ByteSource source) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] chunk = new byte[10_000];
    for (int count; (count = read(source, all.size(), chunk)) >= 0; ) {
      all.write(chunk, 0, count);
    }
    return all.toByteArray();
  }

  private final class Unreliable implements ByteSource {
    private final ByteSource bytes;
    private final Random random = new Random(450);

    Unreliable(ByteSource bytes) {
      this.bytes = bytes;
    }

    @Override
    public int read(long position, byte[] into, int offset, int length) throws IOException {
      if (failing && random.nextInt(3) == 0) {
        throw new PassingError();
      }
      int most = failing ? 1 + random.nextInt(maxRead) : maxRead;
      return bytes.read(position, into, offset, Math.min(length, most));
    }

    @Override
    public long size() {
      return bytes.size();
    }

    @Override
    public boolean seekable() {
      return true;
    }

    @Override
    public void close() {}
  }
}
