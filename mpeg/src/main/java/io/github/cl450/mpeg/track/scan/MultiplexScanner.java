package io.github.cl450.mpeg.track.scan;

import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.track.payload.StreamRoll;
import io.github.cl450.mpeg.track.payload.StreamTable;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A scanner for each stream of a track. */
public final class MultiplexScanner {
  private final StreamTable<StreamScanner> table = new StreamTable<>();
  private final StreamRoll roll = new StreamRoll();
  private final AccessPoint.@Nullable Listener listener;
  private final boolean keepsPadding;
  private long contents;
  private boolean ended;

  /** Without a listener, no access points are made. */
  public MultiplexScanner(AccessPoint.@Nullable Listener listener) {
    this(listener, false);
  }

  /** The same, for sound that may keep the encoder's delay and padding. */
  public MultiplexScanner(AccessPoint.@Nullable Listener listener, boolean keepsPadding) {
    this.listener = listener;
    this.keepsPadding = keepsPadding;
  }

  /** In a multiplex, stamps give each frame its time, so nothing is cut off there in any case. */
  public boolean keepsPadding(boolean elementary) {
    return keepsPadding || !elementary;
  }

  /** It runs ahead of the scanners by the payloads that wait for their times. */
  public StreamRoll roll() {
    return roll;
  }

  public void accept(Payload payload) {
    StreamScanner scanner = table.get(payload.streamId);
    if (scanner == null) {
      if (table.isFull()) {
        return;
      }
      scanner =
          switch (payload.kind) {
            case VIDEO, OTHER_VIDEO -> new VideoScanner(payload, listener);
            case AUDIO -> new AudioScanner(payload, listener, keepsPadding(payload.elementary));
            default -> new StreamScanner(payload);
          };
      table.add(payload.streamId, scanner);
    }
    long units = scanner.units();
    scanner.accept(payload);
    contents += scanner.units() > units || scanner.isForeign() ? 1 : 0;
  }

  public void end() {
    if (!ended) {
      ended = true;
      for (StreamScanner scanner : table.values()) {
        scanner.end();
      }
    }
  }

  /** How many payloads ended a picture or a frame, or were of another codec: were not junk. */
  public long contents() {
    return contents;
  }

  public @Nullable StreamScanner get(int streamId) {
    return table.get(streamId);
  }

  /** The first stream of a kind, or null. */
  public @Nullable StreamScanner first(StreamKind kind) {
    for (StreamScanner scanner : table.values()) {
      if (scanner.info().kind() == kind) {
        return scanner;
      }
    }
    return null;
  }

  /** The most pictures that any stream has. */
  public long pictures() {
    long most = 0;
    for (StreamScanner scanner : table.values()) {
      most = scanner instanceof VideoScanner ? Math.max(most, scanner.units()) : most;
    }
    return most;
  }

  /** The earliest start that rests on a stamp, or {@link Ticks#NONE}. */
  public long startTime() {
    long start = Ticks.NONE;
    for (StreamScanner scanner : table.values()) {
      long own = scanner.stampedStart();
      start = start == Ticks.NONE || (own != Ticks.NONE && own < start) ? own : start;
    }
    return start;
  }

  /** When the longest stream that can be decoded ends. */
  public long endTime() {
    long end = 0;
    for (StreamScanner scanner : table.values()) {
      end = Math.max(end, scanner.endTime());
    }
    return end;
  }

  /** See {@link Pacing#drift}; 0 unless both streams have been met. */
  public long drift(int videoId, int audioId, long from, long to) {
    StreamScanner video = table.get(videoId);
    StreamScanner audio = table.get(audioId);
    return video == null || audio == null ? 0 : Pacing.drift(video.pacing, audio.pacing, from, to);
  }

  public List<StreamSummary> summaries() {
    List<StreamSummary> summaries = new ArrayList<>();
    for (StreamScanner scanner : table.values()) {
      summaries.add(scanner.summary());
    }
    return List.copyOf(summaries);
  }

  /** One line for each stream of pictures or of sound that is in another codec. */
  public List<String> warnings(StreamKind kind) {
    StreamKind foreign = kind == StreamKind.VIDEO ? StreamKind.OTHER_VIDEO : StreamKind.OTHER_AUDIO;
    List<String> warnings = new ArrayList<>();
    for (StreamScanner scanner : table.values()) {
      if (scanner.info().kind() == foreign) {
        warnings.add(StreamSelector.undecoded(kind, scanner.summary()).description());
      }
    }
    return warnings;
  }
}
