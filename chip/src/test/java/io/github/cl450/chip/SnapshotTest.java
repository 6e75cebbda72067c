package io.github.cl450.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.chip.testing.Clip;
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
    assertThat(snapshot).startsWith(Bytes.of("CL450SNP\0\0\0\3"));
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
    assertRefused(sealed(with(11, 4)), "format 4");
    assertRefused(sealed(with(16, 2)), "no chip can have");
    assertRefused(new Cl450(DramSize.TWO_BANKS).saveSnapshot(), "another size of DRAM");
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @Tag("slow")
  void damageUnderAGoodChecksumIsRefusedOrHarmless() {
    // The units' fields come first, with the long even runs of IMEM and TMEM among them.
    int[] offsets =
        IntStream.range(17, 3600)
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
  void aSnapshotCanLieWithinALargerState() throws MpegException {
    byte[] state = new byte[snapshot.length + 9];
    assertThat(rig.chip.saveSnapshot(state, 10)).isEqualTo(snapshot.length);
    assertThat(Arrays.mismatch(state, new byte[state.length])).isEqualTo(-1);
    rig.chip.saveSnapshot(state, 7);
    Cl450 other = new Cl450();
    other.restoreSnapshot(state, 7, snapshot.length);
    assertThat(Arrays.mismatch(other.saveSnapshot(), snapshot)).isEqualTo(-1);
  }

  @Test
  void whatTheArrayHeldBeforeLeavesNoTrace() {
    byte[] used = new byte[snapshot.length];
    Arrays.fill(used, (byte) 0x55);
    rig.chip.saveSnapshot(used);
    assertThat(Arrays.mismatch(used, snapshot)).isEqualTo(-1);
  }

  /** Five buffers are then in use when the last field is decoded, and none may be taken for it. */
  @Test
  void threeStillsFitWithoutAVsyncBetweenThem() throws MpegException {
    Rig stills = Rig.booted().feed(Clip.of("S G I0 S G I1 I2 S G I3 I4 S G I5 I6 S G I7 E"));
    stills.host.displayStill();
    stills.untilPaused().run(2);
    for (int still = 0; still < 2; still++) {
      stills.host.displayStill();
      stills.chip.advance(Cl450.GCLK_HZ);
      stills.chip.restoreSnapshot(stills.chip.saveSnapshot());
      assertThat(levelsOfBothFields(stills.chip)).containsExactly(Clip.grey(1), Clip.grey(2));
    }
    stills.chip.vsync();
    assertThat(levelsOfBothFields(stills.chip)).containsExactly(Clip.grey(5), Clip.grey(6));
  }

  private static int[] levelsOfBothFields(Cl450 chip) {
    int[] levels = new int[2];
    for (int field = 0; field < 2; field++) {
      chip.setOddField(field == 1);
      levels[field] = chip.shownPicture().y().data()[0] & 0xFF;
    }
    return levels;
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
