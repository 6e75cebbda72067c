package io.github.cl450.chip;

import static io.github.cl450.chip.Register.CMEM_control;
import static io.github.cl450.chip.Register.CMEM_data;
import static io.github.cl450.chip.Register.CMEM_dmactrl;
import static io.github.cl450.chip.Register.CMEM_status;
import static io.github.cl450.chip.Register.DRAM_refcnt;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.testing.Rig;
import org.junit.jupiter.api.Test;

/** CMEM and DMA (sections 4.5 to 4.7 and 8.3.1). */
class CmemTest {
  private final Rig rig = new Rig();

  @Test
  void countersFollowTheWords() {
    rig.chip.write(0x180000, 0x1234);
    rig.chip.write(0x1FFFFE, 0x5678);
    rig.pour(14);
    assertThat(rig.read(CMEM_status)).isEqualTo(0x1000);
    assertThat(rig.read(CMEM_data)).isEqualTo(0x1234);
    assertThat(rig.read(CMEM_data)).isEqualTo(0x5678);
    rig.pour(1);
    assertThat(rig.read(CMEM_status)).isEqualTo(0x0F12);
    rig.write(CMEM_control, 1, 0);
    assertThat(rig.read(CMEM_status)).isZero();
  }

  @Test
  void byteSwapTouchesOnlyCmem() {
    rig.write(CMEM_control, 0x20);
    rig.chip.write(HostBus.CMEM, 0x1234);
    rig.write(DRAM_refcnt, 0x0136);
    assertThat(rig.read(CMEM_data)).isEqualTo(0x3412);
    assertThat(rig.read(DRAM_refcnt)).isEqualTo(0x0136);
  }

  @Test
  void levelBitsAndCflevelFollowTheRoom() {
    for (int free = 16; free >= 0; free--, rig.pour(1)) {
      for (int quarters = 1; quarters <= 4; quarters++) {
        rig.write(CMEM_dmactrl, 0x20 >> quarters);
        assertThat(rig.chip.cflevel()).isEqualTo(free >= 4 * quarters);
        assertThat((rig.read(CMEM_dmactrl) & (0x200 >> quarters)) != 0)
            .isEqualTo(free >= 4 * quarters);
      }
      rig.write(CMEM_dmactrl, 0x1E);
      assertThat(rig.chip.cflevel()).isEqualTo(free >= 4);
      rig.write(CMEM_dmactrl, 0);
      assertThat(rig.chip.cflevel()).isFalse();
    }
  }

  @Test
  void requestBitRisesAtFourWordsAndFallsAtOne() {
    rig.write(CMEM_control, 2);
    rig.pour(3);
    assertThat(rig.read(CMEM_control)).isEqualTo(2);
    rig.pour(1);
    rig.read(CMEM_data);
    rig.read(CMEM_data);
    assertThat(rig.read(CMEM_control)).isEqualTo(6);
    rig.read(CMEM_data);
    assertThat(rig.read(CMEM_control)).isEqualTo(2);
  }

  @Test
  void wordsWaitInIdleAndWithoutCre() {
    rig.host.boot();
    rig.pour(3);
    assertThat(rig.host.inquireBufferFullness()).isZero();
    rig.host.play();
    assertThat(rig.host.inquireBufferFullness()).isEqualTo(6);
    rig.write(CMEM_control, 0);
    rig.pour(5);
    assertThat(rig.host.inquireBufferFullness()).isEqualTo(6);
    rig.write(CMEM_control, 2);
    assertThat(rig.host.inquireBufferFullness()).isEqualTo(16);
  }

  @Test
  void dmaFillsTheBufferAndCmemAndThenWaits() {
    rig.host.boot();
    rig.host.play();
    assertThat(rig.chip.dmaRequest()).isFalse();
    rig.write(CMEM_dmactrl, 1);
    int words = 0;
    for (; rig.chip.dmaRequest() && words < 30_000; words++) {
      rig.chip.dmaWrite(0xFFFF);
    }
    assertThat(words).isEqualTo(47_104 / 2 + 16);
    assertThat(rig.host.inquireBufferFullness()).isEqualTo(0xB800);
    rig.chip.dmaDone();
    assertThat(rig.read(CMEM_dmactrl) & 1).isEqualTo(1);
    assertThat(rig.lines(8).chip.dmaRequest()).isTrue();
    rig.chip.dmaDone();
    assertThat(rig.read(CMEM_dmactrl) & 1).isZero();
    assertThat(rig.chip.dmaRequest()).isFalse();
  }

  @Test
  void theLastWordCountsIfItComesBeforeDoneAndIsReportedIfAfter() {
    rig.write(CMEM_dmactrl, RegisterField.DE.mask());
    rig.chip.dmaWrite(0x1234);
    rig.chip.dmaDone();
    assertThat(rig.broken).isEmpty();
    rig.chip.dmaWrite(0x5678);
    assertThat(rig.broken).containsExactly(Rule.DMA_NOT_REQUESTED);
    assertThat(rig.read(CMEM_status) & RegisterField.CDCtr.mask()).isEqualTo(0x100);
  }

  @Test
  void deWrittenWhileFullReadsBackButEnablesNothing() {
    rig.pour(16);
    rig.write(CMEM_dmactrl, 1);
    rig.read(CMEM_data);
    assertThat(rig.read(CMEM_dmactrl) & 1).isEqualTo(1);
    assertThat(rig.chip.dmaRequest()).isFalse();
    rig.write(CMEM_dmactrl, 1);
    assertThat(rig.chip.dmaRequest()).isTrue();
    rig.write(CMEM_dmactrl, 0);
    assertThat(rig.chip.dmaRequest()).isFalse();
  }

  @Test
  void requestBitNeedsCreAndFallsWithCrst() {
    rig.pour(4);
    assertThat(rig.read(CMEM_control)).isZero();
    rig.write(CMEM_control, 2);
    assertThat(rig.read(CMEM_control)).isEqualTo(6);
    rig.write(CMEM_control, 3);
    assertThat(rig.read(CMEM_control)).isEqualTo(3);
  }

  @Test
  void readingAnEmptyCmemMovesNoCounter() {
    rig.read(CMEM_data);
    assertThat(rig.read(CMEM_status)).isZero();
  }

  @Test
  void aFlushEmptiesCmemToo() {
    rig.host.boot();
    rig.host.play();
    rig.pour(Cl450.BUFFER_BYTES / 2 + 5);
    rig.flush(0);
    assertThat(rig.probe.register(CMEM_status)).isZero();
  }
}
