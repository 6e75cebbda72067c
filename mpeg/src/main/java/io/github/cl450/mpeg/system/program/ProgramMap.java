package io.github.cl450.mpeg.system.program;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which PIDs belong together, and which carry on from others. When a programme drops a stream and
 * lists a new one of the same kind, that is the same stream; a programme that takes another's place
 * in the PAT is the same programme.
 */
public final class ProgramMap {
  public static final int PID_COUNT = 1 << 13;

  /** One for each bit of a long. Later ones are left out. */
  private static final int MAX_PROGRAMS = 64;

  /** How many streams a programme remembers, with those that it has dropped. */
  private static final int MAX_STREAMS = 64;

  private static final int UNLISTED = -1;

  /** A demultiplexer that has a map. */
  public interface Keeper {
    ProgramMap programMap();
  }

  /** A line of a PMT. Only streams of equal kinds can carry on from each other. */
  public record Listing(int pid, int kind) {}

  private static final class Member {
    final int id;
    final int kind;
    int pid;

    Member(int id, Listing listing) {
      this.id = id;
      kind = listing.kind;
      pid = listing.pid;
    }
  }

  private static final class Program {
    final List<Member> members = new ArrayList<>();
    List<Listing> listings = List.of();
    int number;
    int pcrPid = UNLISTED;
  }

  private final List<Program> programs = new ArrayList<>();
  private final long[] programsOfPid = new long[PID_COUNT];

  /** What to add to a PID to get its stream's id. */
  private final short[] idOffsets = new short[PID_COUNT];

  /**
   * The id of the stream on a PID: the first PID that it had, with 0x2000 added if that is taken.
   */
  public int streamId(int pid) {
    return pid + idOffsets[pid];
  }

  /** A bit for each programme that lists a PID. */
  public long programsOf(int pid) {
    return programsOfPid[pid];
  }

  /** The PID whose clock a PID goes by; negative if there are no other clocks to mistake for it. */
  public int pcrPidOf(int pid) {
    long bits = programsOfPid[pid];
    return bits == 0 || programs.size() == 1
        ? UNLISTED
        : programs.get(Long.numberOfTrailingZeros(bits)).pcrPid;
  }

  /** Takes a whole PAT's program_numbers. */
  public void associate(List<Integer> numbers) {
    for (Program program : programs) {
      program.number = numbers.contains(program.number) ? program.number : UNLISTED;
    }
  }

  /** Takes a PMT. */
  public void map(int number, int pcrPid, List<Listing> listings) {
    Program program = program(number);
    if (program == null) {
      return;
    }
    program.pcrPid = pcrPid;
    if (listings.equals(program.listings)) {
      return;
    }
    program.listings = listings;
    long bit = 1L << programs.indexOf(program);
    for (Member member : program.members) {
      if (member.pid != UNLISTED && !listings.contains(new Listing(member.pid, member.kind))) {
        programsOfPid[member.pid] &= ~bit;
        member.pid = UNLISTED;
      }
    }
    for (Listing listing : listings) {
      if ((programsOfPid[listing.pid] & bit) == 0) {
        enlist(program, listing);
        programsOfPid[listing.pid] |= bit;
      }
    }
  }

  private @Nullable Program program(int number) {
    Program vacant = null;
    for (Program program : programs) {
      if (program.number == number) {
        return program;
      }
      vacant = vacant == null && program.number == UNLISTED ? program : vacant;
    }
    if (vacant == null && programs.size() < MAX_PROGRAMS) {
      vacant = new Program();
      programs.add(vacant);
    }
    if (vacant != null) {
      vacant.number = number;
    }
    return vacant;
  }

  private void enlist(Program program, Listing listing) {
    // A stream that another programme lists stays what it is there.
    boolean shared = programsOfPid[listing.pid] != 0;
    Member member = null;
    for (Member dropped : program.members) {
      if (!shared
          && dropped.pid == UNLISTED
          && dropped.kind == listing.kind
          && (member == null || dropped.id == listing.pid)) {
        member = dropped;
      }
    }
    if (member == null) {
      int id =
          shared
              ? streamId(listing.pid)
              : isTaken(listing.pid) ? listing.pid + PID_COUNT : listing.pid;
      member = new Member(id, listing);
      if (program.members.size() < MAX_STREAMS) {
        program.members.add(member);
      }
    }
    member.pid = listing.pid;
    idOffsets[listing.pid] = (short) (member.id - listing.pid);
  }

  private boolean isTaken(int id) {
    for (Program program : programs) {
      for (Member member : program.members) {
        if (member.id == id) {
          return true;
        }
      }
    }
    return false;
  }
}
