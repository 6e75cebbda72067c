package io.github.cl450.mpeg.track.payload;

import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.system.program.ProgramMap;
import org.jspecify.annotations.Nullable;

/**
 * Picks a video and an audio stream out of a multiplex. One that is not named is the first of its
 * kind in the other's programme; with neither named, the first video stream leads.
 */
public final class StreamChoice {
  /** As a stream's id: the first of its kind. */
  public static final int FIRST = -1;

  /** As a stream's id: none at all. */
  public static final int NONE = -2;

  private static final class Candidate {
    final int id;
    final StreamKind kind;
    long programs;

    Candidate(Payload first) {
      id = first.streamId;
      kind = first.kind;
    }
  }

  private final StreamTable<Candidate> candidates = new StreamTable<>();
  private @Nullable ProgramMap programMap;
  private int video;
  private int audio;

  public StreamChoice(int video, int audio) {
    this.video = video;
    this.audio = audio;
  }

  /** Takes note of a payload as soon as it is cut: the further ahead, the better the choice. */
  public void note(Payload payload) {
    // A stream may be named by a PID that it moves to.
    video =
        video == payload.packetId && payload.kind == StreamKind.VIDEO && isUnknown(video)
            ? payload.streamId
            : video;
    audio =
        audio == payload.packetId && payload.kind == StreamKind.AUDIO && isUnknown(audio)
            ? payload.streamId
            : audio;
    Candidate candidate = candidates.get(payload.streamId);
    if (candidate == null) {
      candidate = new Candidate(payload);
      candidates.add(payload.streamId, candidate);
    }
    candidate.programs |= payload.programs();
    programMap = payload.programMap;
  }

  /** Whether a payload is of the chosen stream of a kind. The first that is settles the choice. */
  public boolean takes(StreamKind kind, Payload payload) {
    if (payload.kind != kind || streamId(kind) != payload.streamId) {
      return false;
    }
    video = kind == StreamKind.VIDEO ? payload.streamId : video;
    audio = kind == StreamKind.AUDIO ? payload.streamId : audio;
    return true;
  }

  /** The stream of a kind, as the choice stands; negative if there is none. */
  public int streamId(StreamKind kind) {
    if (kind == StreamKind.VIDEO) {
      return video == FIRST ? first(kind, programsOf(audio)) : video;
    }
    return audio == FIRST ? first(kind, programsOf(streamId(StreamKind.VIDEO))) : audio;
  }

  private boolean isUnknown(int id) {
    return candidates.get(id) == null;
  }

  private long programsOf(int id) {
    Candidate candidate = candidates.get(id);
    if (candidate != null && candidate.programs != 0) {
      return candidate.programs;
    }
    // A stream is listed before it begins.
    return programMap == null || id < 0 || id >= ProgramMap.PID_COUNT
        ? 0
        : programMap.programsOf(id);
  }

  private int first(StreamKind kind, long programs) {
    int unlisted = FIRST;
    for (Candidate candidate : candidates.values()) {
      if (candidate.kind == kind) {
        long own = programsOf(candidate.id);
        if (programs == 0 || (own & programs) != 0) {
          return candidate.id;
        }
        unlisted = unlisted == FIRST && own == 0 ? candidate.id : unlisted;
      }
    }
    return unlisted;
  }
}
