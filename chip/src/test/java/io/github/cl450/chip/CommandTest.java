package io.github.cl450.chip;

import static io.github.cl450.chip.Interrupt.PIC_D;
import static io.github.cl450.chip.Interrupt.PIC_V;
import static io.github.cl450.chip.Interrupt.UND;
import static io.github.cl450.chip.Register.CPU_control;
import static io.github.cl450.chip.Register.HOST_control;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command states and the Play-type and Control commands (chapter 11). */
class CommandTest {
  private static final String MOVIE =
      "S G I0 P3 B1 B2 P6 B4 B5 O I9 B7 B8 P12 B10 B11 O I15 B13 B14 E";

  @ParameterizedTest
  @CsvSource({
    "AccessSCR,0x8312",
    "DisplayStill,0xC",
    "FlushBitstream,0x8102",
    "InquireBufferFullness,0x8001",
    "NewPacket,0x408",
    "Pause,0xE",
    "Play,0xD",
    "Reset,0x8000",
    "Scan,0xA",
    "SetBlank,0x30F",
    "SetBorder,0x407",
    "SetColorMode,0x111",
    "SetInterruptMask,0x104",
    "SetThreshold,0x103",
    "SetVideoFormat,0x105",
    "SetWindow,0x406",
    "SingleStep,0xB",
    "SlowMotion,0x109"
  })
  void functionCodesAreThoseOfTable11x2(Command command, int code) {
    assertThat(Command.of(code)).isEqualTo(command);
  }

