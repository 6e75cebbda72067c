package io.github.cl450.chip;

import static io.github.cl450.chip.Register.CMEM_control;
import static io.github.cl450.chip.Register.CMEM_dmactrl;
import static io.github.cl450.chip.Register.CPU_control;
import static io.github.cl450.chip.Register.CPU_iaddr;
import static io.github.cl450.chip.Register.CPU_imem;
import static io.github.cl450.chip.Register.CPU_int;
import static io.github.cl450.chip.Register.CPU_intenb;
import static io.github.cl450.chip.Register.CPU_pc;
import static io.github.cl450.chip.Register.CPU_tmem;
import static io.github.cl450.chip.Register.HOST_control;
import static io.github.cl450.chip.Register.HOST_intvecr;
import static io.github.cl450.chip.Register.HOST_newcmd;
import static io.github.cl450.chip.Register.HOST_rdata;
import static io.github.cl450.chip.Register.VID_chroma;
import static io.github.cl450.chip.Register.VID_control;
import static io.github.cl450.chip.Register.VID_regdata;
import static io.github.cl450.chip.Register.VID_y;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each rule is reported when it is broken, and no other with it. */
class RuleTest {

  @ParameterizedTest
  @EnumSource(Rule.class)
  void isReported(Rule rule) {
    Rig halted = new Rig();
    Rig running = Rig.booted();
    breach(rule, halted, running).run();
    assertThat(Stream.concat(halted.broken.stream(), running.broken.stream()))
        .containsExactly(rule);
    assertThat(rule.description()).containsPattern("\\(section [0-9.]+\\)$");
  }

  @ParameterizedTest
  @CsvSource({"255,1", "256,0"})
  void aFieldMustReachTheEndOfTheBottomCount(int lines, int reports) {
    Rig rig = Rig.playing("S G I0 E").untilShown("I0").lines(lines - 1);
    rig.chip.vsync();
    assertThat(rig.broken).hasSize(reports);
  }

  /** The last value that each command allows, and the first that it does not. */
  @ParameterizedTest
  @CsvSource({
    "SetThreshold,256,255,THRESHOLD_RANGE",
    "SetThreshold,47103,47104,THRESHOLD_RANGE",
    "SetColorMode,1,2,COLOR_MODE_RANGE",
    "SlowMotion,8,9,SLOW_MOTION_RANGE",
    "SlowMotion,2,1,SLOW_MOTION_RANGE",
    "SetBorder,10,9,BORDER_RANGE",
    "SetBorder,1023,1024,BORDER_RANGE"
  })
  void argumentsHaveTheirLimits(Command command, int legal, int illegal, Rule rule) {
    Rig within = Rig.booted();
    Rig beyond = Rig.booted();
    within.command(command, legal);
    beyond.command(command, illegal);
    assertThat(within.broken).isEmpty();
    assertThat(beyond.broken).containsExactly(rule);
  }

  /** Table 11-8, for a picture of 32x32. */
  @ParameterizedTest
  @CsvSource({"4,0,56,32,0", "4,0,57,32,1", "0,4,64,28,0", "0,4,64,29,1", "32,0,0,0,1"})
  void aWindowMustEndWithThePicture(int x, int y, int width, int height, int reports) {
    Rig rig = Rig.booted();
    rig.host.setWindow(x, y, width, height);
    assertThat(rig.play(Clip.of("S G I0 E")).untilShown("I0").run(2).broken).hasSize(reports);
  }

  @ParameterizedTest
  @CsvSource({"239,1", "240,0"})
  void aBlankFieldMustHave240Lines(int lines, int reports) {
    Rig rig = Rig.booted().play(new byte[0]).lines(lines);
    rig.chip.vsync();
    assertThat(rig.broken).hasSize(reports);
  }

  @ParameterizedTest
  @CsvSource({"1,2,0", "1,1,1", "511,511,1"})
  void theLastImemWriteIsComparedWithThePc(int written, int pc, int reports) {
    Rig rig = new Rig();
    rig.write(CPU_iaddr, 2 * written);
    rig.write(CPU_imem, 1, 2);
    start(rig, pc);
    assertThat(rig.broken).hasSize(reports);
  }

  @Test
  void aRunningCpusRegistersMayBeReadAndHmem15Marked() {
    Rig rig = Rig.booted();
    Stream.of(CPU_pc, CPU_int, CPU_intenb).forEach(rig::read);
    rig.host.writeHmem(15, 1);
    assertThat(rig.broken).isEmpty();
  }

  @Test
  void aReservedVideoRegisterIsReportedWhenRead() {
    Rig rig = new Rig();
    rig.write(VID_control, 2 << 1);
    rig.read(VID_regdata);
    assertThat(rig.broken).containsExactly(Rule.RESERVED_VIDEO_REGISTER);
  }

