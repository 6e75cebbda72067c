package io.github.cl450.mpeg.system;

import static io.github.cl450.mpeg.io.Fields.findStartCode;
import static io.github.cl450.mpeg.io.Fields.u16;
import static io.github.cl450.mpeg.io.Fields.u32;
import static io.github.cl450.mpeg.io.Fields.u8;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.END_CODE;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.MAX_PACKET_BYTES;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.PACK;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.PACKET_PREFIX_BYTES;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.PACK_FIELD_BYTES;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.PADDING_STREAM;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.PRIVATE_STREAM_1;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.PROGRAM_STREAM_MAP;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.SYSTEM_HEADER;

import io.github.cl450.mpeg.system.syntax.SystemSyntax;
import org.jspecify.annotations.Nullable;

/**
 * System and program streams. A "unit" is a pack header, a system header or a packet. It is
 * "confirmed" when another system start code follows it, after any zeros.
 *
 * <p>No packet_length is trusted: a packet ends early at a confirmed unit inside it. After junk,
 * only a confirmed packet or a well-formed pack header is believed.
 */
final class SystemDemultiplexer implements Demultiplexer {
  /** This many zeros confirm a unit as a start code would: Video CDs have empty sectors. */
  private static final int MAX_ZEROS_SEARCHED = 4096;

  /** Stands for an index that cannot be known until more bytes come. */
  private static final int UNDECIDED = -1;

  private enum Answer {
    YES,
    NO,
    UNDECIDED
  }

  private enum Step {
    WAIT,
    CONTINUE,
    DELIVER
  }

  private final InputBuffer input = new InputBuffer();
  private final Packet packet = new Packet();
  private final @Nullable StreamType[] types = new StreamType[256];

  /** No junk lies between the last unit, or the reset, and the next byte. */
  private boolean inStep = true;

  /** How many bytes of the waiting packet are known to hide no unit. */
  private int searched;

  private long skippedBytes;

  @Override
  public void write(byte[] data, int offset, int length) {
    input.write(data, offset, length);
  }

  @Override
  public void end() {
    input.ended = true;
  }

  @Override
  public void reset(long position) {
    input.reset(position);
    inStep = true;
    searched = 0;
    packet.scr = Packet.NO_STAMP;
    packet.muxRate = 0;
  }

  @Override
  public long skippedBytes() {
    return skippedBytes;
  }

  @Override
  public @Nullable Packet next() {
    Step step = Step.CONTINUE;
    while (step == Step.CONTINUE && skipToStartCode()) {
      step =
          switch (u8(input.data, input.start + 3)) {
            case END_CODE -> {
              input.start += 4;
              yield Step.CONTINUE;
            }
            case PACK -> readPack();
            default -> readPacket();
          };
    }
    return step == Step.DELIVER ? packet : null;
  }

  private boolean skipToStartCode() {
    byte[] data = input.data;
    int last = input.limit - (input.ended ? 1 : 4);
    for (int at = input.start; at <= last; at++) {
      if (at + 4 <= input.limit && SystemSyntax.isSystemStartCode(data, at)) {
        input.start = at;
        return true;
      }
      // Amid junk a zero is junk too. Some writers fill up their packs with 0xFF.
      if (!inStep || (data[at] != 0 && data[at] != (byte) 0xFF)) {
        inStep = false;
        skippedBytes++;
      }
    }
    input.start = Math.max(input.start, last + 1);
    return false;
  }

  private Step readPack() {
    byte[] data = input.data;
    int at = input.start;
    if (at + PACK_FIELD_BYTES > input.limit) {
      return input.ended ? accept(input.limit, Step.CONTINUE) : Step.WAIT;
    }
    int end = at + SystemSyntax.packLength(data, at);
    if (end < at) {
      return reject();
    }
    if (input.awaits(end)) {
      return Step.WAIT;
    }
    Answer sound = SystemSyntax.hasPackMarkers(data, at) ? Answer.YES : startCodeFollows(end);
    if (sound != Answer.YES) {
      return sound == Answer.NO ? reject() : Step.WAIT;
    }
    packet.scr = TimeStamps.scr(data, at);
    packet.muxRate =
        (int) (SystemSyntax.isMpeg2Pack(data, at) ? u32(data, at + 9) >> 2 : u32(data, at + 8) >> 1)
            & 0x3FFFFF;
    return accept(Math.min(end, input.limit), Step.CONTINUE);
  }

