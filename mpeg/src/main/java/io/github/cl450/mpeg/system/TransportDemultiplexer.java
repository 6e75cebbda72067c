package io.github.cl450.mpeg.system;

import static io.github.cl450.mpeg.io.Fields.u16;
import static io.github.cl450.mpeg.io.Fields.u8;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.PACKET_PREFIX_BYTES;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.PADDING_STREAM;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.TRANSPORT_PACKET_BYTES;

import io.github.cl450.mpeg.system.program.ProgramMap;
import io.github.cl450.mpeg.system.syntax.SystemSyntax;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Transport streams. What comes out is a "run": the payloads of adjacent transport packets of one
 * PES packet. Whole PES packets would overlap one another in the stream, and so have no position
 * from which each comes first.
 */
final class TransportDemultiplexer implements Demultiplexer, ProgramMap.Keeper {
  private static final int MAX_RUN_BYTES = 8192;
  private static final int NULL_PID = 0x1FFF;
  private static final int PCR_OFFSET = 6;
  private static final int PCR_BYTES = 6;

  /** A PID on which a PES packet has started. */
  private static final class Pid {
    /** The latest transport packet, by which to know a duplicate. */
    final byte[] latest = new byte[TRANSPORT_PACKET_BYTES];

    long latestPosition;

    /** What lies before this is dropped on every pass, as it was on the first. */
    long firstStart = Long.MAX_VALUE;

    /** How much of a PES header did not fit into the last run. */
    int headerLeft;

    @Nullable StreamType guess;
  }

  private final InputBuffer input = new InputBuffer();
  private final TransportFramer framer = new TransportFramer(input);
  private final ProgramMap programs = new ProgramMap();
  private final ProgramTables tables = new ProgramTables(programs);
  private final long[] pcrOfPid = new long[ProgramMap.PID_COUNT];
  private final @Nullable Pid[] streams = new Pid[ProgramMap.PID_COUNT];
  private final Packet packet = new Packet();
  private final byte[] run = new byte[MAX_RUN_BYTES];

  private @Nullable Pid runStream;
  private int runLength;
  private boolean runStartsPes;
  private long pcr = Packet.NO_STAMP;
  private long resetPosition;

  TransportDemultiplexer() {
    Arrays.fill(pcrOfPid, Packet.NO_STAMP);
  }

  @Override
  public void write(byte[] data, int offset, int length) {
    input.write(data, offset, length);
  }

  @Override
  public void end() {
    input.ended = true;
  }

  @Override
  public void reset(long position) {
    input.reset(position);
    framer.reset();
    runStream = null;
    pcr = Packet.NO_STAMP;
    resetPosition = position;
    Arrays.fill(pcrOfPid, Packet.NO_STAMP);
  }

  @Override
  public ProgramMap programMap() {
    return programs;
  }

  @Override
  public long skippedBytes() {
    return framer.skippedBytes();
  }

  @Override
  public @Nullable Packet next() {
    for (int end; (end = framer.find()) >= 0; ) {
      if (runStream != null && !continuesRun() && finishRun(runStream)) {
        return packet;
      }
      read(input.data, input.start, end);
      framer.advance();
    }
    return input.ended && runStream != null && finishRun(runStream) ? packet : null;
  }

  private boolean continuesRun() {
    // payload_unit_start_indicator is clear, and the PID the same.
    return (u16(input.data, input.start + 1) & 0x5FFF) == packet.streamId
        && runLength + TRANSPORT_PACKET_BYTES <= MAX_RUN_BYTES;
  }

  private void read(byte[] data, int at, int end) {
    int pid = u16(data, at + 1) & 0x1FFF;
    boolean damaged = data[at + 1] < 0; // transport_error_indicator
    boolean unitStart = (data[at + 1] & 0x40) != 0;
    boolean scrambled = (data[at + 3] & 0xC0) != 0;
    if (!damaged && hasPcr(data, at, end)) {
      pcr = TimeStamps.pcr(data, at + PCR_OFFSET);
      pcrOfPid[pid] = pcr;
    }
    int payload = SystemSyntax.transportPayloadStart(data, at);
    if (payload >= end || scrambled || pid == NULL_PID) {
      return;
    }
    tables.offer(pid, unitStart, data[at + 3] & 15, data, payload, end);

    long position = input.position();
    boolean startsPes =
        unitStart && payload + 4 <= end && SystemSyntax.isSystemStartCode(data, payload);
    Pid stream = streams[pid];
    if (stream == null) {
      if (!startsPes || damaged) {
        return;
      }
      stream = new Pid();
      streams[pid] = stream;
    }
    if (startsPes) {
      stream.firstStart = Math.min(stream.firstStart, position);
    }
    if (position < stream.firstStart || isDuplicate(stream, at, end)) {
      return;
    }
    if (runStream == null) {
      runStream = stream;
      runLength = 0;
      runStartsPes = startsPes;
      packet.streamId = pid;
      packet.position = position;
      int pcrPid = programs.pcrPidOf(pid);
      packet.scr = pcrPid < 0 ? pcr : pcrOfPid[pcrPid];
    }
    System.arraycopy(data, payload, run, runLength, end - payload);
    runLength += end - payload;
  }

  private static boolean hasPcr(byte[] data, int at, int end) {
    return (data[at + 3] & 0x20) != 0
        && at + PCR_OFFSET + PCR_BYTES <= end
        && u8(data, at + 4) >= 7
        && (data[at + 5] & 0x10) != 0;
  }

  /**
   * A packet may be sent twice, with a new PCR. The continuity_counter alone would mislead in
   * joined files.
   */
  private boolean isDuplicate(Pid stream, int at, int end) {
    long position = input.position();
    boolean followsLatest =
        stream.latestPosition >= resetPosition && stream.latestPosition < position;
    if (!followsLatest) {
      stream.headerLeft = 0;
    }
    if (hasPcr(input.data, at, end)) {
      System.arraycopy(input.data, at + PCR_OFFSET, stream.latest, PCR_OFFSET, PCR_BYTES);
    }
    boolean same = Arrays.equals(input.data, at, end, stream.latest, 0, end - at);
    System.arraycopy(input.data, at, stream.latest, 0, end - at);
    stream.latestPosition = position;
    return followsLatest && same;
  }

  /** Turns the run into the packet; false if it has no payload. */
  private boolean finishRun(Pid stream) {
    runStream = null;
    packet.pts = Packet.NO_STAMP;
    packet.dts = Packet.NO_STAMP;
    int payload = stream.headerLeft;
    if (runStartsPes) {
      int streamId = u8(run, 3);
      if (streamId == PADDING_STREAM) {
        return false;
      }
      payload = Math.max(PACKET_PREFIX_BYTES, SystemSyntax.payloadStart(run, 0, runLength));
      if (payload < runLength) {
        TimeStamps.read(run, 0, payload, packet);
      }
      if (stream.guess == null || stream.guess == StreamType.PRIVATE) {
        stream.guess = StreamType.guessed(streamId, run, payload, runLength);
      }
    }
    stream.headerLeft = Math.max(0, payload - runLength);
    StreamType announced = tables.typeOf(packet.streamId);
    // Blu-ray's stream_type for LPCM is cable television's for video.
    boolean cable = announced == StreamType.LPCM && stream.guess == StreamType.MPEG_VIDEO;
    StreamType type = announced != null && !cable ? announced : stream.guess;
    if (type == null || payload >= runLength) {
      return false;
    }
    packet.type = type;
    packet.data = run;
    packet.offset = payload;
    packet.length = runLength - payload;
    return true;
  }
}
