package io.github.cl450.mpeg.track.payload;

import io.github.cl450.mpeg.system.StreamKind;
import java.util.List;

/**
 * Picks a video and an audio stream out of a multiplex. One that is not named is the first of its
 * kind in the other's programme; with neither named, the video leads.
 */
public class StreamChoice {
  /** As a stream's id: the first of its kind. */
  public static final int FIRST = -1;

  /** As a stream's id: none at all. */
  public static final int NONE = -2;

  protected final StreamRoll roll;
  private int video;
  private int audio;

  public StreamChoice(StreamRoll roll, int video, int audio) {
    this.roll = roll;
    this.video = video;
    this.audio = audio;
  }

  /** A stream goes before earlier ones of less merit. */
  protected int merit(int id) {
    return 0;
  }

  /** Whether a payload is of the chosen stream of a kind. The first that is settles the choice. */
  public final boolean takes(StreamKind kind, Payload payload) {
    if (payload.kind != kind || streamId(kind) != payload.streamId) {
      return false;
    }
    video = kind == StreamKind.VIDEO ? payload.streamId : video;
    audio = kind == StreamKind.AUDIO ? payload.streamId : audio;
    return true;
  }

  /** The stream of a kind, as the choice stands; negative if there is none. */
  public final int streamId(StreamKind kind) {
    if (kind == StreamKind.VIDEO) {
      return video == FIRST ? first(kind, roll.resolve(audio)) : roll.resolve(video);
    }
    return audio == FIRST ? first(kind, streamId(StreamKind.VIDEO)) : roll.resolve(audio);
  }

  private int first(StreamKind kind, int partner) {
    boolean listed = roll.programsOf(partner) != 0;
    int best = FIRST;
    int bestRank = -1;
    List<StreamRoll.Enrolment> entries = roll.entries();
    for (int i = 0; i < entries.size(); i++) {
      int id = entries.get(i).id;
      if (entries.get(i).kind == kind && roll.goTogether(id, partner)) {
        // A stream that no programme lists is only a stand-in for one in the partner's.
        int rank = 2 * merit(id) + (listed && roll.programsOf(id) == 0 ? 0 : 1);
        best = rank > bestRank ? id : best;
        bestRank = Math.max(rank, bestRank);
      }
    }
    return best;
  }
}
