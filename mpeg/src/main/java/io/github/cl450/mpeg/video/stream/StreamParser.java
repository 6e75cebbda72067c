package io.github.cl450.mpeg.video.stream;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.foreign.ForeignVideo;
import io.github.cl450.mpeg.foreign.Refusals;
import io.github.cl450.mpeg.video.syntax.Bits;
import io.github.cl450.mpeg.video.syntax.GroupHeader;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
import io.github.cl450.mpeg.video.syntax.StartCode;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a video stream, written in pieces of any size, into pictures. A start code ends a picture
 * only if the header behind it looks right, so that a false one costs no more than its slice. Every
 * decision waits for the bytes that it needs: the pieces never change the result.
 */
public final class StreamParser {
  /** What {@link #next} found. */
  public enum Event {
    NEED_MORE,
    PICTURE,
    /** A sequence_end_code, or the end of the stream. */
    END_OF_SEQUENCE,
    MPEG2,
    FINISHED
  }

  /** No picture keeps more coded bytes than this. */
  static final int MAX_PICTURE_BYTES = 48 << 20;

  /** Enough to judge a group or picture header, or what follows a sequence header. */
  private static final int SHORT_LOOKAHEAD = 12;

  /** A first group header this early, with nothing before it, had a sequence header once. */
  private static final int MAX_RUINED_HEADER = 256;

  private final boolean keepsSlices;
  private final Marks marks = new Marks();
  private final SequenceJudge sequences = new SequenceJudge();
  private final SequenceHeader parsed = new SequenceHeader();
  private final CodedPicture picture = new CodedPicture();
  private final CodedPicture doubtful = new CodedPicture();

  private byte[] buffer = new byte[4096];
  private int filled;
  private int cursor;

  /** The stream offset of the buffer's first byte. */
  private long base;

  private boolean ended;
  private boolean finished;
  private int previousCode = -1;
  private int group;
  private int lostPictures;

  private boolean open;
  private boolean hasDoubtful;
  private int lastSlice;
  private long slicesStart;
  private int sliceBytes;

  /** A parser that only counts and times pictures need not keep their slices. */
  public StreamParser(boolean keepsSlices) {
    this.keepsSlices = keepsSlices;
  }

