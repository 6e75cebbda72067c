package io.github.cl450.mpeg.source;

import static io.github.cl450.mpeg.io.Fields.findStartCode;
import static io.github.cl450.mpeg.io.Fields.u8;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.PACK;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.SYNC_BYTE;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.audio.frame.AudioFramer;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.io.Fields;
import io.github.cl450.mpeg.system.Layout;
import io.github.cl450.mpeg.system.syntax.SystemSyntax;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
import io.github.cl450.mpeg.video.syntax.StartCode;
import io.github.cl450.mpeg.wrapper.Wrapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tells a stream's layout from its first bytes. */
public final class LayoutProbe {
  /** How far into the input a stream may start. */
  private static final int MAX_SEARCH_BYTES = 16 << 20;

  /** Elementary data is a cut packet's payload unless it goes on this far without a header. */
  private static final int ELEMENTARY_BYTES = SystemSyntax.MAX_PACKET_BYTES + 4096;

  /** A live input cannot wait for that. The first picture is shown when the third starts. */
  private static final int LIVE_PICTURES = 3;

  /** Longer than the packets of any common multiplexer. */
  private static final int LIVE_AUDIO_BYTES = 8192;

  /** A file of up to this size is searched for a few audio frames amid junk. */
  private static final int SHORT_FILE_BYTES = 1 << 20;

  private static final int FIRST_READ_BYTES = 4096;
  private static final int AUDIO_WINDOW_BYTES = 1 << 15;

  /** A layout, and the position of the bytes that proved it. */
  record Match(Layout layout, int position) {}

  private LayoutProbe() {}

  /**
   * Recognises the first {@code length} bytes of a live input. A multiplex needs a few hundred, and
   * an elementary stream a few pictures or frames; after junk, audio needs about 100 KiB.
   *
   * @param complete whether the input ends there
   * @return null if more bytes are needed, which is never so if {@code complete}
   * @throws MpegException if the input is something else
   */
  public static @Nullable Layout detect(byte[] data, int length, boolean complete)
      throws MpegException {
    Wrapper wrapper;
    try {
      wrapper = Wrapper.of(ByteSources.slice(ByteSources.of(data), 0, length));
    } catch (MpegException e) {
      throw e;
    } catch (IOException e) {
      throw new UncheckedIOException("reading an array", e);
    }
    int skipped = (int) Math.min(wrapper.start(), length);
    byte[] stream = skipped == 0 ? data : Arrays.copyOfRange(data, skipped, length);
    if (complete) {
      ForeignFormats.refuseIfOnlyWrapper(wrapper, length, stream, length - skipped);
    }
    Match match = match(stream, length - skipped, complete, length >= MAX_SEARCH_BYTES, true);
    return match == null ? null : match.layout;
  }

  /** Reads as much as it takes of the stream that a wrapper leads to in an input. */
  static Match search(ByteSource input, Wrapper wrapper, ByteSource source) throws IOException {
    int bound = source.seekable() ? MAX_SEARCH_BYTES : ByteSources.PIPE_REACH_BYTES;
    byte[] data = new byte[FIRST_READ_BYTES];
    int length = 0;
    ProbePace pace = new ProbePace();
    while (true) {
      if (length == data.length) {
        data = Arrays.copyOf(data, Math.min(bound, Math.max(4 * length, 2 * ELEMENTARY_BYTES)));
      }
      int count = source.read(length, data, length, data.length - length);
      length += Math.max(count, 0);
      boolean complete = count < 0 || length == source.size();
      if (complete) {
        ForeignFormats.refuseIfOnlyWrapper(wrapper, input.size(), data, length);
      }
      if (complete || length == bound || pace.isDue(length)) {
        Match match = match(data, length, complete, length == bound, !source.seekable());
        if (match != null) {
          return match;
        }
      }
    }
  }

