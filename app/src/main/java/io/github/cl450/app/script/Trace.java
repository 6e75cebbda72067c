package io.github.cl450.app.script;

import io.github.cl450.app.io.OutputFile;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Register;
import io.github.cl450.chip.TvStandard;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * Stands between a driver and the chip, and writes down the traffic as a script that replays it.
 */
public final class Trace implements HostBus {
  private final HostBus bus;
  private final OutputFile file;
  private final StringBuilder text = new StringBuilder();
  private int lines;

  public Trace(HostBus bus, TvStandard tv, OutputFile file) {
    this.bus = bus;
    this.file = file;
    text.append("# Bus traffic recorded by cl450 render. Each read is an expect.\n");
    text.append("timing ").append(tv.name().toLowerCase(Locale.ROOT)).append("\nservice off\n");
  }

  /** The driver may act only between lines, as a script does. */
  public void linePassed() {
    lines++;
  }

  public void flush() throws IOException {
    file.write(text.toString().getBytes(StandardCharsets.US_ASCII));
    text.setLength(0);
  }

  public void commit() throws IOException {
    catchUp();
    flush();
    file.commit();
  }

  @Override
  public int read(int address) {
    int value = bus.read(address);
    note("expect " + target(address), value);
    return value;
  }

  @Override
  public void write(int address, int value) {
    note("write " + target(address), value);
    bus.write(address, value);
  }

  @Override
  public boolean interruptRequest() {
    boolean asserted = bus.interruptRequest();
    if (asserted) {
      catchUp().append("expect INT 1\n");
    }
    return asserted;
  }

  @Override
  public boolean cflevel() {
    return bus.cflevel();
  }

  @Override
  public boolean dmaRequest() {
    return bus.dmaRequest();
  }

  @Override
  public void dmaWrite(int value) {
    note("dma", value);
    bus.dmaWrite(value);
  }

  @Override
  public void dmaDone() {
    catchUp().append("done\n");
    bus.dmaDone();
  }

  private void note(String statement, int value) {
    catchUp().append(statement).append(' ').append(Statement.hex(value & 0xFFFF)).append('\n');
  }

  private StringBuilder catchUp() {
    if (lines > 0) {
      text.append("lines ").append(lines).append('\n');
      lines = 0;
    }
    return text;
  }

  private static String target(int address) {
    Register register = address >= REGISTERS ? Register.at(address) : null;
    return address >= CMEM ? "CMEM" : register != null ? register.name() : Statement.hex(address);
  }
}
