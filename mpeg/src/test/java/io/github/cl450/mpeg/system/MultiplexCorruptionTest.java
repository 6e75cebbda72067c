package io.github.cl450.mpeg.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Delivery;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MultiplexCorruptionTest {
  @Property(tries = 150, seed = "450")
  void aDamagedSystemStreamLosesAPackAtMost(@ForAll long seed, @ForAll boolean program)
      throws IOException {
    check(Demultiplexer::system, program ? "program.vob" : "system.mpg", seed, 2048);
  }

  @Property(tries = 150, seed = "450")
  void aDamagedTransportStreamLosesAPesPacketAtMost(@ForAll long seed, @ForAll boolean timeCodes)
      throws IOException {
    check(Demultiplexer::transport, timeCodes ? "transport.m2ts" : "transport.ts", seed, 3000);
  }

  private static void check(Supplier<Demultiplexer> factory, String name, long seed, int maxLoss)
      throws IOException {
    byte[] sound = Fixtures.bytes("system/" + name);
    byte[] damaged = damage(sound, new Random(seed));
    Replay replay = Replay.run(factory.get(), Delivery.WHOLE.of(damaged));
    assertThat(Replay.run(factory.get(), Delivery.ONE_BYTE_READS.of(damaged))).isEqualTo(replay);
    assertThat(payloadBytes(replay))
        .isGreaterThanOrEqualTo(
            payloadBytes(Replay.run(factory.get(), Delivery.WHOLE.of(sound))) - maxLoss);
  }

  private static int payloadBytes(Replay replay) {
    return replay.packets().stream().mapToInt(packet -> packet.payload().length()).sum();
  }

  /** One fault, close behind the start of a pack or transport packet, where it does most harm. */
  private static byte[] damage(byte[] sound, Random random) {
    int unit = sound[0] == 0x47 ? 188 : sound[4] == 0x47 ? 192 : 2048;
    int at = random.nextInt(sound.length / unit - 1) * unit + random.nextInt(32);
    byte[] fault = new byte[8];
    random.nextBytes(fault);
    int kind = random.nextInt(3);
    if (kind == 0) {
      System.arraycopy(Bytes.of("\0\0\1"), 0, fault, 0, 3);
      fault[3] |= (byte) 0xC0;
    }
    int length = 1 + random.nextInt(fault.length);
    return Bytes.join(
        Arrays.copyOf(sound, at),
        Arrays.copyOf(fault, length),
        Bytes.from(sound, at + (kind == 1 ? length : random.nextInt(16))));
  }
}
