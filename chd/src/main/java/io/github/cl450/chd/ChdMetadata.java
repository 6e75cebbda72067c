package io.github.cl450.chd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A CHD file's chain of tagged entries, which say what kind of medium it is, and its tracks. */
final class ChdMetadata {
  private static final int MAX_ENTRIES = 1024;
  private static final int MAX_BYTES = 16 << 20;
  private static final int MAX_TRACKS = 99;
  private static final int ENTRY_HEADER_BYTES = 16;
  private static final int IN_CHECKSUM = 1;

  private final ChdHeader header;
  private final List<String> trackTexts = new ArrayList<>();

  /** The tag and the SHA-1 of each entry that the header's checksum covers. */
  private final List<byte[]> hashes = new ArrayList<>();

  private boolean oldTable;
  private String refusal = "this CHD image has no CD tracks; unpack it with chdman extractraw";

  ChdMetadata(ByteSource file, ChdHeader header) throws IOException {
    this.header = header;
    long position = header.metadataPosition();
    int room = MAX_BYTES;
    for (int i = 0; position != 0; i++) {
      if (position < 0 || position > file.size() - ENTRY_HEADER_BYTES) {
        throw ChdHeader.damaged("it is cut short, or its metadata is misplaced");
      }
      ByteBuffer entry =
          ByteBuffer.wrap(ByteSources.readPadded(file, position, ENTRY_HEADER_BYTES));
      int length = entry.getInt(4) & 0xFFFFFF;
      room -= length;
      if (i == MAX_ENTRIES || room < 0) {
        throw ChdHeader.damaged(
            "its metadata is past the limit of " + MAX_ENTRIES + " entries and 16 MiB");
      }
      if (length > file.size() - position - ENTRY_HEADER_BYTES) {
        throw ChdHeader.damaged("it is cut short in its metadata");
      }
      byte[] data = ByteSources.readPadded(file, position + ENTRY_HEADER_BYTES, length);
      take(new String(entry.array(), 0, 4, ISO_8859_1), data);
      if ((entry.get(4) & IN_CHECKSUM) != 0) {
        hashes.add(
            ByteBuffer.allocate(24).putInt(entry.getInt(0)).put(sha1().digest(data)).array());
      }
      position = entry.getLong(8);
    }
  }

  private void take(String tag, byte[] data) {
    switch (tag) {
      case "CHT2", "CHTR" -> trackTexts.add(new String(data, ISO_8859_1));
      case "CHCD" -> oldTable = true;
      case "CHGD", "CHGT" -> notCd("GD-ROM", "extractcd");
      case "GDDD" -> notCd("hard disk", "extracthd");
      case "DVD " -> notCd("DVD", "extractdvd");
      case "AVAV" -> notCd("LaserDisc", "extractld");
      default -> {}
    }
  }

  private void notCd(String medium, String command) {
    refusal =
        "this is a CHD image of a " + medium + ", not of a CD; unpack it with chdman " + command;
  }

  /** In the order in which they are stored. */
  List<TrackLayout> tracks() throws MpegException {
    if (trackTexts.isEmpty()) {
      throw oldTable
          ? new MpegException(
              MpegException.Kind.UNSUPPORTED_CHD,
              "this CHD image has a track table of an old form",
              0)
          : new MpegException(MpegException.Kind.NOT_MPEG, refusal, 0);
    }
    if (trackTexts.size() > MAX_TRACKS) {
      throw ChdHeader.damaged("it has more than the " + MAX_TRACKS + " tracks that a CD can have");
    }
    List<TrackLayout> tracks = new ArrayList<>();
    for (String text : trackTexts) {
      tracks.add(TrackLayout.parse(text));
    }
    return tracks;
  }

  /** True as well if the header has none. */
  boolean matchesChecksum() {
    MessageDigest whole = sha1();
    whole.update(header.dataSha1());
    hashes.sort(Arrays::compareUnsigned);
    hashes.forEach(whole::update);
    return ChdHeader.isUnset(header.dataSha1())
        || Arrays.equals(whole.digest(), header.wholeSha1());
  }

  private static MessageDigest sha1() {
    try {
      return MessageDigest.getInstance("SHA-1");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-1", e);
    }
  }
}