  @Test
  void theFirstWordInIdleIsReported() {
    Rig rig = Rig.booted();
    rig.pour(1);
    assertThat(rig.broken).containsExactly(Rule.DATA_IN_IDLE);
    assertThat(rig.probe.bufferFullness()).isZero();
    rig.host.play();
    assertThat(rig.probe.bufferFullness()).isEqualTo(2);
  }

  @Test
  void equalChrominancesAndAWindowWithoutAPictureBreakNoRule() {
    Rig rig = Rig.booted();
    rig.host.setColorMode(ColorMode.YCBCR);
    rig.host.setBorder(0, 0, 0x801080);
    rig.host.setWindow(0, 100, 704, 188);
    assertThat(rig.run(2).broken).isEmpty();
  }

  @Test
  void aWindowAheadOfTheDecoderIsReportedAtTheFirstBPicture() {
    Rig rig = Rig.booted();
    rig.host.setWindow(0, 208, 0, 32);
    rig.host.setBorder(60, 18, 0);
    assertThat(rig.play(Clip.of(352, 240, 4, "S G I1 B0")).untilShown("B0").broken)
        .containsExactly(Rule.WINDOW_AHEAD_OF_DECODER);
  }

  @Test
  void aHeldSemaphoreIsNoticedWithinOneLongAdvance() {
    Rig rig = Rig.booted();
    rig.host.play();
    rig.setDram(0x10, 0x4242);
    rig.flush(4);
    rig.chip.advance(40_000);
    assertThat(rig.broken).containsExactly(Rule.SEMAPHORE_HELD_TOO_LONG);
  }

  @Test
  void theRegistersBeginWhereDramEnds() {
    Rig rig = Rig.booted();
    rig.chip.write(0x100000, 0);
    rig.chip.writeByte(0x100000, 0);
    assertThat(rig.broken).containsExactly(Rule.INTERNAL_REGISTER, Rule.BYTE_ACCESS);
  }

