package io.github.cl450.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.board.Feeder;
import io.github.cl450.chip.board.SyncGenerator;
import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an emulator relies on besides the datasheet. */
class EmbeddingTest {

  @Test
  void twoChipsDoNotDisturbEachOther() {
    Rig alone = Rig.booted(Interrupt.values()).play(Fixtures.bytes("chip/ntsc.m1v")).run(20);
    Rig first = Rig.booted(Interrupt.values()).play(Fixtures.bytes("chip/ntsc.m1v"));
    Rig second = Rig.booted().tv(TvStandard.PAL).play(Fixtures.bytes("chip/pal.m1v"));
    while (first.sync.field() < 20) {
      first.lines(1);
      second.lines(1);
    }
    assertThat(first.interrupts).isEqualTo(alone.interrupts).isNotEmpty();
    assertThat(Arrays.deepEquals(first.capture(), alone.capture())).isTrue();
    assertThat(second.shown()).startsWith("I0 B1");
  }

  @Test
  void playingAllocatesNothing() {
    Cl450 chip = new Cl450();
    chip.setFieldBuffer(new int[858 * 262], 858);
    Driver driver = new Driver(chip);
    Feeder feeder = new Feeder(chip, Feeder.Transfer.PROGRAMMED);
    SyncGenerator sync = new SyncGenerator(chip, TvStandard.NTSC);
    byte[] group = Clip.of("S O I2+5000 B0+999 B1 P5+2000 B3 B4");
    sync.setHost(
        () -> {
          if (driver.acknowledgeInterrupt() != 0) {
            while (feeder.feed()) {
              feeder.queue(group, 0, group.length, Driver.NO_PTS);
            }
          }
        });
    driver.boot();
    driver.setInterruptMask(Interrupt.values());
    driver.play();
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    // The JVM itself allocates now and then, as it links and recompiles.
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 20 && least > 0; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int field = 0; field < 120; field++) {
        sync.runField();
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
    assertThat(chip.probe().shownType()).isNotNull();
    assertThat(chip.probe().bufferFullness()).isGreaterThan(30_000);
  }

  @Test
  void aBurstTakesWhatFitsAndLosesNothing() {
    Rig rig = Rig.booted();
    byte[] bytes = Bytes.noise(3, 50_000);
    rig.host.play();
    assertThat(rig.chip.writeCmem(bytes, 1, 3)).isEqualTo(2);
    assertThat(rig.chip.writeCmem(bytes, 3, 49_997)).isEqualTo(Cl450.BUFFER_BYTES + 32 - 2);
    assertThat(rig.probe.peek(0x5102)).isEqualTo(ByteBuffer.wrap(bytes).getChar(3));
    rig.write(Register.CMEM_control, 1);
    assertThat(rig.chip.writeCmem(bytes, 0, 2)).isZero();
    assertThat(rig.broken).isEmpty();
  }

  @Test
  void aBurstLeavesTheChipAsItsWordsWould() {
    byte[] clip = Fixtures.bytes("chip/ntsc.m1v");
    for (int seed = 0; seed < 12; seed++) {
      Random dice = new Random(seed);
      Rig whole = Rig.booted();
      Rig single = Rig.booted();
      for (int step = 0; step < 60; step++) {
        int action = dice.nextInt(12);
        int announced = dice.nextInt(6000);
        for (Rig rig : List.of(whole, single)) {
          switch (action) {
            case 0, 1 -> rig.host.play();
            case 2 -> rig.host.newPacket(announced, -1);
            case 3 -> rig.write(Register.CMEM_control, announced % 5 == 0 ? 0x22 : 2);
            case 4 -> rig.chip.advance(400L * announced);
            default -> {}
          }
        }
        int length = dice.nextInt(2 << dice.nextInt(14));
        int from = dice.nextInt(clip.length - length);
        int taken = whole.chip.writeCmem(clip, from, length);
        for (int at = from; at < from + taken; at += 2) {
          single.chip.write(HostBus.CMEM, ByteBuffer.wrap(clip).getChar(at));
        }
      }
      assertThat(whole.broken).isEqualTo(single.broken);
      assertThat(whole.chip.saveSnapshot()).isEqualTo(single.chip.saveSnapshot());
    }
  }

