package io.github.cl450.chip;

import static io.github.cl450.chip.Interrupt.ERR;
import static io.github.cl450.chip.Interrupt.PIC_D;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.VideoWriter;
import io.github.cl450.mpeg.video.PictureType;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Chapter 14, at the addresses of appendix A. */
class DramVariableTest {
  private static final int TAKEN = 0x4242;
  private final Rig rig = Rig.booted(PIC_D);

  @Test
  void playSetupWritesTheDefaults() {
    assertThat(sequence().get(0)).isZero();
    rig.play(new byte[0]).lines(3);
    assertThat(sequence()).containsExactly(1, 352, 240, 4, 0);
  }

  @Test
  void aHeaderSetsNewSeqAGroupClearsItAndAnEndCodeRestoresTheDefaults() {
    rig.play(Clip.of(48, 32, 3, "S")).run(1);
    assertThat(sequence()).containsExactly(1, 48, 32, 3, 0);
    rig.feed(Clip.of("G")).run(1);
    assertThat(sequence()).containsExactly(0, 48, 32, 3, 0);
    rig.feed(Clip.of("E")).run(1);
    assertThat(sequence()).containsExactly(1, 352, 240, 4, 0);
  }

  @ParameterizedTest
  @CsvSource({"0,0,32", "0,4,352", "4,4,32"})
  void aFlushRestoresTheDefaultsIfAskedUnlessSeqNoDef(int control, int filter, int width) {
    writeSequence(control);
    rig.play(Clip.of("S G")).run(1).flush(filter);
    assertThat(sequence().get(1)).isEqualTo(width);
  }

  @Test
  void protectedVariablesOutlastHeadersAndEndCodes() {
    writeSequence(7, 48, 16, 5, 0);
    rig.play(Clip.of("S G")).feed(Clip.of(48, 16, 5, "I3 E")).run(9);
    assertThat(sequence()).containsExactly(6, 48, 16, 5, 0);
    assertThat(rig.showing()).isEqualTo("I3");
    assertThat(rig.probe.outputWindow().width()).isEqualTo(96);
    assertThat(rig.broken).isEmpty();
  }

  @Test
  void aHostsValuesWaitForTheNextGroup() {
    rig.play(Clip.of("S G I0 P1")).run(8);
    writeSequence(1, 48, 16, 5, 0);
    assertThat(rig.feed(Clip.of("P2 P3")).run(8).probe.outputWindow().width()).isEqualTo(64);
    rig.feed(Clip.of(48, 16, 5, "G I4 E")).untilShown("I4");
    assertThat(rig.probe.outputWindow().width()).isEqualTo(96);
  }

  @Test
  void matricesAreStoredRowByRow() {
    rig.feed(Fixtures.bytes("chip/pattern.m1v")).host.pause();
    rig.untilPaused();
    assertThat(sequence()).containsExactly(0, 64, 48, 5, 3);
    for (int i = 0; i < 64; i++) {
      assertThat(rig.probe.dram(0x20 + i)).isEqualTo(8 + i);
      assertThat(rig.probe.dram(0x60 + i)).isEqualTo(80 - i);
    }
  }

  @Test
  void aHostsMatricesDecodeAStreamWithoutItsHeader() {
    writeSequence(5, 64, 48, 5, 3);
    rig.setDram(0x10, TAKEN);
    for (int i = 0; i < 64; i++) {
      rig.setDram(0x20 + i, 8 + i);
      rig.setDram(0x60 + i, 80 - i);
    }
    rig.setDram(0x10, 0);
    rig.host.setColorMode(ColorMode.YCBCR);
    rig.host.setBorder(10, 6, 0);
    int[][] field =
        rig.play(Bytes.from(Fixtures.bytes("chip/pattern.m1v"), 12 + 128))
            .untilShown("P1")
            .capture();
    byte[] expected = Fixtures.bytes("chip/pattern.yuv");
    for (int i = 0; i < 64 * 48; i++) {
      assertThat((byte) (field[6 + i / 64][10 + 2 * (i % 64)] >> 8))
          .isEqualTo(expected[expected.length / 2 + i]);
    }
  }

