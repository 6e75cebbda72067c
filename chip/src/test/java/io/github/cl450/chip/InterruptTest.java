package io.github.cl450.chip;

import static io.github.cl450.chip.Interrupt.END_D;
import static io.github.cl450.chip.Interrupt.END_V;
import static io.github.cl450.chip.Interrupt.GOP;
import static io.github.cl450.chip.Interrupt.PIC_D;
import static io.github.cl450.chip.Interrupt.PIC_V;
import static io.github.cl450.chip.Interrupt.RDY;
import static io.github.cl450.chip.Interrupt.SEQ_D;
import static io.github.cl450.chip.Interrupt.SEQ_V;
import static io.github.cl450.chip.Interrupt.UND;
import static io.github.cl450.chip.Register.HOST_control;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each interrupt, and the handshake (sections 12.1 to 12.3). */
class InterruptTest {
  private static final String MOVIE = "S G I0 P3 B1 B2 O I6 B4 B5 S O I9 B7 B8 P11 B10 E";

  @ParameterizedTest
  @CsvSource({
    "ERR,0", "PIC_V,1", "GOP,2", "SEQ_V,3", "END_V,4", "END_D,5", "PIC_D,6", "UND,8", "SEQ_D,9",
    "RDY,10", "SCN,11"
  })
  void eachHasItsBitAndComesOnlyIfEnabled(Interrupt interrupt, int bit) {
    Rig rig = Rig.booted();
    rig.command(Command.SetInterruptMask, 1 << bit);
    byte[] clip = Clip.of("S G I0 I1 X I2 E");
    rig.host.newPacket(clip.length, Driver.NO_PTS);
    rig.host.scan();
    rig.feed(clip).host.play();
    assertThat(rig.run(20).interrupts).extracting(Rig.Issued::status).containsOnly(1 << bit);
    assertThat(interrupt.mask()).isEqualTo(1 << bit);
  }

  @Test
  void vsyncInterruptsComeBeforeTheFirstFieldOfTheirPicture() {
    Rig rig = Rig.playing(MOVIE, PIC_V, GOP, SEQ_V, END_V).run(40);
    assertThat(String.join(" ", rig.picturesAt(PIC_V)))
        .isEqualTo("I0 B1 B2 P3 B4 B5 I6 B7 B8 I9 B10 P11");
    assertThat(rig.picturesAt(GOP)).containsExactly("I0", "I6", "I9");
    assertThat(rig.picturesAt(SEQ_V)).containsExactly("I0", "I9");
    assertThat(rig.picturesAt(END_V)).containsExactly("P11");
    assertThat(rig.interrupts)
        .allMatch(
            event ->
                event.line() == 0
                    && rig.fields.indexOf(rig.fields.get(event.field())) == event.field());
  }

  @Test
  void decodeTimeInterruptsFollowTheStream() {
    Rig rig = Rig.playing("S G I0 P1 S G I2 E S G I3 E", SEQ_D, PIC_D, END_D).run(20);
    assertThat(rig.interrupts.stream().map(event -> Interrupt.names(event.status())))
        .containsExactly(
            "SEQ-D", "PIC-D", "PIC-D", "SEQ-D", "PIC-D", "END-D", "SEQ-D", "PIC-D", "END-D");
  }

  @Test
  void aBPictureIsShownAFieldBeforeItIsDecodedAndOthersAfter() {
    Rig rig = Rig.playing("S G I0 P2 B1 E", PIC_V, PIC_D).run(20);
    List<Rig.Issued> decoded = rig.events(PIC_D);
    assertThat(decoded.get(0).field()).isLessThan(rig.fields.indexOf("I0"));
    assertThat(decoded.get(1).field()).isLessThan(rig.fields.indexOf("P2"));
    assertThat(decoded.get(2).field()).isEqualTo(rig.fields.indexOf("B1"));
    assertThat(decoded.get(2).line()).isCloseTo(18 + 240 - 16, within(4));
  }

  @Test
  void gopAndSeqVWaitForAnIPictureThatIsShown() {
    Rig damaged = Rig.playing("S G I0! P1 I2 E", GOP, SEQ_V).run(15);
    assertThat(damaged.picturesAt(SEQ_V)).containsExactly("I2");
    assertThat(damaged.picturesAt(GOP)).containsExactly("I2");
    Rig scanned = Rig.booted(SEQ_V).feed(Clip.of("S G I0 P1 G I2 E"));
    scanned.host.scan();
    assertThat(scanned.run(15).picturesAt(SEQ_V)).containsExactly("I2");
  }

  @Test
  void aFlushClearsTheGopAndSeqVFlags() {
    Rig rig = Rig.playing("S G", GOP, SEQ_V).run(1);
    rig.flush(0);
    assertThat(rig.feed(Clip.of("I0 E")).run(9).shown()).isEqualTo("I0");
    assertThat(rig.interrupts).isEmpty();
  }

  @Test
  void picVComesWhileBlanked() {
    Rig rig = Rig.booted(PIC_V);
    rig.host.setBlank(true);
    assertThat(rig.play(Clip.of("S G I0 P1 E")).run(12).picturesAt(PIC_V))
        .containsExactly("blank", "blank");
  }