  @Test
  void aPeekHasNoSideEffect() {
    Rig rig = new Rig();
    rig.chip.write(HostBus.CMEM, 0x1234);
    int data = Register.CMEM_data.address();
    assertThat(
            IntStream.of(data, data, HostBus.CMEM + 2, HostBus.REGISTERS + 4).map(rig.probe::peek))
        .containsExactly(0x1234, 0x1234, 0, 0);
    assertThat(rig.read(Register.CMEM_status)).isEqualTo(0x110);
    assertThat(rig.broken).isEmpty();
  }

  @Test
  void theShownPicturesPlanesAreTheDecodedOnes() {
    byte[] clip = Fixtures.bytes("chip/pattern.m1v");
    Rig rig = Rig.booted();
    rig.host.setWindow(3, 5, 0, 0);
    assertThat(rig.chip.shownPicture()).isNull();
    ShownPicture picture = rig.play(clip).untilShown("I0").chip.shownPicture();

    byte[] planes = new byte[64 * 48 * 3 / 2];
    picture.cr().copyTo(planes, picture.cb().copyTo(planes, picture.y().copyTo(planes, 0)));
    assertThat(planes).isEqualTo(Arrays.copyOf(Fixtures.bytes("chip/pattern.yuv"), planes.length));
    assertThat(List.of(picture.xOffset(), picture.yOffset())).containsExactly(3, 5);
  }

  @Test
  void aSnapshotIsWrittenOnlyIfItFitsAndStaysWithinItsBound() {
    Rig rig = Rig.booted().play(Clip.of(16 * 197, 48, 4, "S G I0 P3 B1 B2 E")).untilShown("B2");
    byte[] snapshot = rig.chip.saveSnapshot();
    byte[] small = new byte[snapshot.length - 1];
    byte[] large = new byte[rig.chip.maxSnapshotSize()];

    assertThat(rig.chip.saveSnapshot(small)).isEqualTo(rig.chip.saveSnapshot(large));
    assertThat(small).containsOnly(0);
    assertThat(Arrays.mismatch(large, snapshot)).isEqualTo(snapshot.length);
    // All has its full size but the coded picture.
    assertThat(large.length - snapshot.length - (544 << 10)).isBetween(-4096, 1024);
  }

  @Test
  void impossibleArgumentsAreRefused() {
    Cl450 chip = new Cl450();
    assertThatThrownBy(() -> chip.advance(-1)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> chip.setFieldBuffer(new int[1], 0))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> chip.readLine(new int[4], 1, 4))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> new Driver(chip).play()).hasMessageContaining("boot it first");
  }

  @ParameterizedTest
  @CsvSource({"NTSC,60,40040000", "PAL,50,40000000"})
  void theSyncGeneratorKeepsTheStandardsRate(TvStandard tv, int fields, long ticks) {
    assertThat(Rig.booted().tv(tv).run(fields).probe.scr()).isEqualTo(ticks / 444);
  }

  @Test
  void theExampleInTheDocsCompilesAndRuns(@TempDir Path folder) throws Exception {
    String page = Files.readString(Fixtures.root().resolve("docs/emulator.md"));
    int start = page.indexOf("```java") + "```java".length();
    Path source =
        Files.writeString(
            folder.resolve("Machine.java"), page.substring(start, page.indexOf("```", start)));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();
    Path picture = folder.resolve("screen.png");
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Path clip =
          Files.write(
              folder.resolve("clip.m1v"), Clip.of(352, 240, 4, "S G I0+40000 P2+40000 B1 E"));
      loader
          .loadClass("Machine")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[] {clip.toString(), picture.toString()});
    }
    assertThat(ImageIO.read(picture.toFile()).getRGB(400, 130) & 0xFFFFFF)
        .isEqualTo(0x010101 * Math.round((Clip.grey(2) - 16) * 255f / 219));
  }
}
