package io.github.cl450.mpeg.disc.sector;

import static io.github.cl450.mpeg.disc.sector.SectorFormat.AUDIO;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.END_OF_FILE;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.FORM_2_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.REAL_TIME;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.VIDEO;

/** What a {@link SectorReader} found in one slot. */
public final class Sector {
  /** What a sector holds. */
  public enum Content {
    /** Form 2 user data. */
    STREAM,
    /** A part of an ordinary file: Form 1 or Mode 1. */
    FILE_DATA,
    /** It is empty, or unreadable. */
    NOTHING,
    /** The file ends before it. */
    PAST_END
  }

  private static final int MPEG_VIDEO_CODING = 0x0F;
  private static final int MPEG_AUDIO_CODING = 0x7F;

  Content content = Content.NOTHING;
  Flaw flaw = Flaw.NONE;

  /** Where its user data is in the file, or would be. */
  long position;

  /** How much of the user data is there. */
  int length = FORM_2_BYTES;

  /** Whether the file ends inside it. */
  boolean cutByEnd;

  /** The logical sector number in its header; negative if it has none. */
  long address = -1;

  /** For {@link Flaw#SKIP}, how many addresses are left out after it. */
  long skipped;

  /** File number, channel, submode and coding; 0 if it has none. */
  int subheader;

  boolean startsPack;

  /** Whether it has an EDC, and that is right. */
  boolean verified;

  Sector(long position) {
    this.position = position;
  }

  public Content content() {
    return content;
  }

  public Flaw flaw() {
    return flaw;
  }

  public boolean startsPack() {
    return startsPack && content == Content.STREAM;
  }

  public boolean hasSubheader() {
    return subheader != 0;
  }

  public int fileNumber() {
    return subheader >>> 24;
  }

  public int channel() {
    return subheader >> 16 & 0xFF;
  }

  public boolean endsFile() {
    return has(END_OF_FILE);
  }

  /** Whether it belongs to a movie or an item, and not to a gap or the file system. */
  public boolean isRealTime() {
    return startsPack() || (content != Content.FILE_DATA && has(REAL_TIME));
  }

  /** Whether the subheader announces MPEG motion video. */
  public boolean isMpegVideo() {
    return content == Content.STREAM && has(VIDEO) && (subheader & 0xFF) == MPEG_VIDEO_CODING;
  }

  /** Whether the subheader announces MPEG audio. */
  public boolean isMpegAudio() {
    return content == Content.STREAM && has(AUDIO) && (subheader & 0xFF) == MPEG_AUDIO_CODING;
  }

  /** Whether the submode has any of some bits. */
  boolean has(int bits) {
    return (subheader >> 8 & bits) != 0;
  }
}
