package io.github.cl450.sound;

import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;

import io.github.cl450.mpeg.MpegFile;
import java.io.File;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * An input that Java Sound names by a file or a URL.
 *
 * @param opener opens it at its start
 * @param local whether it may be read more than once
 */
record Origin(Opener opener, boolean local) {
  /** A stream and its length, which may be not specified. */
  record Opened(InputStream stream, long bytes) {}

  interface Opener {
    Opened open() throws IOException;
  }

  static Origin of(File file) {
    boolean plain = file.isFile();
    return new Origin(
        () -> new Opened(new FileInputStream(file), plain ? file.length() : NOT_SPECIFIED), plain);
  }

  static Origin of(URL url) {
    // Any other would be fetched twice to be measured, or might never end.
    boolean local = Stream.of("file:", "jar:file:", "jrt:").anyMatch(url.toString()::startsWith);
    return new Origin(
        () -> {
          URLConnection connection = url.openConnection();
          return new Opened(connection.getInputStream(), connection.getContentLengthLong());
        },
        local);
  }

  /** The first movie of a disc, or of anything else that {@link MpegFile} opens. */
  static Origin ofFirstTrack(Path path) {
    return new Origin(
        () -> {
          MpegFile disc = MpegFile.open(path);
          InputStream track =
              new FilterInputStream(disc.firstTrack().openBytes()) {
                @Override
                public void close() throws IOException {
                  disc.close();
                }
              };
          return new Opened(track, disc.firstTrack().size());
        },
        true);
  }

  InputStream open() throws IOException {
    return opener.open().stream();
  }

  /** So many bytes from the end of a local input of some size; none if it has fewer. */
  byte[] tail(long size, int count) throws IOException {
    if (!local || size < count) {
      return new byte[0];
    }
    try (InputStream stream = open()) {
      stream.skipNBytes(size - count);
      return stream.readNBytes(count);
    }
  }
}
