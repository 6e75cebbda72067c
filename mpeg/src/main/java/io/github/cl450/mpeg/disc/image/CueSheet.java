package io.github.cl450.mpeg.disc.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.disc.Disc;
import io.github.cl450.mpeg.disc.Names;
import io.github.cl450.mpeg.disc.image.Sheet.Piece;
import io.github.cl450.mpeg.disc.image.Sheet.SheetTrack;
import io.github.cl450.mpeg.disc.sector.Addresses;
import io.github.cl450.mpeg.disc.sector.SectorFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text of a cue sheet. Commands that do not place sectors in files are ignored; PREGAP and
 * POSTGAP are among them, since their sectors are not stored.
 */
final class CueSheet {
  static final String KIND = "cue sheet";

  private static final int MAX_LINE_CHARS = 4096;

  private static final Pattern INDEX =
      Pattern.compile(
          "(\\d{1,2})\\s++(\\d{1,3})\\s*+:\\s*+(\\d{1,2})\\s*+[:.]\\s*+(\\d{1,2})\\b.*");
  private static final Pattern TRACK = Pattern.compile("(\\d{1,3})\\s++(\\S++).*");
  private static final List<String> FILE_TYPES =
      List.of("BINARY", "MOTOROLA", "WAVE", "AIFF", "MP3", "FLAC");

  /**
   * A track.
   *
   * @param file the index in {@link #files} of the file that holds its INDEX 01
   * @param gap the sector in that file at which its pregap starts; {@code start} if it has none
   * @param start the sector in that file of its INDEX 01
   */
  private record CueTrack(
      int number, boolean audio, int sectorSize, int file, long gap, long start) {}

  private final List<byte[]> files = new ArrayList<>();
  private final List<CueTrack> tracks = new ArrayList<>();

  private int lineNumber;
  private long offset;

  /** The track being read; its start is -1 until its INDEX 01. */
  private @Nullable CueTrack track;

  private CueSheet() {}

  static Sheet parse(String text) throws MpegException {
    CueSheet sheet = new CueSheet();
    for (String line : text.split("\n", -1)) {
      sheet.lineNumber++;
      sheet.read(line);
      sheet.offset += line.length() + 1;
    }
    sheet.finishTrack();
    return new Sheet(KIND, sheet.files, sheet.place());
  }

  /** The tracks of one file may differ in the size of their sectors. */
  private List<SheetTrack> place() {
    List<SheetTrack> placed = new ArrayList<>();
    long position = 0;
    for (int i = 0; i < tracks.size(); i++) {
      CueTrack one = tracks.get(i);
      boolean first = i == 0 || tracks.get(i - 1).file != one.file;
      boolean last = i + 1 == tracks.size() || tracks.get(i + 1).file != one.file;
      position =
          first ? one.start * one.sectorSize : position + (one.start - one.gap) * one.sectorSize;
      long length = last ? Piece.TO_THE_END : (tracks.get(i + 1).gap - one.start) * one.sectorSize;
      // See DataTrack.add.
      long gap = one.audio && i == 0 ? (one.start - one.gap) * one.sectorSize : 0;
      Piece piece = new Piece(one.file, position - gap, last ? length : length + gap);
      placed.add(new SheetTrack(one.number, one.audio, one.sectorSize, List.of(piece), 0));
      position += last ? 0 : length;
    }
    return placed;
  }

  private void read(String raw) throws MpegException {
    if (raw.length() > MAX_LINE_CHARS) {
      throw fault("is longer than the limit of " + MAX_LINE_CHARS + " characters");
    }
    // Web pages indent with no-break spaces. Each is swapped for as many bytes of spaces.
    String plain = raw.replace("\302\240", "  ").replace('\240', ' ');
    String line = plain.trim();
    int length = 0;
    while (length < line.length() && line.charAt(length) > ' ' && line.charAt(length) != '"') {
      length++;
    }
    String command = line.substring(0, length);
    switch (command.toUpperCase(Locale.ROOT)) {
      case "FILE" -> readFile(raw.substring(plain.indexOf(command) + length).trim());
      case "TRACK" -> readTrack(line.substring(length).trim());
      case "INDEX" -> readIndex(line.substring(length).trim());
      default -> {}
    }
  }

