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
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** cdrdao's description of a disc. Statements that do not place sectors in files are ignored. */
final class TocFile {
  static final String KIND = "toc file";

  private static final int MAX_PIECES = 16;
  private static final int SAMPLE_BYTES = 4;
  private static final Pattern TIME = Pattern.compile("(\\d{1,3}):(\\d{1,2}):(\\d{1,2})");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,12}");

  private final TocWords words;
  private final List<byte[]> files = new ArrayList<>();
  private final List<SheetTrack> tracks = new ArrayList<>();

  // The track being read.
  private final List<Piece> pieces = new ArrayList<>();
  private int number;
  private boolean audio;
  private int sectorSize;
  private long gap;

  private TocFile(String text) throws MpegException {
    words = new TocWords(text);
  }

  static Sheet parse(String text) throws MpegException {
    TocFile toc = new TocFile(text);
    while (!toc.words.atEnd()) {
      toc.readStatement();
    }
    toc.finishTrack();
    return new Sheet(KIND, toc.files, toc.tracks);
  }

  private void readStatement() throws MpegException {
    String keyword = words.take();
    switch (keyword) {
      case "TRACK" -> readTrack();
      case "DATAFILE" -> readFile(false);
      case "FILE", "AUDIOFILE" -> readFile(true);
      case "ZERO", "SILENCE", "PREGAP" -> {
        while (sizeOf(words.peek()) > 0 || isSubchannelMode(words.peek())) {
          words.take();
        }
        add(new Piece(Piece.NOT_STORED, 0, length(keyword.equals("SILENCE") ? SAMPLE_BYTES : 1)));
        if (keyword.equals("PREGAP")) {
          startHere();
        }
      }
      case "START" -> {
        if (hasLength()) {
          gap = length(1);
        } else {
          startHere();
        }
      }
      case "FIFO" -> throw words.fault("takes its data from a FIFO, not from an image");
      default -> {}
    }
  }

  private void readTrack() throws MpegException {
    finishTrack();
    if (++number > Disc.MAX_TRACKS) {
      throw words.fault("has more than the " + Disc.MAX_TRACKS + " tracks that a CD can have");
    }
    String mode = words.take();
    audio = mode.equals("AUDIO");
    sectorSize = sizeOf(mode);
    if (sectorSize == 0) {
      throw words.fault("has the unknown track mode " + Names.quote(mode));
    }
    if (isSubchannelMode(words.peek())) {
      words.take();
      sectorSize += SectorFormat.SUBCHANNEL_BYTES;
      if (sectorSize != SectorFormat.WITH_SUBCHANNEL_BYTES) {
        throw words.fault("has subchannel data without raw sectors; copy the disc with --read-raw");
      }
    }
  }

  private static int sizeOf(String mode) {
    return switch (mode) {
      case "AUDIO", "MODE1_RAW", "MODE2_RAW" -> SectorFormat.RAW_BYTES;
      case "MODE0", "MODE2", "MODE2_FORM_MIX" -> SectorFormat.MODE_2_BYTES;
      case "MODE2_FORM2" -> SectorFormat.FORM_2_BYTES;
      case "MODE1", "MODE2_FORM1" -> SectorFormat.FORM_1_BYTES;
      default -> 0;
    };
  }

  private static boolean isSubchannelMode(String word) {
    return word.equals("RW") || word.equals("RW_RAW");
  }

  /** A name, a byte offset after #, a start if it is sound's statement, and a length. */
  private void readFile(boolean inSamples) throws MpegException {
    int file = index(words.takeName().getBytes(ISO_8859_1));
    if (words.peek().equals("SWAP")) {
      words.take();
    }
    long position = 0;
    if (words.peek().equals("#")) {
      words.take();
      position = length(1);
    }
    int unit = inSamples ? SAMPLE_BYTES : 1;
    position += inSamples && hasLength() ? length(unit) : 0;
    long length = hasLength() ? length(unit) : 0;
    add(new Piece(file, position, length == 0 ? Piece.TO_THE_END : length));
  }

  private int index(byte[] name) throws MpegException {
    for (int i = 0; i < files.size(); i++) {
      if (Arrays.equals(files.get(i), name)) {
        return i;
      }
    }
    if (files.size() == 2 * Disc.MAX_TRACKS) {
      throw words.fault("names more files than a CD can have");
    }
    files.add(name);
    return files.size() - 1;
  }

  private boolean hasLength() {
    return !words.atEnd() && Character.isDigit(words.peek().charAt(0));
  }

  /** The bytes of a time, or of a number of some unit. */
  private long length(int unit) throws MpegException {
    String word = words.take();
    Matcher time = TIME.matcher(word);
    if (time.matches()) {
      return sectorSize
          * Addresses.frames(
              Integer.parseInt(time.group(1)),
              Integer.parseInt(time.group(2)),
              Integer.parseInt(time.group(3)));
    }
    if (!NUMBER.matcher(word).matches()) {
      throw words.fault("should have a number or a time like 00:02:00, not " + Names.quote(word));
    }
    return Long.parseLong(word) * unit;
  }

  private void add(Piece piece) throws MpegException {
    if (number == 0) {
      throw words.fault("has data before any TRACK");
    }
    // Sound may be in any number of pieces. Data that is labelled so will be in the first few.
    if (pieces.size() < MAX_PIECES) {
      pieces.add(piece);
    } else if (!audio) {
      throw words.fault("has more than the limit of " + MAX_PIECES + " pieces in a track");
    }
  }

  private void startHere() {
    if (!keepsGap()) {
      pieces.clear();
    }
    gap = 0;
  }

  /** See {@link DataTrack#add}. */
  private boolean keepsGap() {
    return audio && number == 1;
  }

  private void finishTrack() throws MpegException {
    if (!pieces.isEmpty()) {
      tracks.add(
          new SheetTrack(number, audio, sectorSize, List.copyOf(pieces), keepsGap() ? 0 : gap));
    } else if (number > 0 && !audio) {
      throw words.fault("ends track " + number + " without a DATAFILE");
    }
    pieces.clear();
    gap = 0;
  }
}
