package io.github.cl450.mpeg.source;

import static io.github.cl450.mpeg.io.Fields.hasTag;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.disc.ControlFile;
import io.github.cl450.mpeg.disc.CueImage;
import io.github.cl450.mpeg.disc.Disc;
import io.github.cl450.mpeg.disc.DiscFolder;
import io.github.cl450.mpeg.disc.Item;
import io.github.cl450.mpeg.disc.NrgImage;
import io.github.cl450.mpeg.disc.RawImage;
import io.github.cl450.mpeg.disc.Sectors;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.io.OpenFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An input, recognised by its content, as the plain MPEG streams that it holds. */
public final class Source implements Closeable {
  private static final int HEAD_BYTES = 16;

  private final OpenFiles files;
  private final String description;
  private final @Nullable Disc disc;
  private final List<Title> movies;
  private final List<Title> stills;
  private final List<String> warnings;

  private Source(OpenFiles files, String description, Title movie, List<String> warnings) {
    this.files = files;
    this.description = description;
    this.disc = null;
    this.movies = List.of(movie);
    this.stills = List.of();
    this.warnings = warnings;
  }

  private Source(OpenFiles files, Disc disc) {
    this.files = files;
    this.description = disc.description();
    this.disc = disc;
    this.movies = titles(disc.movies());
    this.stills = titles(disc.stills());
    this.warnings = disc.warnings();
  }

  /**
   * Opens a file, a FIFO or a disc's folder.
   *
   * @throws MpegException if it is not MPEG material; the message says what it is
   */
  public static Source open(Path path) throws IOException {
    try (OpenFiles files = new OpenFiles()) {
      if (Files.isDirectory(path)) {
        return adopt(DiscFolder.read(path, files), files);
      }
      return recognise(files.open(path), path, files);
    }
  }

  /**
   * Opens bytes, and closes them with the source or on failure.
   *
   * @throws MpegException if they are not MPEG material; the message says what they are
   */
  public static Source open(ByteSource bytes) throws IOException {
    try (OpenFiles files = new OpenFiles()) {
      return recognise(files.add(bytes), null, files);
    }
  }

  private static Source recognise(ByteSource bytes, @Nullable Path path, OpenFiles files)
      throws IOException {
    byte[] head = ByteSources.readPadded(bytes, 0, HEAD_BYTES);
    boolean cdxa = hasTag(head, 0, HEAD_BYTES, "RIFF") && hasTag(head, 8, HEAD_BYTES, "CDXA");
    // Nearly every input starts with a start code, and need not pay for the disc classes.
    if (!cdxa && !hasTag(head, 0, HEAD_BYTES, "\0\0\1")) {
      Disc disc = bytes.seekable() ? image(bytes) : null;
      if (disc == null) {
        disc = CueImage.read(bytes, path, files);
      }
      if (disc != null) {
        return adopt(disc, files);
      }
    }
    Wrapper wrapper = Wrapper.of(bytes);
    ByteSource stream =
        wrapper.start() == 0 ? bytes : ByteSources.slice(bytes, wrapper.start(), wrapper.length());
    LayoutProbe.Match match = LayoutProbe.search(stream);
    Layout layout = match.layout();
    boolean packs = layout == Layout.SYSTEM || layout == Layout.PROGRAM;
    Sectors sectors =
        packs && match.position() > 0 ? Sectors.around(stream, match.position()) : null;
    if (sectors == null) {
      Title movie = new Title("", stream, layout, List.of());
      return new Source(files.handOver(), layout.description, movie, List.of());
    }

    boolean wholeDisc = !cdxa && RawImage.hasRoomForFileSystem(sectors, match.position());
    if (wholeDisc && bytes.seekable()) {
      return adopt(RawImage.read(sectors), files);
    }
    Title movie = new Title("", sectors.movieFrom(match.position()), layout, List.of());
    List<String> warnings =
        wholeDisc
            ? List.of("a disc image on a pipe plays as one movie; open its file to pick tracks")
            : List.of();
    return new Source(files.handOver(), cdxa ? "RIFF/CDXA" : "raw CD sectors", movie, warnings);
  }

  private static @Nullable Disc image(ByteSource bytes) throws IOException {
    Disc disc = NrgImage.read(bytes);
    return disc != null ? disc : RawImage.read(bytes);
  }

  private static Source adopt(Disc disc, OpenFiles files) {
    return new Source(files.handOver(), disc);
  }

  private static List<Title> titles(List<Item> items) {
    List<Title> titles = new ArrayList<>();
    for (Item item : items) {
      Layout layout = item.mpeg2() ? Layout.PROGRAM : Layout.SYSTEM;
      titles.add(new Title(item.name(), item.bytes(), layout, item.entryPoints()));
    }
    return List.copyOf(titles);
  }

  /** What the input is: "MPEG-1 system stream", "Video CD 2.0, cue sheet". */
  public String description() {
    return description;
  }

  public boolean isDisc() {
    return disc != null;
  }

  /**
   * A plain file's one stream, or a disc's movie tracks and then its segment items of motion video
   * or sound. Empty only for a disc that has nothing but stills.
   */
  public List<Title> movies() {
    return movies;
  }

  /** A disc's still segment items. */
  public List<Title> stills() {
    return stills;
  }

  /**
   * Reads one of a disc's control files, at most 512 KiB of it. A cut image gives what it holds.
   *
   * @return no bytes if the disc lacks the file, or this is no disc
   */
  public byte[] controlFile(ControlFile file) throws IOException {
    return disc == null ? new byte[0] : disc.controlFiles().read(file);
  }

  /**
   * Resolves a play item number of a disc's PSD: a track (2 to 99), an entry point (100 to 599) or
   * a segment item (1000 to 2979).
   *
   * @return null if the number stands for nothing, or for something that is missing
   */
  public @Nullable TitlePlace playItem(int number) {
    if (disc == null) {
      return null;
    }
    TitlePlace movie = find(number, disc.movies(), movies);
    return movie != null ? movie : find(number, disc.stills(), stills);
  }

  private static @Nullable TitlePlace find(int playItem, List<Item> items, List<Title> titles) {
    for (int i = 0; i < items.size(); i++) {
      Integer entryPoint = items.get(i).playItems().get(playItem);
      if (entryPoint != null) {
        return new TitlePlace(titles.get(i), entryPoint);
      }
    }
    return null;
  }

  /** Every file that this reads. */
  public List<Path> files() {
    return files.paths();
  }

  /** What was wrong with the input but did not stop it from opening, a line each. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
