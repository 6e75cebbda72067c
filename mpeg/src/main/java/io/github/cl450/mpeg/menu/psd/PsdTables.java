package io.github.cl450.mpeg.menu.psd;

import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u16;
import static io.github.cl450.mpeg.io.Fields.u32;
import static io.github.cl450.mpeg.io.Fields.u8;

/** A LOT and its PSD, with what INFO says of them. Without INFO they are taken to be as usual. */
final class PsdTables {
  private static final int VERSION = 8;
  private static final int PSD_SIZE = 44;
  private static final int OFFSET_MULTIPLIER = 51;
  private static final int MAX_LID = 52;
  private static final int USUAL_MULTIPLIER = 8;

  private final byte[] info;
  private final byte[] lot;
  private final byte[] psd;

  PsdTables(byte[] info, byte[] lot, byte[] psd) {
    this.info = info;
    this.lot = lot;
    this.psd = psd;
  }

  byte[] lot() {
    return lot;
  }

  byte[] psd() {
    return psd;
  }

  /** Whether the disc means to have playback control. Video CD 1.x has none. */
  boolean isPromised() {
    return hasInfo()
        ? (superVideoCd() || u8(info, VERSION) >= 2) && u32(info, PSD_SIZE) > 0
        : psd.length > 0;
  }

  boolean superVideoCd() {
    return hasTag(info, 0, info.length, "SUPERVCD") || hasTag(info, 0, info.length, "HQ-VCD");
  }

  int offsetMultiplier() {
    return hasInfo() && info[OFFSET_MULTIPLIER] != 0
        ? u8(info, OFFSET_MULTIPLIER)
        : USUAL_MULTIPLIER;
  }

  /** What follows this entry of the LOT means nothing. */
  int maxLid() {
    return hasInfo() ? u16(info, MAX_LID) : 1;
  }

  private boolean hasInfo() {
    return info.length >= MAX_LID + 2
        && (superVideoCd() || hasTag(info, 0, info.length, "VIDEO_CD"));
  }
}
