package io.github.cl450.chip;

import static io.github.cl450.chip.Interrupt.ERR;
import static io.github.cl450.chip.Interrupt.PIC_V;
import static io.github.cl450.chip.Interrupt.SCN;
import static io.github.cl450.chip.Register.CMEM_control;
import static io.github.cl450.chip.Register.CMEM_dmactrl;
import static io.github.cl450.chip.Register.CPU_control;
import static io.github.cl450.chip.Register.CPU_imem;
import static io.github.cl450.chip.Register.CPU_pc;
import static io.github.cl450.chip.Register.CPU_tmem;
import static io.github.cl450.chip.Register.DRAM_refcnt;
import static io.github.cl450.chip.Register.HOST_control;
import static io.github.cl450.chip.Register.HOST_scr2;
import static io.github.cl450.chip.Register.VID_control;
import static io.github.cl450.chip.Register.VID_regdata;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.testing.Rig;
import io.github.cl450.mpeg.testing.Fixtures;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A host that drives the chip as the Amiga CD32's FMV module does. */
class Cd32SessionTest {
  private final Rig rig = new Rig();
  private byte[] stream = new byte[0];
  private boolean packeted = true;
  private int sent;
  private int announced;
  private int scans;

  @ParameterizedTest
  @CsvSource({"NTSC,ntsc,true", "PAL,pal,true", "PAL,ntsc,true", "PAL,pal,false"})
  void playsEveryPictureAsFfmpegDecodesIt(TvStandard tv, String clip, boolean withPackets)
      throws Exception {
    packeted = withPackets;
    start(tv, clip);
    rig.host.setColorMode(ColorMode.YCBCR);
    rig.command(Command.SetInterruptMask, 0x0D03);
    rig.host.setBlank(false);
    rig.host.play();
    int[] pixels = new int[864 * 312];
    rig.chip.setFieldBuffer(pixels, 864);
    List<String> digests = new ArrayList<>();
    for (int field = 0; field < 70; field++) {
      rig.run(1);
      if (rig.events(PIC_V).size() > digests.size()) {
        digests.add(luminanceDigest(pixels, rig.probe.outputWindow()));
      }
    }
    assertThat(stream.length).isGreaterThan(47_104);
    assertThat(digests).isEqualTo(Files.readAllLines(Fixtures.path("chip/" + clip + ".md5")));
    assertThat(rig.events(ERR)).isEmpty();
    assertThat(rig.broken).isSubsetOf(Rule.BORDER_CHROMINANCE);
  }

  @Test
  void searchesBlankedAndThenStops() {
    start(TvStandard.PAL, "pal");
    rig.command(Command.SetInterruptMask, 0x0D03);
    rig.host.setBlank(true);
    rig.host.play();
    rig.until(() -> !rig.events(PIC_V).isEmpty());
    rig.host.setBlank(false);
    for (int seek : new int[] {20_000, 3000, 30_000}) {
      int before = scans;
      rig.host.scan();
      rig.until(() -> scans > before).flush(0);
      sent = seek;
      announced = seek;
      assertThat(rig.run(2).showing()).startsWith("I");
    }
    rig.host.reset();
    rig.host.setBlank(false);
    assertThat(rig.run(2).showing()).isEqualTo("blank");
    sent = 0;
    announced = 0;
    rig.play(new byte[0]).untilShown("I0");
    assertThat(rig.probe.outputWindow().height()).isEqualTo(288);
    assertThat(rig.events(ERR)).isEmpty();
  }

  private void start(TvStandard tv, String clip) {
    stream = Fixtures.bytes("chip/" + clip + ".m1v");
    rig.write(CMEM_control, 0x43, 0);
    rig.write(CMEM_dmactrl, 0);
    rig.write(HOST_scr2, 0x1DE0);
    rig.write(DRAM_refcnt, 0x136);
    rig.write(VID_control, 0x0E);
    rig.write(VID_regdata, 1);
    rig.host.writeHmem(10, 1);
    rig.write(CPU_imem, new int[1024]);
    rig.write(CPU_tmem, new int[128]);
    for (int word = 0; word < 0x40000; word++) {
      rig.setDram(word, 0);
    }
    rig.write(CPU_pc, 0);
    rig.host.writeHmem(15, 0xFFFF);
    rig.write(CPU_control, 1);
    assertThat(rig.host.readHmem(15)).isZero();
    rig.write(HOST_control, 0x81);
    rig.write(CMEM_dmactrl, 4);
    rig.host.setThreshold(8192);
    rig.command(Command.SetBorder, 0, 0, 0x11, 0x1111);
    rig.tv(tv).sync.setHost(this::serve);
  }

  private void serve() {
    if (!rig.chip.interruptRequest()) {
      return;
    }
    rig.write(HOST_control, 0x81);
    int status = rig.host.readHmem(10);
    scans += SCN.isIn(status) ? 1 : 0;
    while ((status & 0x501) != 0
        && announced < stream.length
        && rig.host.inquireBufferFullness() < 43_008) {
      sendPacket();
    }
    rig.host.writeHmem(10, 0);
  }

  /** An odd packet is announced rounded up, and its last word goes with the next. */
  private void sendPacket() {
    int end = Math.min(announced + 2301, stream.length);
    int length = (end - announced + 1) & ~1;
    if (packeted) {
      rig.host.newPacket(length, Driver.NO_PTS);
    }
    announced += length;
    int stop = announced >= stream.length ? announced : end & ~1;
    while (sent < stop) {
      assertThat(rig.chip.cflevel()).isTrue();
      for (int burst = 0; burst < 10 && sent < stop; burst++, sent += 2) {
        int low = sent + 1 < stream.length ? stream[sent + 1] & 0xFF : 0;
        rig.chip.write(HostBus.CMEM, (stream[sent] << 8) | low);
      }
    }
  }

  private static String luminanceDigest(int[] pixels, OutputWindow window)
      throws NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("MD5");
    for (int y = 0; y < window.height(); y++) {
      for (int x = 0; x < window.width(); x += 2) {
        digest.update((byte) (pixels[864 * (window.top() + y) + window.left() + x] >> 8));
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