  @Test
  void thePictureGroupHoldsTheLatestHeaders() {
    rig.play(Clip.of("S G I0 P37")).run(8).setDram(0x16, TAKEN);
    assertThat(IntStream.of(0x17, 0x18, 0x19).map(rig::dram))
        .containsExactly(0x800 | (21 << 6) | 43, (17 << 6) | 9, 37);
  }

  @ParameterizedTest
  @ValueSource(ints = {0x10, 0x16})
  void decodingWaitsForASemaphore(int semaphore) {
    rig.setDram(semaphore, TAKEN);
    assertThat(rig.play(Clip.of("S G I0 E")).run(8).interrupts).isEmpty();
    assertThat(rig.dram(semaphore)).isEqualTo(TAKEN);
    rig.setDram(semaphore, 0);
    assertThat(rig.run(8).shown()).isEqualTo("I0");
  }

  @Test
  void theChipNeverLeavesASemaphoreTakenNorTouchesScratchOrVersion() {
    rig.setDram(0xF, 0x1234);
    rig.play(Clip.of("S G I0 P2 B1 E S G I3 E"));
    while (rig.sync.field() < 14) {
      assertThat(rig.lines(1).dram(0x10) | rig.dram(0x16)).isZero();
    }
    writeSequence(7);
    rig.host.reset();
    assertThat(sequence().get(0)).isZero();
    assertThat(IntStream.of(0xF, 0xA0, 0xA1).map(rig::dram)).containsExactly(0x1234, 0x0200, 2);
    assertThat(rig.broken).isEmpty();
  }

  /** The words on either side of each edge in appendix A. */
  @ParameterizedTest
  @CsvSource({
    "0x0F,",
    "0x10,",
    "0x11,VARIABLE_WITHOUT_SEMAPHORE",
    "0x15,VARIABLE_WITHOUT_SEMAPHORE",
    "0x16,",
    "0x17,VARIABLE_WITHOUT_SEMAPHORE",
    "0x19,VARIABLE_WITHOUT_SEMAPHORE",
    "0x1A,DRAM_WHILE_RUNNING",
    "0x1F,DRAM_WHILE_RUNNING",
    "0x20,VARIABLE_WITHOUT_SEMAPHORE",
    "0x9F,VARIABLE_WITHOUT_SEMAPHORE",
    "0xA0,",
    "0xA3,",
    "0xA4,DRAM_WHILE_RUNNING",
    "0x3FFFF,DRAM_WHILE_RUNNING",
    "0x40000,"
  })
  void aWordIsFreeGuardedOrOffLimits(int word, Rule rule) {
    rig.setDram(word, 0);
    assertThat(rig.broken).isEqualTo(Stream.ofNullable(rule).toList());
  }

  @ParameterizedTest
  @CsvSource({"0x12,0xFFF", "0x13,0xFFF", "0x14,15", "0x15,3", "0x20,255", "0x9F,255"})
  void aVariableIsAsWideAsItsField(int word, int largest) {
    rig.setDram(0x10, TAKEN);
    rig.setDram(word, largest);
    assertThat(rig.broken).isEmpty();
    rig.setDram(word, largest + 1);
    assertThat(rig.broken).containsExactly(Rule.VARIABLE_RANGE);
  }

  /** 100 microseconds are 4000 ticks. */
  @ParameterizedTest
  @CsvSource({"4000,0", "4001,1"})
  void aSemaphoreMayBeHeldFor100Microseconds(int ticks, int reports) {
    rig.setDram(0x10, TAKEN);
    rig.chip.advance(ticks);
    rig.host.play();
    assertThat(rig.broken).hasSize(reports);
    assertThat(rig.run(1).broken).containsExactly(Rule.SEMAPHORE_HELD_TOO_LONG);
  }

  @ParameterizedTest
  @CsvSource({"0x10,S,SEQ_D", "0x10,E,END_D", "0x10,G I1,PIC_D", "0x16,I1,PIC_D"})
  void eachHeaderWaitsForItsSemaphore(int semaphore, String words, Interrupt sign) {
    rig.host.setInterruptMask(sign);
    rig.play(Clip.of("S G")).run(1).interrupts.clear();
    rig.setDram(semaphore, TAKEN);
    assertThat(rig.feed(Clip.of(words)).run(4).interrupts).isEmpty();
    rig.setDram(semaphore, 0);
    assertThat(rig.run(4).events(sign)).hasSize(1);
  }