  public void write(byte[] data, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, data.length);
    if (ended) {
      throw new IllegalStateException("bytes written after end()");
    }
    if (length > buffer.length - Bits.PADDING - filled) {
      makeRoom(length);
    }
    System.arraycopy(data, offset, buffer, filled, length);
    filled += length;
  }

  /** Notes that a packet begins with the next byte written; its stamp may be {@link Ticks#NONE}. */
  public void mark(long stamp, long packetTag) {
    marks.add(base + filled, stamp, packetTag);
  }

  public void end() {
    ended = true;
    Arrays.fill(buffer, filled, filled + Bits.PADDING, (byte) 0);
  }

  /** Starts afresh; with a sequence, as if its header had been read. */
  public void reset(@Nullable Sequence sequence) {
    marks.clear();
    sequences.restore(sequence);
    filled = 0;
    cursor = 0;
    base = 0;
    ended = false;
    finished = false;
    previousCode = -1;
    group = 0;
    open = false;
    hasDoubtful = false;
    lostPictures = 0;
  }

  /** The picture just found. It, its sequence and its slices are valid until the next call. */
  public CodedPicture picture() {
    return picture;
  }

  public Sequence sequence() {
    return Objects.requireNonNull(sequences.current());
  }

  /** What to throw after {@link Event#MPEG2}. */
  MpegException mpeg2Refusal() {
    return Refusals.ofVideo(
        ForeignVideo.MPEG_2, parsed.horizontalSize, parsed.verticalSize, position());
  }

  int sliceBytes() {
    return sliceBytes;
  }

  void copySlices(byte[] into) {
    System.arraycopy(buffer, (int) (slicesStart - base), into, 0, sliceBytes);
  }

  /** The picture whose end has not come yet, if there is one. */
  public @Nullable CodedPicture unfinished() {
    return open ? picture : null;
  }

  /**
   * How far the input is read: as marked packets count it, or else as the stream's own bytes do.
   */
  public long position() {
    marks.advance(base + cursor);
    return marks.tag() + base + cursor - marks.offset();
  }

  /** How many picture start codes within a sequence led to no picture. */
  public int lostPictures() {
    return lostPictures;
  }

  public Event next() {
    while (true) {
      int at = StartCode.find(buffer, cursor, filled);
      cursor = at < 0 ? Math.max(cursor, filled - 3) : at;
      if (open && lastSlice > 0 && base + cursor - slicesStart >= sequences.maxPictureBytes()) {
        if (close(cursor)) {
          return Event.PICTURE;
        }
      } else if (at >= 0) {
        int code = StartCode.at(buffer, at);
        if (!ended && at + StartCode.LENGTH + lookahead(code, at) > filled) {
          return Event.NEED_MORE;
        }
        Event event = read(code, at);
        if (event != null) {
          return event;
        }
      } else if (!ended) {
        marks.advance(base + cursor);
        return Event.NEED_MORE;
      } else if (close(filled)) {
        return Event.PICTURE;
      } else {
        Event event = finished ? Event.FINISHED : Event.END_OF_SEQUENCE;
        finished = true;
        return event;
      }
    }
  }

  private int lookahead(int code, int at) {
    return switch (code) {
      case StartCode.SEQUENCE_HEADER ->
          SequenceHeader.leastLength(buffer, at + StartCode.LENGTH, filled) + SHORT_LOOKAHEAD;
      case StartCode.PICTURE, StartCode.GROUP, StartCode.EXTENSION -> SHORT_LOOKAHEAD;
      default -> 0;
    };
  }

  /** Acts on a start code and steps over it; but one that ends a picture is met a second time. */
  private @Nullable Event read(int code, int at) {
    int start = at + StartCode.LENGTH;
    int end = Math.min(filled, start + lookahead(code, at));
    boolean believed = isBelieved(code, start, end);
    if (believed && close(at)) {
      return Event.PICTURE;
    }
    // The last byte of one start code may be the first of the next.
    cursor = code == StartCode.PICTURE ? start - 1 : start;
    boolean afterSequenceHeader = previousCode == StartCode.SEQUENCE_HEADER;
    boolean first = previousCode < 0;
    previousCode = believed ? code : StartCode.USER_DATA;
    if (StartCode.isSlice(code)) {
      addSlice(code, at, believed);
    } else if (code == StartCode.PICTURE) {
      addPicture(at, end, believed);
    } else if (code == StartCode.SEQUENCE_HEADER && believed) {
      sequences.offer(parsed);
    } else if (code == StartCode.GROUP && believed) {
      group = GroupHeader.parse(buffer, start);
      if (first
          && base + at <= MAX_RUINED_HEADER
          && base + at >= 8
          && sequences.current() == null) {
        sequences.offer(new SequenceHeader());
      }
    } else if (code == StartCode.SEQUENCE_END) {
      sequences.endSequence();
      return Event.END_OF_SEQUENCE;
    } else if (afterSequenceHeader && SequenceHeader.isSequenceExtension(buffer, at)) {
      sequences.restore(null);
      return Event.MPEG2;
    }
    return null;
  }

  /** Whether a start code begins something that comes after the open picture. */
  private boolean isBelieved(int code, int start, int end) {
    return switch (code) {
      case StartCode.PICTURE ->
          doubtful.header.parse(buffer, start, end) && doubtful.header.endsCleanly(buffer, end);
      case StartCode.SEQUENCE_HEADER -> parseSequenceHeader(start, end);
      case StartCode.GROUP -> leadsToStartCode(start + GroupHeader.LENGTH);
      case StartCode.SEQUENCE_END -> true;
      // Slices that start again from the top show that a doubtful header was a picture's after all.
      default -> StartCode.isSlice(code) && hasDoubtful && (!open || code <= lastSlice);
    };
  }

  private boolean parseSequenceHeader(int start, int end) {
    int after = parsed.parse(buffer, start, end);
    if (after >= 0 && leadsToStartCode(after)) {
      return true;
    }
    if (sequences.current() != null || sequences.wantsTrial() || end - start < 8) {
      return false;
    }
    // With no other header to go by, a spoilt one is better than none; but not its matrices.
    if (after < 0 || StartCode.find(buffer, start, Math.min(end, after + 3)) >= 0) {
      parsed.useDefaultMatrices();
    }
    return true;
  }

  private boolean leadsToStartCode(int index) {
    return buffer[index] == 0 && buffer[index + 1] == 0;
  }

  private void addPicture(int at, int end, boolean believed) {
    lostPictures += hasDoubtful ? 1 : 0;
    hasDoubtful = doubtful.header.parse(buffer, at + StartCode.LENGTH, end);
    lostPictures += hasDoubtful || sequences.current() == null ? 0 : 1;
    marks.advance(base + at);
    doubtful.stamp = marks.takeStamp();
    doubtful.group = group;
    doubtful.packetTag = marks.tag();
    doubtful.packetOffset = (int) (base + at - marks.offset());
    if (believed) {
      openPicture();
    }
  }

  private void openPicture() {
    picture.copyFrom(doubtful);
    hasDoubtful = false;
    open = true;
    lastSlice = 0;
  }

  private void addSlice(int code, int at, boolean opensPicture) {
    if (opensPicture) {
      openPicture();
    }
    hasDoubtful = false;
    if (open) {
      slicesStart = lastSlice == 0 ? base + at : slicesStart;
      lastSlice = code;
    }
  }

  /** Ends the open picture, if there is one, and tells whether it can be decoded. */
  private boolean close(int at) {
    if (!open) {
      return false;
    }
    open = false;
    if (lastSlice == 0) {
      lostPictures += sequences.current() == null ? 0 : 1;
      return false;
    }
    sliceBytes = (int) Math.min(base + at - slicesStart, sequences.maxPictureBytes());
    if (sequences.wantsTrial()) {
      sequences.judge(picture.header, buffer, (int) (slicesStart - base), sliceBytes);
    }
    return sequences.current() != null;
  }

  private void makeRoom(int length) {
    long kept = base + cursor - slicesStart;
    boolean needed =
        keepsSlices || (sequences.wantsTrial() && kept <= SequenceJudge.MAX_TRIAL_BYTES);
    int from = open && lastSlice > 0 && needed ? (int) (slicesStart - base) : cursor;
    int size = Math.addExact(filled - from, length + Bits.PADDING);
    // Spare room keeps a long picture from being moved at every write.
    byte[] room =
        size + size / 8L > buffer.length ? new byte[Math.max(size, size + size / 2)] : buffer;
    System.arraycopy(buffer, from, room, 0, filled - from);
    buffer = room;
    base += from;
    cursor -= from;
    filled -= from;
  }
}
