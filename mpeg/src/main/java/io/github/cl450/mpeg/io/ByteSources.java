package io.github.cl450.mpeg.io;

import io.github.cl450.mpeg.Loss;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.SelectableChannel;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;

/** Makes byte sources. Closing a source closes what it was made from. */
public final class ByteSources {
  /** How many of its latest bytes a pipe keeps. */
  public static final int PIPE_WINDOW_BYTES = 8 << 20;

  /** How far a search may read ahead in a pipe, and leave what it began with in the window. */
  public static final int PIPE_REACH_BYTES = PIPE_WINDOW_BYTES - (1 << 20);

  private ByteSources() {}

  /** A regular file is seekable; a FIFO or a device is a pipe. */
  public static ByteSource of(Path path) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      throw new FileSystemException(path.toString(), null, "is a folder");
    }
    // java.io cannot reach other file systems, nor names that the locale cannot spell.
    if (!path.getFileSystem().equals(FileSystems.getDefault()) || !path.toFile().exists()) {
      return of(Files.newByteChannel(path));
    }
    // java.io would report a lack of permission as "not found".
    path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
    return attributes.isRegularFile()
        ? new FileSource(path.toFile())
        : new PipeSource(new FileInputStream(path.toFile()));
  }

  /** The array is not copied. */
  public static ByteSource of(byte[] bytes) {
    return new ArraySource(bytes);
  }

  /** Position 0 is where the channel stands now. It must be in blocking mode. */
  public static ByteSource of(ReadableByteChannel channel) {
    if (channel instanceof SelectableChannel selectable && !selectable.isBlocking()) {
      throw new IllegalArgumentException("the channel must be in blocking mode");
    }
    if (channel instanceof SeekableByteChannel seekable) {
      ByteSource source = ChannelSource.ifSeekable(seekable);
      if (source != null) {
        return source;
      }
    }
    return new PipeSource(Channels.newInputStream(channel));
  }

  /** Always a pipe. */
  public static ByteSource of(InputStream stream) {
    return new PipeSource(stream);
  }

  /** A regular file that takes no file handle until it is first read. */
  static ByteSource onDemand(Path path) throws IOException {
    return new OnDemandSource(path, Files.size(path));
  }

  /** At most {@code length} bytes of a source, from {@code start} on. */
  public static ByteSource slice(ByteSource source, long start, long length) {
    return new SliceSource(source, start, length);
  }

  /** Seekable sources, one after the other. */
  public static ByteSource join(List<ByteSource> parts) {
    return new JoinedSource(parts);
  }

  /** Reads until {@code length} bytes are there or the source ends, and gives their number. */
  public static int readFully(ByteSource source, long position, byte[] into, int offset, int length)
      throws IOException {
    int done = 0;
    while (done < length) {
      int count = source.read(position + done, into, offset + done, length - done);
      if (count < 0) {
        break;
      }
      done += count;
    }
    return done;
  }

  /** A new array of {@code length} bytes, with zeros for any that lie past the end. */
  public static byte[] readPadded(ByteSource source, long position, int length) throws IOException {
    byte[] bytes = new byte[length];
    readFully(source, position, bytes, 0, length);
    return bytes;
  }

  static Loss moved(Loss loss, long by) {
    return new Loss(
        loss.cause(), loss.position() + by, loss.firstSector(), loss.sectors(), loss.seconds());
  }
}
