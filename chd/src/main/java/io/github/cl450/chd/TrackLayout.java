package io.github.cl450.chd;

import io.github.cl450.mpeg.MpegException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A track, as the metadata describes it.
 *
 * @param frames how many are stored
 * @param storedGap how many of those come before its INDEX 01
 */
record TrackLayout(int number, boolean audio, int sectorSize, int frames, int storedGap) {
  private static final Pattern TEXT =
      Pattern.compile(
          "TRACK:(\\d{1,2}) TYPE:([\\w/]{1,32}) SUBTYPE:\\w{1,32} FRAMES:(\\d{1,7})\\b"
              + "(?: PREGAP:(\\d{1,7}) PGTYPE:(V?))?");

  private static final int PADDING = 4;

  static TrackLayout parse(String text) throws MpegException {
    Matcher fields = TEXT.matcher(text);
    if (!fields.lookingAt()) {
      throw ChdHeader.damaged("its track table is unreadable");
    }
    String type = fields.group(2);
    int sectorSize =
        switch (type) {
          case "AUDIO", "MODE1_RAW", "MODE1/2352", "MODE2_RAW", "MODE2/2352", "CDI/2352" -> 2352;
          case "MODE2", "MODE2_FORM_MIX", "MODE2/2336" -> 2336;
          case "MODE2_FORM2", "MODE2/2324" -> 2324;
          case "MODE1", "MODE1/2048", "MODE2_FORM1", "MODE2/2048" -> 2048;
          default -> throw ChdHeader.damaged("it has a track of the unknown type " + type);
        };
    int frames = Integer.parseInt(fields.group(3));
    // The V says that the gap was in the image that was packed.
    int gap = "V".equals(fields.group(5)) ? Integer.parseInt(fields.group(4)) : 0;
    return new TrackLayout(
        Integer.parseInt(fields.group(1)),
        type.equals("AUDIO"),
        sectorSize,
        frames,
        Math.min(gap, frames));
  }

  /** How far the next track's first frame is from this one's. */
  int paddedFrames() {
    return (frames + PADDING - 1) / PADDING * PADDING;
  }
}
