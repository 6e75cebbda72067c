package io.github.cl450.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.chip.testing.RandomHost;
import io.github.cl450.chip.testing.Rig;
import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.testing.Bytes;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The snapshot's envelope, and what becomes of damage. */
class SnapshotTest {
  private static final String MOVIE = "S G I0 P3 B1+60 B2 P6 B4 B5 O I9 B7 B8 E";
  private final Rig rig = Rig.playing(MOVIE, Interrupt.values()).untilShown("B1");
  private final byte[] snapshot = rig.chip.saveSnapshot();

  @Test
  void theEnvelopeIsAsDocumented() {
    ByteBuffer bytes = ByteBuffer.wrap(snapshot);
    assertThat(snapshot).startsWith(Bytes.of("CL450SNP\0\0\0\2"));
    assertThat(bytes.getInt(12)).isEqualTo(snapshot.length - 20);
    assertThat(Arrays.mismatch(sealed(snapshot.clone()), snapshot)).isEqualTo(-1);
  }

  @Test
  void damageIsRefusedWithItsReasonAndTheChipUntouched() {
    rig.run(3);
    assertRefused(new byte[0], "not a CL450 snapshot");
    assertRefused(with(0, 'X'), "not a CL450 snapshot");
    assertRefused(Arrays.copyOf(snapshot, 5000), "not as long");
    assertRefused(with(5000, 1), "checksum");
    assertRefused(sealed(with(11, 3)), "format 3");
    assertRefused(sealed(with(snapshot.length - 5 - 8, 2)), "no chip can have");
    assertRefused(new Cl450(DramSize.TWO_BANKS).saveSnapshot(), "another size of DRAM");
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @Tag("slow")
  void damageUnderAGoodChecksumIsRefusedOrHarmless() {
    // Past DRAM, and outside the long even runs of IMEM and flat pictures, lie the units' fields.
    int[] offsets =
        IntStream.range(17 + (512 << 10), snapshot.length - 4)
            .filter(at -> Arrays.mismatch(snapshot, at - 12, at, snapshot, at - 11, at + 1) >= 0)
            .toArray();
    Random random = new Random(450);
    int refused = 0;
    int tries = 400;
    for (int i = 0; i < tries; i++) {
      int at = offsets[random.nextInt(offsets.length)];
      try {
        rig.chip.restoreSnapshot(sealed(with(at, random.nextInt(256) >> random.nextInt(8))));
      } catch (MpegException e) {
        refused++;
        continue;
      }
      rig.run(4);
      RandomHost host = new RandomHost(i);
      host.attach(rig.chip);
      host.act(8);
    }
    assertThat(refused).isBetween(tries / 10, tries * 9 / 10);
  }

  @Test
  void aBoardResumesInTheMiddleOfAField() throws MpegException {
    byte[] board = rig.tv(TvStandard.PAL).lines(77).sync.saveSnapshot();
    Rig other = new Rig();
    other.sync.restoreSnapshot(board);
    rig.interrupts.clear();
    assertThat(other.run(25).interrupts).isEqualTo(rig.run(25).interrupts).isNotEmpty();
    assertThat(other.showing()).isEqualTo("I9");
    board[3] ^= 1;
    assertThatThrownBy(() -> other.sync.restoreSnapshot(board)).hasMessageContaining("damaged");
  }

  @Test
  void theTimeThatASemaphoreHasBeenHeldIsKept() throws MpegException {
    rig.setDram(0x16, 0x4242);
    assertThat(rig.run(4).broken).containsExactly(Rule.SEMAPHORE_HELD_TOO_LONG);
    Rig other = new Rig();
    other.sync.restoreSnapshot(rig.sync.saveSnapshot());
    assertThat(other.run(4).broken).isEmpty();
  }

  private void assertRefused(byte[] damaged, String reason) {
    byte[] before = rig.chip.saveSnapshot();
    assertThatThrownBy(() -> rig.chip.restoreSnapshot(damaged))
        .isInstanceOf(MpegException.class)
        .hasMessageContaining(reason);
    assertThat(Arrays.mismatch(rig.chip.saveSnapshot(), before)).isEqualTo(-1);
  }

  private byte[] with(int index, int value) {
    byte[] copy = snapshot.clone();
    copy[index] = (byte) value;
    return copy;
  }

  private static byte[] sealed(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, bytes.length - 4);
    return ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) crc.getValue()).array();
  }
}