  private Step readPacket() {
    byte[] data = input.data;
    int at = input.start;
    if (at + PACKET_PREFIX_BYTES > input.limit) {
      return input.ended ? accept(input.limit, Step.CONTINUE) : Step.WAIT;
    }
    int streamId = u8(data, at + 3);
    int length = u16(data, at + 4);
    // Video copied out of a transport stream may leave its length open.
    boolean open = length == 0 && (streamId & 0xF0) == 0xE0;
    int claimedEnd = at + (open ? MAX_PACKET_BYTES : PACKET_PREFIX_BYTES + length);
    Answer confirmed = startCodeFollows(claimedEnd);
    if (confirmed == Answer.UNDECIDED) {
      return Step.WAIT;
    }
    int end = Math.min(claimedEnd, input.limit);
    int payload = SystemSyntax.payloadStart(data, at, end);
    if (payload < 0 || payload > claimedEnd || (confirmed == Answer.NO && !inStep)) {
      return reject();
    }
    end = findHiddenUnit(payload, end, confirmed == Answer.YES);
    if (end == UNDECIDED) {
      return Step.WAIT;
    }
    if (streamId == PROGRAM_STREAM_MAP && confirmed == Answer.YES) {
      readStreamMap(payload, end);
    }
    if (payload >= end
        || streamId == SYSTEM_HEADER
        || streamId == PROGRAM_STREAM_MAP
        || streamId == PADDING_STREAM) {
      return accept(end, Step.CONTINUE);
    }
    TimeStamps.read(data, at, payload, packet);
    packet.streamId = streamId;
    packet.type = typeOf(streamId, payload, end);
    packet.data = data;
    packet.offset = payload;
    packet.length = end - payload;
    packet.position = input.position();
    return accept(end, Step.DELIVER);
  }

  /**
   * The first confirmed unit that starts in {@code [from, end)}, else {@code end}. Even a confirmed
   * packet is searched: among packs of one size, a flipped bit of the length lands on a start code.
   */
  private int findHiddenUnit(int from, int end, boolean endConfirmed) {
    // An unconfirmed end may fall in the middle of the start code.
    if (!endConfirmed && input.awaits(end + 3)) {
      return UNDECIDED;
    }
    int limit = endConfirmed ? end : Math.min(end + 3, input.limit);
    int at = Math.max(from, input.start + searched);
    for (; (at = findStartCode(input.data, at, limit - 1)) >= 0; at += 3) {
      if (u8(input.data, at + 3) >= PACK) {
        Answer found = isConfirmedUnit(at, endConfirmed ? end : Integer.MAX_VALUE);
        if (found != Answer.NO) {
          searched = at - input.start;
          return found == Answer.YES ? at : UNDECIDED;
        }
      }
    }
    return end;
  }

  private Answer isConfirmedUnit(int at, int latestEnd) {
    byte[] data = input.data;
    boolean pack = u8(data, at + 3) == PACK;
    if (at + (pack ? PACK_FIELD_BYTES : PACKET_PREFIX_BYTES) > input.limit) {
      return input.ended ? Answer.NO : Answer.UNDECIDED;
    }
    int end =
        at + (pack ? SystemSyntax.packLength(data, at) : PACKET_PREFIX_BYTES + u16(data, at + 4));
    if (end <= at + PACKET_PREFIX_BYTES || end > latestEnd) {
      return Answer.NO;
    }
    Answer follows = startCodeFollows(end);
    if (follows == Answer.YES && !pack) {
      int payload = SystemSyntax.payloadStart(data, at, end);
      return payload >= 0 && payload <= end ? Answer.YES : Answer.NO;
    }
    return follows;
  }

  /** Whether zeros, then a system start code or the end of the input, come at {@code from}. */
  private Answer startCodeFollows(int from) {
    if (from > input.limit) {
      return input.ended ? Answer.NO : Answer.UNDECIDED;
    }
    byte[] data = input.data;
    int stop = Math.min(input.limit, from + MAX_ZEROS_SEARCHED);
    int at = from;
    while (at < stop && data[at] == 0) {
      at++;
    }
    if (at - from == MAX_ZEROS_SEARCHED) {
      return Answer.YES;
    }
    if (at < input.limit && (at - from < 2 || data[at] != 1)) {
      return Answer.NO;
    }
    if (at + 2 > input.limit) {
      return input.ended ? Answer.YES : Answer.UNDECIDED;
    }
    return u8(data, at + 1) >= END_CODE ? Answer.YES : Answer.NO;
  }

  private void readStreamMap(int from, int end) {
    byte[] data = input.data;
    int limit = end - 4; // CRC_32
    if (from + 6 > limit) {
      return;
    }
    int at = from + 6 + u16(data, from + 2); // program_stream_info_length
    while (at + 4 <= limit) {
      int next = at + 4 + u16(data, at + 2);
      StreamType type = StreamType.announced(u8(data, at), data, at + 4, Math.min(next, limit));
      if (type != null) {
        types[u8(data, at + 1)] = type;
      }
      at = next;
    }
  }

  private StreamType typeOf(int streamId, int payload, int end) {
    if (streamId == PRIVATE_STREAM_1) {
      return StreamType.substream(input.data, payload, end);
    }
    StreamType type = types[streamId];
    if (type == null) {
      type = StreamType.guessed(streamId, input.data, payload, end);
      types[streamId] = type;
    }
    return type;
  }

  private Step accept(int end, Step step) {
    input.start = end;
    inStep = true;
    searched = 0;
    return step;
  }

  /** Passes over a false start code. */
  private Step reject() {
    input.start += 4;
    skippedBytes += 4;
    inStep = false;
    return Step.CONTINUE;
  }
}