  @Test
  void playShowsEachPictureForTwoFieldsInDisplayOrder() {
    Rig rig = Rig.playing(MOVIE).run(50);
    assertThat(rig.shown()).isEqualTo("I0 B1 B2 P3 B4 B5 P6 B7 B8 I9 B10 B11 P12 B13 B14 I15");
    assertThat(
            rig.fields.stream()
                .filter(name -> !name.equals("blank") && !name.equals("I15"))
                .map(rig::fieldsOf))
        .containsOnly(2);
    assertThat(rig.broken).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Pause,PLAY-SETUP PLAY PAUSE,1,blank",
    "SingleStep,PLAY-SETUP PLAY STEP PAUSE,2,I0",
    "Scan,PLAY-SETUP PLAY SCAN PAUSE,2,I9",
    "DisplayStill,PLAY-SETUP PLAY STILL PAUSE,3,I9",
    "SlowMotion,PLAY-SETUP PLAY SLOW,16,I15",
    "Play,PLAY-SETUP PLAY,16,I15"
  })
  void theFirstPictureAfterIdleIsDecodedInPlay(
      Command command, String states, int decoded, String last) {
    Rig rig = Rig.booted(PIC_D);
    assertThat(rig.state()).isEqualTo(CommandState.IDLE);
    rig.command(command, 2);
    rig.feed(Clip.of(MOVIE));
    List<String> seen = new ArrayList<>();
    for (; rig.sync.field() < 81; rig.lines(1)) {
      seen.add(rig.state().toString());
    }
    assertThat(seen.stream().distinct().collect(Collectors.joining(" "))).isEqualTo(states);
    assertThat(rig.events(PIC_D)).hasSize(decoded);
    assertThat(rig.showing()).isEqualTo(last);
  }

  @Test
  void pauseKeepsThePictureAndTheDataAndPlayResumesWithoutLoss() {
    Rig rig = Rig.playing(MOVIE).untilShown("B4");
    rig.host.pause();
    int fullness = rig.untilPaused().host.inquireBufferFullness();
    long scr = rig.host.readScr();
    assertThat(rig.run(10).showing()).isEqualTo("B4");
    assertThat(rig.host.inquireBufferFullness()).isEqualTo(fullness).isPositive();
    assertThat(rig.host.readScr()).isGreaterThan(scr + 9 * 1500);
    rig.host.play();
    assertThat(rig.run(40).shown()).isEqualTo(Rig.playing(MOVIE).run(50).shown());
  }

  @Test
  void singleStepShowsOneMorePictureEachTime() {
    Rig rig = Rig.booted().feed(Clip.of(MOVIE));
    for (String picture : List.of("I0", "B1", "B2", "P3", "B4")) {
      rig.host.singleStep();
      assertThat(rig.run(8).showing()).isEqualTo(picture);
      assertThat(rig.state()).isEqualTo(CommandState.PAUSE);
    }
  }

  @ParameterizedTest
  @CsvSource({"2,4", "3,3", "5,2", "8,4"})
  void slowMotionShowsEachPictureForTwiceSpeedFields(int speed, int rate) {
    Rig rig = Rig.booted().feed(Clip.of(32, 32, rate, MOVIE));
    rig.host.slowMotion(speed);
    rig.untilShown("P6");
    assertThat(Stream.of("I0", "B1", "B2", "P3", "B4", "B5").map(rig::fieldsOf))
        .containsOnly(2 * speed);
  }

  @Test
  void playAfterScanLeavesOutTheBPicturesThatLackAReference() {
    Rig rig = Rig.booted().feed(Clip.of(MOVIE));
    rig.host.scan();
    rig.untilShown("I9").host.play();
    assertThat(rig.run(30).shown()).isEqualTo("I9 B10 B11 P12 B13 B14 I15");
  }

  @Test
  void aStillShowsItsPicturesInAlternateFieldsAndClearsTheScr() {
    Rig rig = Rig.booted(PIC_V).feed(Clip.of("S G I0 S G I1 I2 E"));
    rig.host.writeScr(1_000_000);
    rig.host.displayStill();
    assertThat(rig.untilPaused().host.readScr()).isLessThan(7);
    rig.until(() -> rig.sync.line() == 0 && rig.sync.field() % 2 == 0);
    for (int field = 0; field < 4; field++) {
      assertThat(rig.capture()[130][400]).isEqualTo(0x010101 * Clip.grey(1 + field % 2));
    }
    assertThat(rig.events(PIC_V)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"0,I21 P22 I23 P24 I25", "1,I23 P24 I25", "2,I25", "3,P20 I21 P22 I23 P24 I25"})
  void flushResumesWhereItsFilterSays(int filter, String resumed) {
    Rig rig = Rig.booted().feed(Clip.of("S G I0 P1 P2 P3 P4 E"));
    rig.host.singleStep();
    rig.run(8).flush(filter);
    assertThat(rig.host.inquireBufferFullness()).isZero();
    assertThat(rig.run(4).showing()).isEqualTo("I0");
    rig.play(Clip.of("B19 P20 I21 P22 G I23 P24 S G I25 E")).run(30);
    assertThat(rig.shown()).isEqualTo((filter == 3 ? "I0 P1 " : "I0 ") + resumed);
  }

  @Test
  void filter3PredictsFromTheKeptReference() {
    Rig rig = Rig.booted().feed(Clip.of("S G I0 P7 P8"));
    rig.host.singleStep();
    rig.run(8).flush(3);
    rig.play(Clip.of("C20 E")).untilShown("P20");
    assertThat(rig.capture()[130][400]).isEqualTo(0x010101 * Clip.grey(7));
  }

  @Test
  void flushDiscardsPacketsButKeepsOtherCommands() {
    Rig rig = Rig.booted();
    rig.host.play();
    rig.host.newPacket(100, Driver.NO_PTS);
    rig.host.setThreshold(1000);
    rig.host.newPacket(100, Driver.NO_PTS);
    rig.flush(0);
    byte[] clip = Clip.of(MOVIE);
    rig.host.newPacket(clip.length, Driver.NO_PTS);
    assertThat(rig.feed(clip).run(50).probe.threshold()).isEqualTo(1000);
    assertThat(rig.probe.commandFifoEntries()).isEqualTo(1);
    assertThat(rig.broken).isEmpty();
  }

  @Test
  void accessScrCarries33BitsInThreeWords() {
    Rig rig = Rig.booted();
    rig.command(Command.AccessSCR, 5, 0x1234, 0x7FFF);
    assertThat(rig.probe.scr()).isEqualTo((5L << 30) | (0x1234L << 15) | 0x7FFF);
    rig.chip.advance(444);
    rig.command(Command.AccessSCR, 0x8000);
    assertThat(IntStream.of(1, 2, 3).map(rig.host::readHmem)).containsExactly(5, 0x1235, 0);
  }

  @Test
  void resetIsCompleteAtOnceAndKeepsTheSettings() {
    Rig rig = Rig.booted(UND);
    rig.host.setThreshold(9000);
    rig.play(Clip.of(MOVIE)).untilShown("B2").host.pause();
    rig.write(HOST_control, 0xC001);
    rig.host.writeHmem(15, 1);
    rig.host.reset();
    assertThat(IntStream.range(0, 16).map(rig.host::readHmem)).containsOnly(0);
    assertThat(rig.read(HOST_control)).isEqualTo(0x81);
    assertThat(rig.state()).isEqualTo(CommandState.IDLE);
    assertThat(rig.showing()).isEqualTo("blank");
    assertThat(rig.host.inquireBufferFullness()).isZero();
    assertThat(rig.probe.commandFifoEntries()).isZero();
    assertThat(rig.probe.threshold()).isEqualTo(9000);
    assertThat(rig.play(Clip.of("S G I30 E")).run(9).showing()).isEqualTo("I30");
    assertThat(rig.events(UND)).isNotEmpty();
  }

  @Test
  void aHaltedCpuRestartsWithTheDefaults() {
    Rig rig = Rig.booted();
    rig.host.setThreshold(9000);
    rig.play(Clip.of(MOVIE)).untilShown("B2").write(CPU_control, 0);
    assertThat(rig.run(4).shown()).isEqualTo("I0 B1 B2");
    rig.host.boot();
    assertThat(rig.probe.threshold()).isEqualTo(4096);
    assertThat(rig.play(Clip.of("S G I30 E")).run(9).showing()).isEqualTo("I30");
    assertThat(rig.broken).isEmpty();
  }

  @Test
  void staleArgumentsAndSloppyCommandsDoNoHarm() {
    Rig rig = Rig.booted();
    rig.command(Command.FlushBitstream, 0, -1, -1, -1);
    rig.host.issue(0x7777, 0, 0, 0, 0);
    rig.host.writeHmem(10, 0);
    rig.command(Command.Play, -1, -1, -1, -1);
    rig.host.play();
    assertThat(rig.feed(Clip.of("S G I0 P1 P2 P3 E")).run(20).shown()).isEqualTo("I0 P1 P2 P3");
  }

  @Test
  void theListenerHearsOfACommandBeforeItIsExecuted() {
    Rig rig = Rig.playing(MOVIE);
    List<Object> heard = new ArrayList<>();
    rig.chip.setListener(
        new ChipListener() {
          @Override
          public void commandAccepted(Command command, int a, int b, int c, int d) {
            heard.addAll(List.of(command, a, b, c, d));
          }
        });
    rig.host.setWindow(1, 2, 3, 4);
    assertThat(heard).containsExactly(Command.SetWindow, 1, 2, 3, 4);
  }
}
