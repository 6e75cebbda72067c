package io.github.cl450.app.script;

import io.github.cl450.app.io.OutputFile;
import io.github.cl450.app.output.FieldWriter;
import io.github.cl450.app.output.Png;
import io.github.cl450.chip.ChipListener;
import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.DramSize;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.OutputWindow;
import io.github.cl450.chip.Probe;
import io.github.cl450.chip.Register;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.board.SyncGenerator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The chip and sync generator that a script drives, and the log of what they do as time passes. */
final class Bench implements ChipListener {
  private static final int STRIDE = TvStandard.PAL.lineVclks();
  private static final int ROWS = TvStandard.PAL.fieldLines();
  private static final int CMEM_FULL = 0x1000;
  private static final int RST_OR_CRST = 0x41;

  final Cl450 chip;
  final SyncGenerator sync;
  final Driver driver;
  final Feed feed = new Feed();

  private final OutputFile out;
  private final StringBuilder log = new StringBuilder();
  private final RuleTally rules = new RuleTally();
  private final int[] field = new int[STRIDE * ROWS];
  private final int[] lastField = new int[STRIDE * ROWS];
  private @Nullable TvStandard lastTv;
  private boolean service = true;
  private boolean driving = true;

  Bench(DramSize dram, OutputFile out) {
    this.out = out;
    chip = new Cl450(dram);
    driver = new Driver(chip);
    sync = new SyncGenerator(chip, TvStandard.NTSC);
    sync.setHost(this::serve);
    chip.setListener(this);
    chip.setFieldBuffer(field, STRIDE);
  }

  @Override
  public void ruleBroken(Rule rule) {
    String text = rules.report(rule);
    if (text != null) {
      warn(text);
    }
  }

  /** Prints how often each rule was broken whose reports were not all printed. */
  void closeTally() {
    rules.close().forEach(this::warn);
  }

  private void warn(String text) {
    print("warn " + moment() + " " + text);
  }

  void print(String line) {
    log.append(line).append('\n');
  }

  /** Hands on what has been printed. */
  void drain() throws IOException {
    if (!log.isEmpty()) {
      byte[] bytes = log.toString().getBytes(StandardCharsets.UTF_8);
      log.setLength(0);
      out.write(bytes);
    }
  }

  void setService(boolean on) {
    service = on;
    serve();
  }

  void setVideoOutputEnable(boolean on) {
    driving = on;
    chip.setVideoOutputEnable(on);
    chip.setFieldBuffer(field, STRIDE);
  }

  void restore(byte[] snapshot) throws IOException {
    sync.restoreSnapshot(snapshot);
    // VOE comes back with the chip, which drives a pixel only if it is asserted.
    int[] pixel = {-1};
    chip.readLine(pixel, 0, 1);
    setVideoOutputEnable(pixel[0] != -1);
  }

  /** Runs a line, and tells whether it ended a field. */
  boolean runLine() throws IOException {
    for (int word;
        (chip.probe().register(Register.CMEM_status) & CMEM_FULL) == 0
            && !isCmemInReset()
            && (word = feed.nextWord()) >= 0; ) {
      chip.write(HostBus.CMEM, word);
    }
    if (!driving && sync.line() < ROWS) {
      Arrays.fill(field, sync.line() * STRIDE, (sync.line() + 1) * STRIDE, 0);
    }
    if (!sync.runLine()) {
      return false;
    }
    System.arraycopy(field, 0, lastField, 0, field.length);
    lastTv = sync.tv();
    Probe probe = chip.probe();
    String shown =
        probe.shownType() == null
            ? "blank"
            : probe.shownType().name() + probe.shownTemporalReference();
    print("field " + (sync.field() - 1) + " " + probe.commandState() + " " + shown);
    drain();
    return true;
  }

  /** The last whole field, as a PNG or a binary PPM file. */
  byte[] capture(boolean png) throws IOException {
    if (lastTv == null) {
      throw new ScriptError("no field has ended yet");
    }
    OutputWindow all = new OutputWindow(0, 0, lastTv.lineVclks(), lastTv.fieldLines());
    if (png) {
      return Png.encode(FieldWriter.image(lastField, STRIDE, all));
    }
    byte[] pixels = new byte[3 * all.width() * all.height()];
    FieldWriter.bytes(lastField, STRIDE, all, pixels);
    byte[] header =
        ("P6\n" + all.width() + " " + all.height() + "\n255\n").getBytes(StandardCharsets.US_ASCII);
    return ByteBuffer.allocate(header.length + pixels.length).put(header).put(pixels).array();
  }

  private boolean isCmemInReset() {
    return (chip.probe().register(Register.CMEM_control) & RST_OR_CRST) != 0;
  }

  private void serve() {
    if (service && chip.interruptRequest() && chip.probe().hmem(HostBus.INTERRUPT_STATUS) != 0) {
      // Like any interrupt handler, it leaves HOST_raddr as it found it.
      int address = chip.read(Register.HOST_raddr.address());
      print("int " + moment() + " " + Interrupt.names(driver.acknowledgeInterrupt()));
      chip.write(Register.HOST_raddr.address(), address);
    }
  }

  private String moment() {
    return sync.field() + ":" + sync.line();
  }
}
