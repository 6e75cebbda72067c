package io.github.cl450.fuzz;

import io.github.cl450.mpeg.system.Demultiplexer;
import io.github.cl450.mpeg.system.Packet;
import io.github.cl450.mpeg.testing.Fixtures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/** System, program and transport streams, down to their packets. Chunking must change nothing. */
final class DemultiplexerTarget implements Target {
  private final boolean transport;

  private DemultiplexerTarget(boolean transport) {
    this.transport = transport;
  }

  static Target system() {
    return new DemultiplexerTarget(false);
  }

  static Target transport() {
    return new DemultiplexerTarget(true);
  }

  @Override
  public List<byte[]> seeds() {
    List<byte[]> seeds =
        new ArrayList<>(transport ? Samples.transportStreams() : Samples.systemStreams());
    seeds.add(Fixtures.bytes(transport ? "system/h264-ac3.ts" : "system/h264-ac3.vob"));
    return seeds;
  }

  @Override
  public boolean run(byte[] input) {
    List<String> whole = packets(input, Math.max(1, input.length));
    int chunk = Inputs.chunk(input);
    Target.checkSame(whole, packets(input, chunk), "chunks of " + chunk);
    return !whole.isEmpty();
  }

  private List<String> packets(byte[] stream, int chunk) {
    Demultiplexer demultiplexer = transport ? Demultiplexer.transport() : Demultiplexer.system();
    List<String> packets = new ArrayList<>();
    for (int at = 0; at < stream.length; at += chunk) {
      demultiplexer.write(stream, at, Math.min(chunk, stream.length - at));
      drain(demultiplexer, packets);
    }
    demultiplexer.end();
    drain(demultiplexer, packets);
    return packets;
  }

  private static void drain(Demultiplexer demultiplexer, List<String> packets) {
    for (Packet packet; (packet = demultiplexer.next()) != null; ) {
      Target.checkSame(true, packet.length() > 0, "a packet has a payload");
      CRC32 crc = new CRC32();
      crc.update(packet.data(), packet.offset(), packet.length());
      long[] fields = {
        packet.position(),
        packet.streamId(),
        packet.pts(),
        packet.dts(),
        packet.scr(),
        crc.getValue()
      };
      packets.add(packet.kind() + Arrays.toString(fields));
    }
  }
}
