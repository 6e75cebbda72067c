package io.github.cl450.mpeg.video.stream;

/** Notes made at offsets in an elementary stream: where a packet began, and its time stamp. */
public final class Marks {
  /** More than this many packets without a picture or a frame are junk: the oldest are let go. */
  private static final int MAX_MARKS = 1 << 16;

  private long[] entries = new long[3 * 16];
  private int first;
  private int count;

  private long stamp = Ticks.NONE;
  private long offset;
  private long tag;

  public void add(long streamOffset, long time, long packetTag) {
    if (count == MAX_MARKS) {
      advance(entries[3 * first]);
    }
    if (3 * (first + count) == entries.length) {
      long[] room = first >= count ? entries : new long[2 * entries.length];
      System.arraycopy(entries, 3 * first, room, 0, 3 * count);
      entries = room;
      first = 0;
    }
    int at = 3 * (first + count++);
    entries[at] = streamOffset;
    entries[at + 1] = time;
    entries[at + 2] = packetTag;
  }

  /** Passes the marks up to and including this offset. */
  public void advance(long streamOffset) {
    for (; count > 0 && entries[3 * first] <= streamOffset; first++, count--) {
      offset = entries[3 * first];
      stamp = entries[3 * first + 1] == Ticks.NONE ? stamp : entries[3 * first + 1];
      tag = entries[3 * first + 2];
    }
  }

  /** The latest stamp passed and not yet taken, or {@link Ticks#NONE}. */
  public long takeStamp() {
    long taken = stamp;
    stamp = Ticks.NONE;
    return taken;
  }

  /** The offset of the latest mark passed. */
  public long offset() {
    return offset;
  }

  public long tag() {
    return tag;
  }

  public void clear() {
    count = 0;
    offset = 0;
    tag = 0;
    stamp = Ticks.NONE;
  }
}
