package io.github.cl450.mpeg.track.payload;

import io.github.cl450.mpeg.audio.AudioDecoder;
import io.github.cl450.mpeg.system.Packet;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.system.program.ProgramMap;
import io.github.cl450.mpeg.video.stream.StreamParser;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A packet's payload, or a piece of an elementary stream, with its time on the track's timeline.
 */
public final class Payload {
  /** The stream's id: in a transport stream, the first PID that it had. */
  public int streamId;

  /** The stream_id or PID in the packet itself. */
  public int packetId;

  /** A transport stream's programmes, as they stand at the latest payload that was cut. */
  public @Nullable ProgramMap programMap;

  public StreamKind kind = StreamKind.PRIVATE;
  public @Nullable String codec;
  public byte[] data = {};
  public int offset;
  public int length;
  public long pts = Packet.NO_STAMP;
  public long scr = Packet.NO_STAMP;
  public long position;

  /** Whether it comes from a bare stream, where no stamp is worth waiting for. */
  public boolean elementary;

  /** In {@link Ticks}: of the first picture or frame that starts in or after it. */
  public long time = Ticks.NONE;

  /** A copy that owns its bytes. */
  public Payload copy() {
    Payload copy = new Payload();
    copy.streamId = streamId;
    copy.packetId = packetId;
    copy.programMap = programMap;
    copy.kind = kind;
    copy.codec = codec;
    copy.data = Arrays.copyOfRange(data, offset, offset + length);
    copy.length = length;
    copy.pts = pts;
    copy.scr = scr;
    copy.position = position;
    copy.elementary = elementary;
    return copy;
  }

  /** A bit for each programme that lists the stream; 0 if none does. */
  public long programs() {
    return programMap == null ? 0 : programMap.programsOf(packetId);
  }

  public boolean isMpeg() {
    return kind == StreamKind.VIDEO || kind == StreamKind.AUDIO;
  }

  public void writeTo(StreamParser parser) {
    parser.mark(time, position);
    parser.write(data, offset, length);
  }

  public void writeTo(AudioDecoder decoder) {
    if (time != Ticks.NONE) {
      decoder.stamp(Ticks.toUs(time));
    }
    decoder.write(data, offset, length);
  }
}