  private static @Nullable Match match(
      byte[] data, int length, boolean complete, boolean atBound, boolean live)
      throws MpegException {
    boolean last = complete || atBound;
    if (length < ForeignFormats.SIGNATURE_BYTES && !last) {
      return null;
    }
    MpegException refusal = ForeignFormats.bySignature(data, length);
    if (refusal != null) {
      throw refusal;
    }
    Match match = scan(data, length, last, live);
    if (match == null && complete && length <= SHORT_FILE_BYTES) {
      int run = AudioFramer.findLoneRun(data, length);
      match = run < 0 ? null : new Match(Layout.AUDIO_ELEMENTARY, run);
    }
    if (match == null && last) {
      throw ForeignFormats.refusal(data, length, complete);
    }
    return match;
  }

  private static @Nullable Match scan(byte[] data, int length, boolean last, boolean live) {
    Evidence evidence = new Evidence(data, length, last);
    Match found = null;
    int horizon = length;
    for (int at = 0; (at = findStartCode(data, at, horizon - 1)) >= 0; at += 3) {
      int code = u8(data, at + 3);
      if (code >= PACK) {
        Layout layout = code == PACK ? evidence.packAt(at) : evidence.packetAt(at);
        if (layout != null) {
          found = new Match(layout, at);
          horizon = at;
        }
      } else if (found == null
          && (code == StartCode.SEQUENCE_HEADER
              ? evidence.startsVideo(at)
              : followsRuinedHeader(data, at, length))) {
        found = new Match(Layout.VIDEO_ELEMENTARY, at);
        horizon = Math.min(length, at + ELEMENTARY_BYTES);
      }
    }
    for (int at = 0; at < horizon; at++) {
      if (data[at] == SYNC_BYTE && evidence.startsTransport(at)) {
        return new Match(Layout.TRANSPORT, at);
      }
    }
    if (found != null && found.layout != Layout.VIDEO_ELEMENTARY) {
      return found;
    }
    int settled = last ? length : length - ELEMENTARY_BYTES;
    if (found != null) {
      boolean sure = found.position < settled || (live && isBare(data, length, LIVE_PICTURES));
      return sure && !evidence.undecided() ? found : null;
    }
    if (live
        && length >= LIVE_AUDIO_BYTES
        && data[0] == (byte) 0xFF
        && isBare(data, length, 0)
        && isAudio(data, 0, length)) {
      return new Match(Layout.AUDIO_ELEMENTARY, 0);
    }
    int first = 0;
    while (first < settled && data[first] == 0) {
      first++;
    }
    for (int at = first; at < settled; at += AUDIO_WINDOW_BYTES / 2) {
      // Quiet PCM can pass for a few free-format frames, so audio after junk has to go on.
      int next = at + AUDIO_WINDOW_BYTES;
      boolean goesUnchecked = at == first || next + AUDIO_WINDOW_BYTES / 2 > length;
      if (isAudio(data, at, length) && (goesUnchecked || isAudio(data, next, length))) {
        boolean sure = last || next <= settled;
        return sure ? new Match(Layout.AUDIO_ELEMENTARY, at) : null;
      }
    }
    return null;
  }

  /** Whether at least so many pictures start in the bytes, and no pack or packet does. */
  private static boolean isBare(byte[] data, int length, int leastPictures) {
    int pictures = 0;
    for (int at = 0; (at = findStartCode(data, at, length - 1)) >= 0; at += 3) {
      if (u8(data, at + 3) >= PACK) {
        return false;
      }
      pictures += u8(data, at + 3) == StartCode.PICTURE ? 1 : 0;
    }
    return pictures >= leastPictures;
  }

  /** A group header and a picture, where the first sequence header would have ended. */
  private static boolean followsRuinedHeader(byte[] data, int at, int length) {
    return u8(data, at + 3) == StartCode.GROUP
        && at >= 8
        && at <= StartCode.LENGTH + SequenceHeader.MAX_LENGTH
        && at + 12 <= length
        && Fields.u32(data, at + 8) == (0x100 | StartCode.PICTURE);
  }

  private static boolean isAudio(byte[] data, int at, int length) {
    return AudioFramer.probe(data, at, Math.min(AUDIO_WINDOW_BYTES, length - at)) != null;
  }
}
