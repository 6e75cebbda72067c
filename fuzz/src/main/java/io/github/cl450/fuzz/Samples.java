package io.github.cl450.fuzz;

import io.github.cl450.mpeg.system.Packet;
import io.github.cl450.mpeg.testing.BitWriter;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Small streams for seeds. */
final class Samples {
  private Samples() {}

  static byte[] head(String fixture, int length) {
    byte[] bytes = Fixtures.bytes(fixture);
    return Arrays.copyOf(bytes, Math.min(length, bytes.length));
  }

  /** Two groups of pictures of one macroblock: I, P and B, and then I and D. */
  static byte[] tinyVideo() {
    BitWriter bits = new BitWriter();
    String blocks = "100" + "110" + "10";
    sequence(bits);
    picture(bits, 0, 1).code("1" + "1" + blocks.repeat(4) + "0010".repeat(2));
    picture(bits, 2, 2).code("1" + "001" + "1" + "1");
    picture(bits, 1, 3).code("1" + "10" + "1111");
    sequence(bits);
    picture(bits, 0, 1).code("1" + "1" + blocks.repeat(4) + "0010".repeat(2));
    picture(bits, 1, 4).code("1" + "1" + "100".repeat(4) + "00".repeat(2) + "1");
    return bits.startCode(0xB7).toBytes();
  }

  static List<byte[]> systemStreams() {
    return List.of(
        multiplex(SystemStreamWriter.mpeg1()),
        multiplex(SystemStreamWriter.mpeg2()),
        head("system/system.mpg", 6144),
        head("system/program.vob", 6144));
  }

  static List<byte[]> transportStreams() {
    return List.of(
        head("system/transport.ts", 10 * 188),
        head("system/transport.ts", 60 * 188),
        head("system/transport.m2ts", 20 * 192),
        head("system/programmes.ts", 40 * 188),
        Bytes.join(head("system/transport.ts", 10 * 188), head("system/exchanged.ts", 10 * 188)));
  }

  /** One or more of every kind that is recognised by its content and is no disc. */
  static List<byte[]> files() {
    List<byte[]> all = new ArrayList<>(systemStreams());
    all.addAll(transportStreams());
    all.add(tinyVideo());
    all.add(Fixtures.bytes("audio/mono-44k.mp2"));
    return all;
  }

  /** A disc with a movie, a motion clip and a still. */
  static VideoCdWriter disc() {
    return new VideoCdWriter()
        .movie(sectors(0xE0, Fixtures.bytes("system/clip.m1v")), 2)
        .segmentItem(sectors(0xE0, tinyVideo()))
        .segmentItem(sectors(0xE1, tinyVideo()));
  }

  private static byte[] sectors(int streamId, byte[] video) {
    return SystemStreamWriter.mpeg1().sectors(streamId, video, 0, 3600, 0).toBytes();
  }

  private static byte[] multiplex(SystemStreamWriter writer) {
    return writer
        .pack(0)
        .packet(0xE0, tinyVideo(), 7200, 3600)
        .packet(0xC0, head("audio/mono-44k.mp2", 640), 7200, Packet.NO_STAMP)
        .pack(9000)
        .padding(12)
        .packet(0xE0, tinyVideo(), 25_200, Packet.NO_STAMP)
        .endCode()
        .toBytes();
  }

  private static void sequence(BitWriter bits) {
    bits.startCode(0xB3).bits(16, 12).bits(16, 12).bits(1, 4).bits(3, 4);
    bits.bits(2875, 18).bits(1, 1).bits(20, 10).bits(0, 3);
    bits.startCode(0xB8).bits(1 << 12, 25).bits(2, 2);
  }

  /** A picture's header, and that of its first slice. */
  private static BitWriter picture(BitWriter bits, int temporalReference, int type) {
    bits.startCode(0).bits(temporalReference, 10).bits(type, 3).bits(0xFFFF, 16);
    bits.code((type == 2 ? "0001" : type == 3 ? "00010001" : "") + "0");
    return bits.startCode(1).bits(8, 5).bits(0, 1);
  }
}
