package io.github.cl450.mpeg.source;

import static io.github.cl450.mpeg.io.Fields.findStartCode;
import static io.github.cl450.mpeg.io.Fields.u16;
import static io.github.cl450.mpeg.io.Fields.u8;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.PACK;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.PACKET_PREFIX_BYTES;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.PACK_FIELD_BYTES;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.TRANSPORT_PACKET_BYTES;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.isSystemStartCode;

import io.github.cl450.mpeg.system.Layout;
import io.github.cl450.mpeg.system.syntax.SystemSyntax;
import io.github.cl450.mpeg.video.syntax.StartCode;
import org.jspecify.annotations.Nullable;

/** Tests whether a layout starts at one place in the first bytes, each too strict for chance. */
final class Evidence {

  private static final int SEQUENCE_HEADER_BYTES = 12;

  /** Two matrices, and the zeros with which Video CD encoders fill up the sector. */
  private static final int MAX_SEQUENCE_HEADER_BYTES = 8192;

  private static final int MAX_ZEROS_BETWEEN_PACKETS = 4096;
  private static final int TRANSPORT_PACKETS_CHECKED = 7;
  private static final int MIN_COUNTER_STEPS = 3;

  private final byte[] data;
  private final int limit;
  private final boolean complete;
  private boolean undecided;

  Evidence(byte[] data, int limit, boolean complete) {
    this.data = data;
    this.limit = limit;
    this.complete = complete;
  }

  /** Whether a test of a multiplex failed only for want of bytes that may still come. */
  boolean undecided() {
    return undecided;
  }

  /** A sequence header with a size, and after it a start code that can follow one. */
  boolean startsVideo(int at) {
    if (at + SEQUENCE_HEADER_BYTES > limit
        || u16(data, at + 4) >> 4 == 0
        || (u16(data, at + 5) & 0xFFF) == 0) {
      return false;
    }
    int end = Math.min(limit - 1, at + MAX_SEQUENCE_HEADER_BYTES);
    int next = findStartCode(data, at + 8, end);
    if (next < 0) {
      return complete && at == 0;
    }
    int code = u8(data, next + 3);
    return code == StartCode.GROUP
        || code == StartCode.PICTURE
        || code == StartCode.USER_DATA
        || code == StartCode.EXTENSION;
  }

  /** A pack header with a packet right behind it. */
  @Nullable Layout packAt(int at) {
    if (!has(at + PACK_FIELD_BYTES) || SystemSyntax.packLength(data, at) < 0) {
      return null;
    }
    int next = skipZeros(at + SystemSyntax.packLength(data, at));
    if (!has(next + 4) || !isSystemStartCode(data, next) || u8(data, next + 3) <= PACK) {
      return null;
    }
    return SystemSyntax.isMpeg2Pack(data, at) ? Layout.PROGRAM : Layout.SYSTEM;
  }

  /** An audio or video packet whose length leads to another packet, a pack or the very end. */
  @Nullable Layout packetAt(int at) {
    if (!SystemSyntax.hasPacketHeader(u8(data, at + 3)) || !has(at + PACKET_PREFIX_BYTES + 1)) {
      return null;
    }
    int end = at + PACKET_PREFIX_BYTES + u16(data, at + 4);
    int payload = SystemSyntax.payloadStart(data, at, Math.min(end, limit));
    if (payload < 0 || payload > end) {
      return null;
    }
    int next = skipZeros(end);
    boolean confirmed =
        has(next + 4) ? isSystemStartCode(data, next) : complete && (end <= limit || at == 0);
    if (!confirmed) {
      return null;
    }
    return SystemSyntax.isMpeg2Packet(data, at) ? Layout.PROGRAM : Layout.SYSTEM;
  }

  /**
   * Evenly spaced sync bytes, and either the start of a PES packet or a continuity_counter that
   * counts. Spacing alone is not enough: flat pictures and 192-byte audio frames repeat too.
   */
  boolean startsTransport(int at) {
    if (at + TRANSPORT_PACKET_BYTES > limit || !SystemSyntax.isTransportHeader(data, at)) {
      return false;
    }
    int stride = SystemSyntax.transportStride(data, at, limit, TRANSPORT_PACKETS_CHECKED);
    if (stride == 0 || !(has(at + TRANSPORT_PACKETS_CHECKED * stride + 4) || complete)) {
      return false;
    }
    int payload = SystemSyntax.transportPayloadStart(data, at);
    if ((data[at + 1] & 0x40) != 0
        && payload + 4 <= at + TRANSPORT_PACKET_BYTES
        && isSystemStartCode(data, payload)) {
      return true;
    }
    int steps = 0;
    for (int i = 0; i < TRANSPORT_PACKETS_CHECKED && at + (i + 1) * stride + 4 <= limit; i++) {
      int packet = at + i * stride;
      boolean samePid = u16(data, packet + 1) == u16(data, packet + stride + 1);
      if (samePid && ((data[packet + stride + 3] - data[packet + 3]) & 15) == 1) {
        steps++;
      }
    }
    return steps >= MIN_COUNTER_STEPS;
  }

  /** Passes zeros, but for the two that begin a start code. */
  private int skipZeros(int from) {
    int stop = Math.min(limit - 2, from + MAX_ZEROS_BETWEEN_PACKETS);
    int at = from;
    while (at < stop && data[at] == 0 && data[at + 2] == 0) {
      at++;
    }
    return at;
  }

  private boolean has(int end) {
    undecided |= end > limit && !complete;
    return end <= limit;
  }
}