  @Test
  void defaultsThatAFlushAsksForWaitForTheSemaphore() {
    rig.play(Clip.of("S G")).run(1).setDram(0x10, TAKEN);
    rig.flush(4);
    assertThat(rig.lines(1).dram(0x12)).isEqualTo(32);
    rig.setDram(0x10, 0);
    assertThat(rig.lines(2).probe.dram(0x12)).isEqualTo(352);
  }

  @Test
  void theChipFreesASemaphoreThatHoldsAnotherValue() {
    rig.setDram(0x10, 1);
    assertThat(rig.play(Clip.of("S G")).run(1).dram(0x10)).isZero();
  }

  @Test
  void picturesWithinAGroupDoNotNeedTheSequenceSemaphore() {
    rig.play(Clip.of("S G")).run(1).setDram(0x10, TAKEN);
    assertThat(rig.feed(Clip.of("I0 P1")).run(6).events(PIC_D)).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"0,32", "32,0"})
  void aSizeOfZeroRaisesErrAndIsNotUsed(int width, int height) {
    rig.host.setInterruptMask(ERR);
    rig.play(Clip.of("S G")).feed(Clip.of(width, height, 4, "S G")).run(1);
    assertThat(rig.events(ERR)).hasSize(1);
    assertThat(sequence()).containsExactly(0, 32, 32, 4, 0);
    writeSequence(1, width, height);
    assertThat(rig.feed(Clip.of("G I0 E")).untilShown("I0").events(ERR)).hasSize(2);
    assertThat(rig.probe.outputWindow().width()).isEqualTo(64);
  }

  @Test
  void playSetupLastsUntilTheDefaultsAreWritten() {
    rig.setDram(0x10, TAKEN);
    assertThat(rig.play(new byte[0]).lines(9).state()).isEqualTo(CommandState.PLAY_SETUP);
    rig.setDram(0x10, 0);
    assertThat(rig.lines(2).state()).isEqualTo(CommandState.PLAY);
  }

  @Test
  void aHostsValuesAreNotReadWithoutNewSeq() {
    rig.play(Clip.of("S G")).run(1);
    writeSequence(0, 48, 16);
    assertThat(rig.feed(Clip.of("G I0 E")).untilShown("I0").probe.outputWindow().width())
        .isEqualTo(64);
  }

  @Test
  void matricesThatFlagsDoesNotNameAreNotUsed() {
    VideoWriter out = new VideoWriter().sequence(16, 16).group(true);
    out.picture(PictureType.I, 0).slice(0, 8).code("1 1");
    IntStream.range(0, 6).forEach(block -> out.dc(block, 128).escape(0, 9).endOfBlock());
    out.picture(PictureType.P, 1).slice(0, 8).code("1 01 001100");
    IntStream.range(0, 6).forEach(block -> out.escape(1, 5).endOfBlock());
    byte[] clip = out.end().toBytes();
    rig.setDram(0x10, TAKEN);
    IntStream.range(0x20, 0xA0).forEach(word -> rig.setDram(word, 99));
    rig.setDram(0x10, 0);
    assertThat(rig.play(clip).untilShown("P1").capture()[138])
        .isEqualTo(Rig.booted().play(clip).untilShown("P1").capture()[138]);
  }

  /** SEQ_CONTROL to FLAGS. */
  private List<Integer> sequence() {
    rig.setDram(0x10, TAKEN);
    List<Integer> words = IntStream.rangeClosed(0x11, 0x15).mapToObj(rig::dram).toList();
    rig.setDram(0x10, 0);
    return words;
  }

  private void writeSequence(int... words) {
    rig.setDram(0x10, TAKEN);
    for (int i = 0; i < words.length; i++) {
      rig.setDram(0x11 + i, words[i]);
    }
    rig.setDram(0x10, 0);
  }
}
