package io.github.cl450.mpeg.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Delivery;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What a demultiplexer makes of some bytes, checked to be the same however they arrive. */
record Replay(List<Replay.Copy> packets, long skippedBytes) {
  record Copy(
      int streamId,
      StreamKind kind,
      String codec,
      String payload,
      long pts,
      long dts,
      long scr,
      int muxRate,
      long position) {
    static Copy of(Packet p) {
      return new Copy(
          p.streamId(),
          p.kind(),
          p.codec(),
          new String(p.data(), p.offset(), p.length(), StandardCharsets.ISO_8859_1),
          p.pts(),
          p.dts(),
          p.scr(),
          p.muxRate(),
          p.position());
    }

    Copy withoutPack() {
      return new Copy(streamId, kind, codec, payload, pts, dts, Packet.NO_STAMP, 0, position);
    }
  }

  /** Runs the bytes under every {@link Delivery}, and again from each packet's position. */
  static Replay of(Supplier<Demultiplexer> factory, byte[] bytes) throws IOException {
    Demultiplexer demultiplexer = factory.get();
    Replay whole = run(demultiplexer, Delivery.WHOLE.of(bytes));
    for (Delivery delivery : Delivery.values()) {
      assertThat(run(factory.get(), delivery.of(bytes))).as("%s", delivery).isEqualTo(whole);
    }
    for (Copy packet : whole.packets) {
      int at = (int) packet.position;
      demultiplexer.reset(at);
      demultiplexer.write(bytes, at, bytes.length - at);
      demultiplexer.end();
      assertThat(Copy.of(demultiplexer.next()).withoutPack()).isEqualTo(packet.withoutPack());
    }
    return whole;
  }

  static Replay run(Demultiplexer demultiplexer, ByteSource source) throws IOException {
    List<Copy> packets = new ArrayList<>();
    byte[] chunk = new byte[1 << 16];
    long position = 0;
    for (int count = 0; count >= 0; position += count) {
      count = Delivery.read(source, position, chunk);
      if (count < 0) {
        demultiplexer.end();
      } else {
        demultiplexer.write(chunk, 0, count);
      }
      for (Packet packet; (packet = demultiplexer.next()) != null; ) {
        packets.add(Copy.of(packet));
      }
    }
    return new Replay(packets, demultiplexer.skippedBytes());
  }

  List<Copy> packets(StreamKind kind) {
    return packets.stream().filter(packet -> packet.kind == kind).toList();
  }

  byte[] stream(StreamKind kind) {
    return Bytes.join(packets(kind).stream().map(p -> Bytes.of(p.payload)).toArray(byte[][]::new));
  }
}
