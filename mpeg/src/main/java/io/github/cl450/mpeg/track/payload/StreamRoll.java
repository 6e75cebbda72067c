package io.github.cl450.mpeg.track.payload;

import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.system.program.ProgramMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The streams that a pass has met, in that order, and their programmes. */
public final class StreamRoll {
  static final class Enrolment {
    final int id;
    final StreamKind kind;
    long programs;

    Enrolment(Payload first) {
      id = first.streamId;
      kind = first.kind;
    }
  }

  private final StreamTable<Enrolment> entries = new StreamTable<>();

  /** By the PIDs that streams have moved to. */
  private final StreamTable<Enrolment> moved = new StreamTable<>();

  private @Nullable ProgramMap programMap;

  /** Takes note of a payload as soon as it is cut: the further ahead, the better a choice. */
  public void note(Payload payload) {
    Enrolment entry = entries.get(payload.streamId);
    if (entry == null) {
      entry = new Enrolment(payload);
      entries.add(payload.streamId, entry);
    }
    if (payload.packetId != payload.streamId && moved.get(payload.packetId) == null) {
      moved.add(payload.packetId, entry);
    }
    entry.programs |= payload.programs();
    programMap = payload.programMap;
  }

  /** Whether a programme lists both streams, or none lists one of them. */
  public boolean goTogether(int id, int otherId) {
    long programs = programsOf(id);
    long others = programsOf(otherId);
    return programs == 0 || others == 0 || (programs & others) != 0;
  }

  List<Enrolment> entries() {
    return entries.values();
  }

  /** A stream may be named by a PID that it moves to. */
  int resolve(int id) {
    Enrolment entry = entries.get(id) == null ? moved.get(id) : null;
    return entry == null ? id : entry.id;
  }

  /** A bit for each programme that lists a stream. */
  long programsOf(int id) {
    Enrolment entry = entries.get(id);
    if (entry != null && entry.programs != 0) {
      return entry.programs;
    }
    // A stream is listed before it begins.
    return programMap == null || id < 0 || id >= ProgramMap.PID_COUNT
        ? 0
        : programMap.programsOf(id);
  }
}