  private static Runnable breach(Rule rule, Rig halted, Rig rig) {
    return switch (rule) {
      case BYTE_ACCESS -> () -> halted.chip.writeByte(HOST_control.address(), 0);
      case CMEM_READ -> () -> halted.chip.read(HostBus.CMEM);
      case RESERVED_REGISTER -> () -> halted.chip.read(0x100004);
      case READ_OF_WRITE_ONLY -> () -> halted.read(VID_y);
      case WRITE_OF_READ_ONLY -> () -> halted.write(HOST_intvecr, 1);
      case RESERVED_VIDEO_REGISTER ->
          () -> {
            halted.write(VID_control, 2 << 1);
            halted.write(VID_regdata, 0);
          };
      case INTERNAL_REGISTER -> () -> rig.write(VID_chroma, 0);
      case VIDEO_REGISTER_WHILE_RUNNING -> () -> rig.read(VID_regdata);
      case CPU_MEMORY_WHILE_RUNNING -> () -> rig.read(CPU_tmem);
      case CPU_REGISTER_WHILE_RUNNING -> () -> rig.write(CPU_pc, 0);
      case RESET_NOT_CLEARED -> () -> halted.write(CMEM_control, 0x40, 0x40);
      case START_WITHOUT_LOADING -> () -> rig.write(CPU_control, 0, 1);
      case START_WITH_IE -> () -> start(halted, 0x200);
      case IMEM_HALF_WRITTEN ->
          () -> {
            halted.write(CPU_imem, 1);
            start(halted, 5);
          };
      case IMEM_LAST_WRITE_AT_PC ->
          () -> {
            halted.write(CPU_imem, 1, 2);
            start(halted, 0);
          };
      case CMEM_OVERFLOW -> () -> halted.pour(17);
      case CMEM_IN_RESET ->
          () -> {
            halted.write(CMEM_control, 1);
            halted.pour(1);
          };
      case DMA_ENABLED_WHEN_FULL ->
          () -> {
            halted.pour(16);
            halted.write(CMEM_dmactrl, 1);
          };
      case DMA_NOT_REQUESTED -> () -> halted.chip.dmaWrite(0);
      case DONE_WHEN_FULL ->
          () -> {
            halted.pour(16);
            halted.chip.dmaDone();
          };
      case INTACK_WITHOUT_INT ->
          () -> {
            halted.write(HOST_control, 0x4081);
            halted.chip.interruptAcknowledge(0);
          };
      case HMEM_READ_TWICE ->
          () -> {
            rig.host.readHmem(11);
            rig.read(HOST_rdata);
          };
      case HMEM_RESERVED -> () -> rig.host.writeHmem(5, 1);
      case INTERRUPT_STATUS_IS_ZERO -> () -> rig.host.writeHmem(10, 0);
      case COMMAND_PENDING ->
          () -> {
            halted.write(HOST_newcmd, 1);
            halted.broken.clear();
            halted.host.writeHmem(4, 0);
          };
      case COMMAND_WHILE_HALTED -> () -> halted.write(HOST_newcmd, 1);
      case UNKNOWN_COMMAND -> () -> rig.host.issue(0x1234, 0, 0, 0, 0);
      case COMMAND_FIFO_OVERFLOW ->
          () -> IntStream.range(0, 127).forEach(i -> rig.host.newPacket(2, Driver.NO_PTS));
      case PLAY_WHILE_PLAYING ->
          () -> {
            rig.play(Clip.of("S G I0 P1 P2 P3 E")).host.play();
            rig.untilShown("P3");
          };
      case RESET_WITH_SEMAPHORE ->
          () -> {
            rig.setDram(0x16, 0x4242);
            rig.host.reset();
          };
      case MASK_RESERVED_BITS -> () -> rig.command(Command.SetInterruptMask, 0x80);
      case THRESHOLD_RANGE -> () -> rig.host.setThreshold(255);
      case VIDEO_FORMAT_RANGE -> () -> rig.command(Command.SetVideoFormat, 5);
      case COLOR_MODE_RANGE -> () -> rig.command(Command.SetColorMode, 2);
      case SLOW_MOTION_RANGE -> () -> rig.host.slowMotion(9);
      case BORDER_RANGE -> () -> rig.host.setBorder(9, 6, 0);
      case BORDER_CHROMINANCE ->
          () -> {
            rig.host.setColorMode(ColorMode.YCBCR);
            rig.host.setBorder(0, 0, 0x801081);
            rig.run(3);
          };
      case WINDOW_RANGE ->
          () -> {
            rig.host.setWindow(1, 0, 64, 32);
            rig.play(Clip.of("S G I0 E")).run(9);
          };
      case DATA_IN_IDLE -> () -> rig.pour(2);
      case PACKET_ODD_LENGTH -> () -> rig.host.newPacket(3, Driver.NO_PTS);
      case PACKET_AFTER_DATA ->
          () -> rig.play(new byte[2]).lines(1).host.newPacket(2, Driver.NO_PTS);
      case DATA_NOT_ANNOUNCED ->
          () -> {
            rig.host.newPacket(2, Driver.NO_PTS);
            rig.play(new byte[8]).lines(1);
          };
      case PTS_BEFORE_SCR -> () -> rig.host.newPacket(2, 0);
      case DRAM_WHILE_RUNNING -> () -> rig.dram(0xA4);
      case VARIABLE_WITHOUT_SEMAPHORE -> () -> rig.dram(0x19);
      case VARIABLE_RANGE ->
          () -> {
            rig.setDram(0x10, 0x4242);
            rig.setDram(0x20, 0x100);
          };
      case NEW_SEQ_CLEARED ->
          () -> {
            rig.setDram(0x10, 0x4242);
            rig.setDram(0x11, 1);
            rig.setDram(0x11, 0);
          };
      case SEMAPHORE_VALUE -> () -> rig.setDram(0x10, 1);
      case BOTH_SEMAPHORES ->
          () -> {
            rig.setDram(0x10, 0x4242);
            rig.setDram(0x16, 0x4242);
          };
      case SEMAPHORE_HELD_TOO_LONG ->
          () -> {
            rig.setDram(0x16, 0x4242);
            rig.play(Clip.of("S G I0 E")).run(2);
          };
      case FIELD_TOO_SHORT -> () -> rig.play(new byte[0]).lines(239).chip.vsync();
      case WINDOW_AHEAD_OF_DECODER -> () -> showRows(rig, 208, 32, 18);
    };
  }

  /** The example of section 15.3.2 has 12.75 rows of macroblocks done at line 150. */
  @ParameterizedTest
  @CsvSource({
    "0,240,6,0",
    "192,16,168,0",
    "0,128,6,0",
    "176,16,156,0",
    "192,16,156,1",
    "112,16,6,0",
    "128,8,6,1"
  })
  void aWindowMayShowWhatIsDecodedByThen(int yOffset, int height, int top, int reports) {
    Rig rig = Rig.booted();
    showRows(rig, yOffset, height, top);
    assertThat(rig.broken).hasSize(reports);
  }

  private static void showRows(Rig rig, int yOffset, int height, int top) {
    rig.host.setWindow(0, yOffset, 0, height);
    rig.host.setBorder(60, top, 0);
    assertThat(rig.play(Clip.of(352, 240, 4, "S G I0 P1 P4 B2 B3 E")).untilShown("P1").broken)
        .isEmpty();
    rig.untilShown("P4");
  }

  private static void start(Rig rig, int pc) {
    rig.write(CPU_pc, pc);
    rig.write(CPU_control, 1);
  }
}
