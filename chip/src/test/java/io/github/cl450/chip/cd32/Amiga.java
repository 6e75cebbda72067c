package io.github.cl450.chip.cd32;

import io.github.cl450.chip.ChipListener;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Register;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.ShownPicture;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.l64111.L64111;
import io.github.cl450.mpeg.testing.Decoded;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The machine around a module: NTSC sync, a screen, a loudspeaker, and what all drivers do. */
class Amiga implements HostBus, ChipListener {
  static final int BOARD = 0x40000;
  static final int L64111 = 0x50000;
  static final long LINE_TICKS = 2542;

  final Cd32Module module = new Cd32Module();
  final Driver cl450 = new Driver(this);
  final List<Rule> broken = new ArrayList<>();

  /** The digest of each picture that came onto the screen. */
  final List<String> pictures = new ArrayList<>();

  long ticks;
  private long fields;
  private short[] sound = new short[1 << 16];
  private int soundLength;
  private int oddByte = -1;

  Amiga() {
    module.setListener(this);
  }

  final void start() {
    write(Register.CMEM_control.address(), 0x43);
    write(Register.CMEM_control.address(), 0);
    write(Register.HOST_scr2.address(), 0x1DE0);
    cl450.boot();
    write(Register.HOST_control.address(), 0x81);
    write(Register.CMEM_dmactrl.address(), 4);
    cl450.setThreshold(8192);
    cl450.setVideoFormat(TvStandard.NTSC);
    module.write(BOARD, 0x7000);
    startAudio();
  }

  final void startAudio() {
    set(1, 0x86);
    set(1, 0);
    set(2, 0x12);
    set(3, 0);
    set(6, 4);
    set(5, 0x42);
    oddByte = -1;
  }

  final int get(int register) {
    return module.read(L64111 + 2 * register);
  }

  final void set(int register, int value) {
    module.write(L64111 + 2 * register, value);
  }

  /** To the L64111, in words. An odd byte waits for the next call. */
  final void send(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      if (oddByte < 0) {
        oddByte = bytes[at] & 0xFF;
      } else {
        set(0, oddByte << 8 | (bytes[at] & 0xFF));
        oddByte = -1;
      }
    }
  }

  /** What the driver does after each line. */
  void serve() {}

  final void run(int count) {
    for (int field = 0; field < count; field++) {
      module.vsync();
      for (long line = 262 + (fields++ & 1); line > 0; line--) {
        module.hsync();
        module.advance(LINE_TICKS);
        ticks += LINE_TICKS;
        serve();
      }
      watch();
    }
  }

  /** Called at the end of each field. */
  void watch() {
    ShownPicture picture = module.shownPicture();
    if (picture != null) {
      byte[] planes = new byte[picture.y().width() * picture.y().height() * 3 / 2];
      picture.cr().copyTo(planes, picture.cb().copyTo(planes, picture.y().copyTo(planes, 0)));
      String digest = Decoded.md5(planes);
      if (pictures.isEmpty() || !digest.equals(pictures.get(pictures.size() - 1))) {
        pictures.add(digest);
      }
    }
    listen();
  }

  private void listen() {
    int room = 2 * Cd32Module.MAX_WAITING_PAIRS;
    sound =
        soundLength + room > sound.length ? Arrays.copyOf(sound, 2 * (soundLength + room)) : sound;
    soundLength += 2 * module.readAudio(sound, soundLength, room / 2);
  }

  /** All that was heard since the last call. */
  final short[] takeSound() {
    listen();
    short[] heard = Arrays.copyOf(sound, soundLength);
    soundLength = 0;
    return heard;
  }

  @Override
  public final void ruleBroken(Rule rule) {
    broken.add(rule);
  }

  @Override
  public final int read(int address) {
    return module.read(offset(address));
  }

  @Override
  public final void write(int address, int value) {
    module.write(offset(address), value);
  }

  private static int offset(int address) {
    return address >= CMEM ? 0x60000 : address >= REGISTERS ? address - 0x90000 : address + 0x80000;
  }

  @Override
  public final boolean interruptRequest() {
    return (module.read(BOARD) & 0x8000) == 0;
  }

  @Override
  public final boolean cflevel() {
    return (module.read(BOARD) & 0x0800) != 0;
  }

  @Override
  public final boolean dmaRequest() {
    return false;
  }

  @Override
  public final void dmaWrite(int value) {
    throw new UnsupportedOperationException("the board has no DMA");
  }

  @Override
  public final void dmaDone() {
    throw new UnsupportedOperationException("the board has no DMA");
  }
}
