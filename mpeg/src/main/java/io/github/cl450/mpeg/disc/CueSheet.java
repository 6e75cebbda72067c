package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.io.Fields.hasTag;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.cl450.mpeg.MpegException;
import java.nio.charset.Charset;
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
  static final int MAX_BYTES = 1 << 20;
  static final int MAX_LINE_CHARS = 4096;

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
  record Track(int number, boolean audio, int sectorSize, int file, long gap, long start) {}

  /** The names after FILE, as bytes: a sheet does not say which code page it is in. */
  final List<byte[]> files = new ArrayList<>();

  final List<Track> tracks = new ArrayList<>();

  private int lineNumber;
  private long offset;

  /** The track being read; its start is -1 until its INDEX 01. */
  private @Nullable Track track;

  private CueSheet() {}

  /** Null if the bytes have no FILE and TRACK lines. */
  static @Nullable CueSheet parse(byte[] bytes) throws MpegException {
    String text = asBytes(bytes);
    if (!hasCommand(text, "FILE") || !hasCommand(text, "TRACK")) {
      return null;
    }
    if (bytes.length > MAX_BYTES) {
      throw new MpegException("this cue sheet is larger than the limit of 1 MiB", MAX_BYTES);
    }
    CueSheet sheet = new CueSheet();
    for (String line : text.replace("\r\n", "\n").replace('\r', '\n').split("\n", -1)) {
      sheet.lineNumber++;
      sheet.read(line);
      sheet.offset += line.length() + 1;
    }
    sheet.finishTrack();
    return sheet;
  }

  private static boolean hasCommand(String text, String command) {
    return Pattern.compile("(?im)^[ \\t\\xA0\\xC2]{0,256}+" + command + "[ \\t\"\\xA0\\xC2]")
        .matcher(text)
        .find();
  }

  /** The text with a char for each byte, after UTF-16 and UTF-32 have been made UTF-8. */
  private static String asBytes(byte[] bytes) {
    Charset wide = null;
    if (bytes.length >= 4 && bytes[0] != 0 && bytes[2] == 0 && bytes[3] == 0) {
      wide = Charset.forName("UTF-32LE");
    } else if (hasTag(bytes, 0, bytes.length, "\0\0")) {
      wide = Charset.forName("UTF-32BE");
    } else if (bytes.length >= 2 && (bytes[1] == 0 || hasTag(bytes, 0, 2, "\377\376"))) {
      wide = UTF_16LE;
    } else if (bytes.length >= 2 && (bytes[0] == 0 || hasTag(bytes, 0, 2, "\376\377"))) {
      wide = UTF_16BE;
    }
    byte[] narrow = wide == null ? bytes : new String(bytes, wide).getBytes(UTF_8);
    return new String(narrow, ISO_8859_1).replace("\357\273\277", ""); // byte-order mark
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
    String name = arguments.replace("\342\200\234", "\"").replace("\342\200\235", "\"");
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
          case "AUDIO", "MODE1/2352", "MODE2/2352", "CDI/2352" -> Sectors.RAW_BYTES;
          case "MODE2/2336", "CDI/2336" -> Sectors.MODE_2_BYTES;
          case "MODE2/2324" -> Sectors.FORM_2_BYTES;
          case "MODE1/2048", "MODE2/2048" -> Sectors.FORM_1_BYTES;
          case "CDG", "MODE2/2448" -> Sectors.WITH_SUBCHANNEL_BYTES;
          default -> throw fault("has the unknown track mode " + Names.quote(fields.group(2)));
        };
    boolean audio = mode.equals("AUDIO") || mode.equals("CDG");
    track = new Track(number, audio, size, files.size() - 1, -1, -1);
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
      track = new Track(track.number, track.audio, track.sectorSize, file, sector, -1);
    } else if (index == 1) {
      // A gap may lie at the end of the file before.
      long gap = track.gap < 0 || track.file != file ? sector : Math.min(track.gap, sector);
      track = new Track(track.number, track.audio, track.sectorSize, file, gap, sector);
    }
  }

  private void finishTrack() throws MpegException {
    if (track == null) {
      return;
    }
    if (track.start < 0) {
      throw fault("ends track " + track.number + " without an INDEX 01");
    }
    Track previous = tracks.isEmpty() ? null : tracks.get(tracks.size() - 1);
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
