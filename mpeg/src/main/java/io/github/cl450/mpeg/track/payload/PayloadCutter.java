package io.github.cl450.mpeg.track.payload;

import io.github.cl450.mpeg.system.Demultiplexer;
import io.github.cl450.mpeg.system.Layout;
import io.github.cl450.mpeg.system.Packet;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.system.program.ProgramMap;
import io.github.cl450.mpeg.video.stream.Ticks;
import org.jspecify.annotations.Nullable;

/**
 * Makes payloads of a stream of any layout. Drain it after each write: it may not copy the bytes.
 */
public final class PayloadCutter {
  private static final int FIRST_VIDEO_ID = 0xE0;
  private static final int FIRST_AUDIO_ID = 0xC0;

  private final @Nullable Demultiplexer demultiplexer;
  private final @Nullable ProgramMap programs;
  private final Payload payload = new Payload();
  private final boolean video;
  private long position;
  private boolean ready;

  public PayloadCutter(Layout layout) {
    video = layout == Layout.VIDEO_ELEMENTARY;
    if (layout.isElementary()) {
      demultiplexer = null;
    } else {
      demultiplexer =
          layout == Layout.TRANSPORT ? Demultiplexer.transport() : Demultiplexer.system();
    }
    programs = demultiplexer instanceof ProgramMap.Keeper keeper ? keeper.programMap() : null;
  }

  public void write(byte[] data, int offset, int length) {
    if (demultiplexer != null) {
      demultiplexer.write(data, offset, length);
      return;
    }
    payload.streamId = video ? FIRST_VIDEO_ID : FIRST_AUDIO_ID;
    payload.packetId = payload.streamId;
    payload.kind = video ? StreamKind.VIDEO : StreamKind.AUDIO;
    payload.data = data;
    payload.offset = offset;
    payload.length = length;
    payload.position = position;
    payload.elementary = true;
    position += length;
    ready = length > 0;
  }

  public void end() {
    if (demultiplexer != null) {
      demultiplexer.end();
    }
  }

  void reset(long to) {
    position = to;
    ready = false;
    if (demultiplexer != null) {
      demultiplexer.reset(to);
    }
  }

  public @Nullable Payload next() {
    payload.time = Ticks.NONE;
    if (demultiplexer == null) {
      boolean wasReady = ready;
      ready = false;
      return wasReady ? payload : null;
    }
    Packet packet = demultiplexer.next();
    if (packet == null) {
      return null;
    }
    payload.packetId = packet.streamId();
    payload.streamId = programs == null ? packet.streamId() : programs.streamId(packet.streamId());
    payload.programMap = programs;
    payload.kind = packet.kind();
    payload.codec = packet.codec();
    payload.data = packet.data();
    payload.offset = packet.offset();
    payload.length = packet.length();
    payload.pts = packet.pts();
    payload.scr = packet.scr();
    payload.position = packet.position();
    return payload;
  }
}
