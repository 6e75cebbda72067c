package io.github.cl450.mpeg.disc;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.io.OpenFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cue sheet with the files that it names. */
public final class CueImage {
  /** How many bytes are looked at before the rest is read. */
  private static final int SAMPLE_BYTES = 64;

  /** "REM" and a space. */
  private static final int SHORTEST_WORD = 4;

  private static final int END_OF_FILE = 0x1A;
  private static final int ESCAPE = 0x1B;

  private final CueSheet sheet;
  private final CueFolder folder;
  private final OpenFiles files;
  private final Contents contents = new Contents();
  private final List<VideoCd.Track> tracks = new ArrayList<>();
  private boolean anyFileFound;
  private @Nullable String missingFile;

  private CueImage(CueSheet sheet, CueFolder folder, OpenFiles files) {
    this.sheet = sheet;
    this.folder = folder;
    this.files = files;
  }

  /**
   * Reads a cue sheet; null if the bytes are none.
   *
   * @param path where the bytes are from, if from a file
   * @param files takes the files that get opened
   */
  public static @Nullable Disc read(ByteSource text, @Nullable Path path, OpenFiles files)
      throws IOException {
    if (!couldBeText(head(text, SAMPLE_BYTES))) {
      return null;
    }
    CueSheet sheet = CueSheet.parse(head(text, CueSheet.MAX_BYTES + 1));
    if (sheet == null) {
      return null;
    }
    if (path == null || !text.seekable()) {
      throw new MpegException(
          "this is a cue sheet, which only names other files; open it by its path", 0);
    }
    return new CueImage(sheet, new CueFolder(path), files).readTracks();
  }

  private static byte[] head(ByteSource source, int max) throws IOException {
    byte[] bytes = new byte[source.seekable() ? (int) Math.min(max, source.size()) : max];
    return Arrays.copyOf(bytes, ByteSources.readFully(source, 0, bytes, 0, bytes.length));
  }

  /** Whether the bytes have no control characters, or start with a word in wide characters. */
  private static boolean couldBeText(byte[] sample) {
    int letters = 0;
    boolean wide = false;
    for (byte b : sample) {
      if (b == 0 && letters < SHORTEST_WORD) {
        wide = true;
      } else if (b >= ' ' || (b >= '\t' && b <= '\r') || b == END_OF_FILE || b == ESCAPE) {
        if (++letters == SHORTEST_WORD && wide) {
          return true;
        }
      } else if (b >= 0) {
        return false;
      }
    }
    return letters >= SHORTEST_WORD;
  }

  private Disc readTracks() throws IOException {
    for (int first = 0, end = 0; first < sheet.tracks.size(); first = end) {
      int file = sheet.tracks.get(first).file();
      while (end < sheet.tracks.size() && sheet.tracks.get(end).file() == file) {
        end++;
      }
      addTracks(sheet.files.get(file), sheet.tracks.subList(first, end));
    }
    if (missingFile != null) {
      String lack = "the cue sheet names " + missingFile + ", which is not in its folder";
      if (!anyFileFound) {
        throw new MpegException(lack + "; put the image beside the cue sheet", 0);
      }
      contents.warn(lack);
    }
    return VideoCd.read(tracks, "cue sheet", contents);
  }

  private void addTracks(byte[] name, List<CueSheet.Track> inFile) throws IOException {
    boolean hasData = false;
    for (CueSheet.Track track : inFile) {
      hasData |= !track.audio();
    }
    ByteSource file = hasData ? open(name) : null;
    long position = inFile.get(0).gap() * inFile.get(0).sectorSize();
    for (int i = 0; i < inFile.size(); i++) {
      CueSheet.Track track = inFile.get(i);
      position += (track.start() - track.gap()) * track.sectorSize();
      boolean last = i + 1 == inFile.size();
      long length = last ? Extent.UNTIL_NEXT : inFile.get(i + 1).gap() - track.start();
      if (!track.audio()) {
        Sectors sectors =
            file == null ? null : Sectors.at(file, position, track.sectorSize()).range(0, length);
        tracks.add(new VideoCd.Track(track.number(), sectors));
      }
      position += last ? 0 : length * track.sectorSize();
    }
  }

  private @Nullable ByteSource open(byte[] name) throws IOException {
    String quoted = Names.quote(new String(name, UTF_8));
    Path path = folder.find(name);
    if (path == null && sheet.files.size() == 1) {
      path = folder.namesake();
      if (path != null) {
        contents.warn(
            "the cue sheet names "
                + quoted
                + ", which is not in its folder; reading "
                + Names.quote(Folders.name(path)));
      }
    }
    if (path == null) {
      missingFile = missingFile != null ? missingFile : quoted;
      return null;
    }
    anyFileFound = true;
    return files.open(path);
  }
}
