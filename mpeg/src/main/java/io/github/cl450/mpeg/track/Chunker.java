package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.source.Layout;
import io.github.cl450.mpeg.system.Demultiplexer;
import io.github.cl450.mpeg.system.Packet;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.stream.Ticks;
import org.jspecify.annotations.Nullable;

/** Makes chunks of a stream of any layout. Drain it after each write: it may not copy the bytes. */
public final class Chunker {
  private static final int FIRST_VIDEO_ID = 0xE0;
  private static final int FIRST_AUDIO_ID = 0xC0;

  private final @Nullable Demultiplexer demultiplexer;
  private final Chunk chunk = new Chunk();
  private final boolean video;
  private long position;
  private boolean ready;

  public Chunker(Layout layout) {
    video = layout == Layout.VIDEO_ELEMENTARY;
    if (video || layout == Layout.AUDIO_ELEMENTARY) {
      demultiplexer = null;
    } else {
      demultiplexer =
          layout == Layout.TRANSPORT ? Demultiplexer.transport() : Demultiplexer.system();
    }
  }

  boolean isElementary() {
    return demultiplexer == null;
  }

  public void write(byte[] data, int offset, int length) {
    if (demultiplexer != null) {
      demultiplexer.write(data, offset, length);
      return;
    }
    chunk.streamId = video ? FIRST_VIDEO_ID : FIRST_AUDIO_ID;
    chunk.kind = video ? StreamKind.VIDEO : StreamKind.AUDIO;
    chunk.data = data;
    chunk.offset = offset;
    chunk.length = length;
    chunk.position = position;
    chunk.elementary = true;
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

  public @Nullable Chunk next() {
    chunk.time = Ticks.NONE;
    if (demultiplexer == null) {
      boolean wasReady = ready;
      ready = false;
      return wasReady ? chunk : null;
    }
    Packet packet = demultiplexer.next();
    if (packet == null) {
      return null;
    }
    chunk.streamId = packet.streamId();
    chunk.kind = packet.kind();
    chunk.codec = packet.codec();
    chunk.data = packet.data();
    chunk.offset = packet.offset();
    chunk.length = packet.length();
    chunk.pts = packet.pts();
    chunk.scr = packet.scr();
    chunk.position = packet.position();
    return chunk;
  }
}
