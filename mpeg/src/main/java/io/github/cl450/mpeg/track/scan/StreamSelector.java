package io.github.cl450.mpeg.track.scan;

import io.github.cl450.mpeg.Omission;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSelection;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.track.payload.StreamChoice;
import io.github.cl450.mpeg.track.payload.StreamRequest;
import io.github.cl450.mpeg.video.VideoFormat;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The choice of streams in the light of their headers: one that can be decoded goes before one that
 * cannot, and of a still the largest picture is taken. It also tells why something is missing.
 */
public final class StreamSelector extends StreamChoice {
  /** A successor starts no sooner than this before the end of the stream that it follows. */
  private static final long MAX_OVERLAP_US = 100_000;

  private final MultiplexScanner scanner;
  private final StreamRequest request;

  public StreamSelector(MultiplexScanner scanner, StreamRequest request) {
    super(scanner.roll(), request.video(), request.audio());
    this.scanner = scanner;
    this.request = request;
  }

  @Override
  protected int merit(int id) {
    StreamScanner stream = scanner.get(id);
    if (stream == null) {
      return 0;
    }
    StreamInfo info = stream.info();
    VideoFormat format = info.video();
    return request.still() && format != null
        ? format.width() * format.height()
        : info.isDecodable() ? 1 : 0;
  }

  /** Whether reading on could not change the stream of a kind. */
  public boolean isSettled(StreamKind kind) {
    StreamChoice plain = new StreamChoice(roll, request.video(), request.audio());
    int video = plain.streamId(StreamKind.VIDEO);
    boolean videoSettled = request.video() != FIRST || (!request.still() && merit(video) > 0);
    return kind == StreamKind.VIDEO
        ? videoSettled
        : request.audio() != FIRST
            || ((videoSettled || video < 0) && merit(plain.streamId(kind)) > 0);
  }

  /** The request, with those streams named that can be decoded. */
  public StreamRequest pinned() {
    int video = streamId(StreamKind.VIDEO);
    int audio = streamId(StreamKind.AUDIO);
    return new StreamRequest(
        merit(video) > 0 ? video : request.video(),
        merit(audio) > 0 ? audio : request.audio(),
        request.still());
  }

  public StreamSelection selection() {
    List<StreamSummary> all = scanner.summaries();
    List<StreamInfo> streams = new ArrayList<>();
    for (StreamSummary stream : all) {
      streams.add(stream.info());
    }
    List<Omission> omissions = new ArrayList<>();
    StreamInfo video = select(StreamKind.VIDEO, all, omissions);
    StreamInfo audio = select(StreamKind.AUDIO, all, omissions);
    return new StreamSelection(video, audio, List.copyOf(streams), List.copyOf(omissions));
  }

  private @Nullable StreamInfo select(
      StreamKind kind, List<StreamSummary> all, List<Omission> omissions) {
    int id = streamId(kind);
    if (id == NONE) {
      return null;
    }
    List<StreamSummary> others = new ArrayList<>();
    StreamSummary chosen = null;
    for (StreamSummary stream : all) {
      StreamKind own = stream.info().kind();
      if (own == kind
          || own == (kind == StreamKind.VIDEO ? StreamKind.OTHER_VIDEO : StreamKind.OTHER_AUDIO)) {
        if (stream.info().id() == id) {
          chosen = stream;
        } else {
          others.add(stream);
        }
      }
    }
    boolean decodable = chosen != null && chosen.info().isDecodable();
    if (!decodable) {
      omissions.add(chosen == null ? whyNone(kind, others) : undecoded(kind, chosen));
    }
    boolean succeeded = false;
    for (StreamSummary other : others) {
      if (other.info().kind() != kind && !omissions.contains(undecoded(kind, other))) {
        omissions.add(undecoded(kind, other));
      } else if (chosen != null && decodable && !succeeded && succeeds(other, chosen)) {
        omissions.add(omission(kind, Omission.Reason.SUCCESSOR, other));
        succeeded = true;
      }
    }
    return chosen != null && decodable ? chosen.info() : null;
  }

  private Omission whyNone(StreamKind kind, List<StreamSummary> others) {
    int named = request.id(kind);
    if (named >= 0) {
      return new Omission(kind, Omission.Reason.NO_SUCH_STREAM, named, null, 0);
    }
    int partner = streamId(kind == StreamKind.VIDEO ? StreamKind.AUDIO : StreamKind.VIDEO);
    for (StreamSummary other : others) {
      if (!other.info().isDecodable() && roll.goTogether(other.info().id(), partner)) {
        return undecoded(kind, other);
      }
    }
    return new Omission(
        kind,
        others.isEmpty() ? Omission.Reason.ABSENT : Omission.Reason.OTHER_PROGRAMME,
        -1,
        null,
        0);
  }

  private static boolean succeeds(StreamSummary later, StreamSummary chosen) {
    return later.frames() > 0
        && later.startUs() > Math.max(chosen.startUs(), chosen.endUs() - MAX_OVERLAP_US);
  }

  static Omission undecoded(StreamKind kind, StreamSummary stream) {
    return omission(
        kind,
        stream.info().kind() == kind ? Omission.Reason.UNDECODABLE : Omission.Reason.OTHER_CODEC,
        stream);
  }

  private static Omission omission(StreamKind kind, Omission.Reason reason, StreamSummary stream) {
    return new Omission(kind, reason, stream.info().id(), stream.info().codec(), stream.startUs());
  }
}
