package io.github.cl450.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.board.Feeder;
import io.github.cl450.chip.board.SyncGenerator;
import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import io.github.cl450.mpeg.testing.Fixtures;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
        .isEqualTo(0x010101 * Clip.grey(2));
  }
}
