package io.github.cl450.mpeg.source;

import static io.github.cl450.mpeg.io.Fields.hasTag;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.disc.ControlFile;
import io.github.cl450.mpeg.disc.CookedMovie;
import io.github.cl450.mpeg.disc.Disc;
import io.github.cl450.mpeg.disc.Item;
import io.github.cl450.mpeg.disc.LoneMovie;
import io.github.cl450.mpeg.disc.image.DiscFolder;
import io.github.cl450.mpeg.disc.image.DiscImages;
import io.github.cl450.mpeg.disc.image.SplitImage;
import io.github.cl450.mpeg.disc.sector.Framing;
import io.github.cl450.mpeg.disc.sector.SectorFormat;
import io.github.cl450.mpeg.disc.sector.Sectors;
import io.github.cl450.mpeg.disc.sector.UserData;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.io.OpenFiles;
import io.github.cl450.mpeg.system.Layout;
import io.github.cl450.mpeg.wrapper.Riff;
import io.github.cl450.mpeg.wrapper.Wrapper;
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

  /** Whether it looks like one file of an image in several. */
  private final boolean mayBePart;

  private boolean inSectors;

  private Source(
      OpenFiles files, String description, Title movie, List<String> warnings, boolean mayBePart) {
    this.mayBePart = mayBePart;
    this.files = files;
    this.description = description;
    this.disc = null;
    this.movies = List.of(movie);
    this.stills = List.of();
    this.warnings = new ArrayList<>(warnings);
  }

  private Source(OpenFiles files, Disc disc) {
    this.files = files;
    this.description = disc.description();
    this.disc = disc;
    this.mayBePart = disc.incomplete();
    this.movies = titles(disc.movies());
    this.stills = titles(disc.stills());
    this.warnings = new ArrayList<>(disc.warnings());
  }

  /**
   * Opens a file, a FIFO or a disc's folder. One file of a split image stands for the whole, unless
   * it is a movie by itself; so does a folder or a table inside a disc's folder.
   *
   * @throws MpegException if it is not MPEG material; the message says what it is
   */
  public static Source open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      Path root = DiscFolder.rootAbove(path);
      return root == null ? openFolder(path) : openAround(root);
    }
    Source alone;
    try {
      alone = openFile(path);
    } catch (MpegException refusal) {
      Path root = refusal.kind() == MpegException.Kind.NOT_MPEG ? DiscFolder.rootAbove(path) : null;
      if (root != null) {
        return openAround(root);
      }
      SplitImage image = Files.isRegularFile(path) ? SplitImage.of(path) : null;
      if (image == null) {
        throw refusal;
      }
      return openSheet(image, refusal);
    }
    SplitImage image = alone.mayBePart && Files.isRegularFile(path) ? SplitImage.of(path) : null;
    if (image != null && image.isFirstFile() && alone.isDisc()) {
      alone.close();
      return openSheet(image, null);
    }
    if (image != null) {
      alone.warnings.add(
          "this is one file of a disc; open " + image.quotedName() + " for all of it");
    }
    return alone;
  }

  private static Source openFolder(Path folder) throws IOException {
    try (OpenFiles files = new OpenFiles()) {
      return adopt(DiscFolder.read(folder, files), files);
    }
  }

  private static Source openAround(Path root) throws IOException {
    Source disc = openFolder(root);
    disc.warnings.add(
        0, "this is a part of a disc; reading the whole of " + DiscFolder.quotedName(root));
    return disc;
  }

  private static Source openFile(Path path) throws IOException {
    try (OpenFiles files = new OpenFiles()) {
      return recognise(files.open(path), path, files);
    }
  }

  /** If the sheet is refused too, the reason that concerns the file itself comes first. */
  private static Source openSheet(SplitImage image, @Nullable MpegException refusal)
      throws IOException {
    try {
      Source whole = openFile(image.sheet());
      whole.warnings.add(0, "this is one file of a disc; reading " + image.quotedName());
      return whole;
    } catch (MpegException ofSheet) {
      throw refusal == null
          ? ofSheet
          : new MpegException(
              refusal.kind(),
              refusal.getMessage() + " (it is one file of " + image.quotedName() + ")",
              refusal.offset());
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
    boolean cdxa = Riff.form(head, 0) == Riff.Form.CDXA;
    // Nearly every input starts with a start code, and need not pay for the disc classes.
    if (!cdxa && !hasTag(head, 0, HEAD_BYTES, "\0\0\1")) {
      Disc disc = DiscImages.read(bytes, path, files);
      if (disc != null) {
        return adopt(disc, files);
      }
    }
    Wrapper wrapper = Wrapper.of(bytes);
    ByteSource stream =
        wrapper.start() == 0 ? bytes : ByteSources.slice(bytes, wrapper.start(), wrapper.length());
    LayoutProbe.Match match = LayoutProbe.search(bytes, wrapper, stream);
    Layout layout = match.layout();
    boolean packs = layout == Layout.SYSTEM || layout == Layout.PROGRAM;
    if (packs && isCooked(stream, match.position())) {
      throw CookedMovie.refusal("this movie", match.position());
    }
    boolean look =
        match.position() > 0
            && (stream.seekable() || Framing.isPossible(stream, match.position(), packs));
    Sectors sectors = look ? Framing.around(stream, match.position()) : null;
    if (sectors == null) {
      Title movie = new Title("", stream, layout, List.of());
      return new Source(files.handOver(), layout.description(), movie, List.of(), false);
    }

    LoneMovie lone = new LoneMovie(sectors, match.position(), cdxa);
    Disc disc = lone.asDisc();
    if (disc != null) {
      return adopt(disc, files);
    }
    Title movie = new Title("", lone.bytes(), layout, List.of());
    Source source =
        new Source(
            files.handOver(), cdxa ? "RIFF/CDXA" : "raw CD sectors", movie, lone.warnings(), !cdxa);
    source.inSectors = true;
    return source;
  }

  /** A movie's file begins with a margin of whole sectors; a live pipe must not be kept waiting. */
  private static boolean isCooked(ByteSource stream, int position) throws IOException {
    return (stream.seekable() || (position > 0 && position % SectorFormat.FORM_1_BYTES == 0))
        && CookedMovie.startsAt(stream, position);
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

  /** Whether it is a disc, or one movie in a disc's sectors. */
  public boolean isFromDisc() {
    return disc != null || inSectors;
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

  /**
   * Finds where a title asks a player for an automatic pause. It reads the title that far.
   *
   * @return the first position from {@code from} on of a sector with the trigger bit, or -1
   */
  public long nextTrigger(Title title, long from) throws IOException {
    return title.bytes() instanceof UserData sectors ? sectors.nextTrigger(from) : -1;
  }

  /** Every file that this reads. */
  public List<Path> files() {
    return files.paths();
  }

  /** What was wrong with the input but did not stop it from opening, a line each. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