  private void readFile(String arguments) throws MpegException {
    if (files.size() == 2 * Disc.MAX_TRACKS) {
      throw fault("names more files than a CD can have");
    }
    String name = arguments;
    int open = name.indexOf('"');
    int close = name.lastIndexOf('"');
    if (close > open) {
      name = name.substring(open + 1, close);
    } else {
      int space = Math.max(name.lastIndexOf(' '), name.lastIndexOf('\t'));
      if (space > 0 && FILE_TYPES.contains(name.substring(space + 1).toUpperCase(Locale.ROOT))) {
        name = name.substring(0, space).trim();
      }
      boolean quoted = name.length() > 2 && name.startsWith("'") && name.endsWith("'");
      name = quoted ? name.substring(1, name.length() - 1) : name.replace("\"", "");
    }
    files.add(name.getBytes(ISO_8859_1));
  }

  private void readTrack(String arguments) throws MpegException {
    finishTrack();
    Matcher fields = TRACK.matcher(arguments);
    if (!fields.matches()) {
      throw fault("should read like TRACK 01 MODE2/2352, not " + Names.quote(arguments));
    }
    if (files.isEmpty()) {
      throw fault("has a TRACK before any FILE");
    }
    int number = Integer.parseInt(fields.group(1));
    if (number > Disc.MAX_TRACKS || tracks.size() == Disc.MAX_TRACKS) {
      throw fault("has more than the " + Disc.MAX_TRACKS + " tracks that a CD can have");
    }
    String mode = fields.group(2).toUpperCase(Locale.ROOT);
    int size =
        switch (mode) {
          case "AUDIO", "MODE1/2352", "MODE2/2352", "CDI/2352" -> SectorFormat.RAW_BYTES;
          case "MODE2/2336", "CDI/2336" -> SectorFormat.MODE_2_BYTES;
          case "MODE2/2324" -> SectorFormat.FORM_2_BYTES;
          case "MODE1/2048", "MODE2/2048" -> SectorFormat.FORM_1_BYTES;
          case "CDG", "MODE2/2448" -> SectorFormat.WITH_SUBCHANNEL_BYTES;
          default -> throw fault("has the unknown track mode " + Names.quote(fields.group(2)));
        };
    boolean audio = mode.equals("AUDIO") || mode.equals("CDG");
    track = new CueTrack(number, audio, size, files.size() - 1, -1, -1);
  }

  private void readIndex(String arguments) throws MpegException {
    Matcher fields = INDEX.matcher(arguments);
    if (!fields.matches()) {
      throw fault("should read like INDEX 01 00:02:00, not " + Names.quote(arguments));
    }
    if (track == null) {
      throw fault("has an INDEX before any TRACK");
    }
    int index = Integer.parseInt(fields.group(1));
    long sector =
        Addresses.frames(
            Integer.parseInt(fields.group(2)),
            Integer.parseInt(fields.group(3)),
            Integer.parseInt(fields.group(4)));
    int file = files.size() - 1;
    if (index == 0 && track.start < 0) {
      track = new CueTrack(track.number, track.audio, track.sectorSize, file, sector, -1);
    } else if (index == 1) {
      // A gap may lie at the end of the file before.
      long gap = track.gap < 0 || track.file != file ? sector : Math.min(track.gap, sector);
      track = new CueTrack(track.number, track.audio, track.sectorSize, file, gap, sector);
    }
  }

  private void finishTrack() throws MpegException {
    if (track == null) {
      return;
    }
    if (track.start < 0) {
      throw fault("ends track " + track.number + " without an INDEX 01");
    }
    CueTrack previous = tracks.isEmpty() ? null : tracks.get(tracks.size() - 1);
    if (previous != null && previous.file == track.file && track.gap < previous.start) {
      throw fault("ends track " + track.number + ", which starts before the one above it");
    }
    tracks.add(track);
    track = null;
  }

  private MpegException fault(String what) {
    return new MpegException("line " + lineNumber + " of the cue sheet " + what, offset);
  }
}