  @Test
  void undComesBeforeAnyDataAndUntilThereIsSome() {
    Rig rig = Rig.booted(UND, RDY).run(2);
    assertThat(rig.interrupts).isEmpty();
    rig.host.play();
    assertThat(rig.lines(4).events(UND)).hasSize(1);
    assertThat(rig.run(2).events(UND)).hasSize(1 + 2 * 30);
    assertThat(rig.events(RDY)).isEmpty();
    rig.interrupts.clear();
    assertThat(rig.feed(Clip.of(MOVIE)).run(8).interrupts).isEmpty();
  }

  @Test
  void undComesAfterAFlushInScan() {
    Rig rig = Rig.booted(UND).feed(Clip.of(MOVIE));
    rig.host.scan();
    rig.untilPaused().host.scan();
    assertThat(rig.lines(30).interrupts).isEmpty();
    rig.flush(0);
    assertThat(rig.lines(4).events(UND)).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1000,8,false", "1000,6,true", "1000,0,true", "1002,0,false"})
  void rdyNeedsRoomAndAllButSixOfTheAnnouncedBytes(int sent, int missing, boolean ready) {
    Rig rig = pausedAndEmpty();
    rig.host.setThreshold(47_104 - 1000);
    rig.host.newPacket(sent + missing, Driver.NO_PTS);
    rig.pour(sent / 2);
    rig.host.setInterruptMask(RDY);
    assertThat(rig.run(2).events(RDY).isEmpty()).isNotEqualTo(ready);
    assertThat(rig.host.readHmem(11)).isEqualTo(sent);
  }

  @Test
  void aBlankFieldHas30OccasionsFromThe8thHsync() {
    Rig rig = pausedAndEmpty();
    rig.host.setBlank(true);
    assertThat(readyLines(rig)).isEqualTo(IntStream.range(0, 30).mapToObj(i -> 7 + 8 * i).toList());
  }

  /** Figure 12-2, with its yOffset of 12. */
  @Test
  void occasionsFollowTheBordersAndTheBlockRows() {
    Rig rig = pausedAndEmpty();
    rig.host.setBorder(60, 19, 0);
    rig.host.setWindow(0, 12, 64, 20);
    List<Integer> expected = new ArrayList<>(List.of(3, 11, 19, 23, 31, 39));
    for (int line = 47; line <= 255; line += 8) {
      expected.add(line);
    }
    assertThat(readyLines(rig)).isEqualTo(expected);
  }

  @Test
  void eventsQueueWhileTheStatusIsSetAndComeTogether() {
    Rig rig = Rig.playing(MOVIE, SEQ_D, PIC_V, END_D);
    rig.serving = false;
    assertThat(rig.run(60).chip.interruptRequest()).isTrue();
    assertThat(rig.read(HOST_control)).isEqualTo(1);
    rig.write(HOST_control, 0x81);
    assertThat(rig.run(1).chip.interruptRequest()).isFalse();
    assertThat(rig.host.readHmem(10)).isEqualTo(0x200);
    rig.host.writeHmem(10, 0);
    assertThat(rig.chip.interruptRequest()).isFalse();
    assertThat(rig.lines(8).host.acknowledgeInterrupt()).isEqualTo(0x222);
    assertThat(rig.run(2).chip.interruptRequest()).isFalse();
  }

  @Test
  void theLastBlockRowAndTheBottomCountHaveAnOccasionEach() {
    Rig rig = pausedAndEmpty();
    rig.host.setBorder(60, 20, 0);
    rig.host.setWindow(0, 0, 64, 16);
    assertThat(readyLines(rig)).startsWith(4, 12, 20, 28, 36, 39, 47).endsWith(255);
  }

  @Test
  void referencesAreDecodedLateInTheFirstFieldOfThePictureBefore() {
    Rig rig = Rig.playing("S G I0 P1 P2 P3 E", PIC_D).run(12);
    assertThat(rig.events(PIC_D).subList(1, 4))
        .allSatisfy(event -> assertThat(event.line()).isCloseTo(18 + 240 - 16, within(4)))
        .extracting(Rig.Issued::field)
        .isEqualTo(Stream.of("I0", "P1", "P2").map(rig.fields::indexOf).toList());
  }

  @Test
  void anEndCodeClearsTheSeqVFlagButNotTheGopFlag() {
    Rig rig = Rig.booted(GOP, SEQ_V).play(Clip.of(352, 240, 4, "S G E I0 E")).untilShown("I0");
    assertThat(rig.interrupts).extracting(Rig.Issued::status).containsExactly(GOP.mask());
  }

  private static List<Integer> readyLines(Rig rig) {
    rig.run(1).host.setInterruptMask(RDY);
    return rig.run(1).events(RDY).stream().map(Rig.Issued::line).toList();
  }

  private static Rig pausedAndEmpty() {
    byte[] clip = Clip.of(MOVIE);
    Rig rig = Rig.booted().feed(clip);
    rig.host.newPacket(clip.length, Driver.NO_PTS);
    rig.host.singleStep();
    rig.run(8).flush(0);
    return rig;
  }
}
