package io.github.cl450.chip;

import static io.github.cl450.chip.Interrupt.PIC_D;
import static io.github.cl450.chip.Interrupt.PIC_V;
import static io.github.cl450.chip.Register.CMEM_data;
import static io.github.cl450.chip.Register.CPU_iaddr;
import static io.github.cl450.chip.Register.CPU_imem;
import static io.github.cl450.chip.Register.CPU_taddr;
import static io.github.cl450.chip.Register.DRAM_refcnt;
import static io.github.cl450.chip.Register.HOST_scr0;
import static io.github.cl450.chip.Register.HOST_scr1;
import static io.github.cl450.chip.Register.HOST_scr2;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A chip that is restored goes on as the one that was saved. */
class ResumptionTest {
  /** Eight rows of the fixtures' pictures, which are 160 wide. */
  private static final int STRIP_WORDS = 640;

  @ParameterizedTest
  @CsvSource({
    "Play,S G I0 P3 B1 B2 L I6 B4 B5 E",
    "Play,S G I2 B0! B1 P3! X P4 I5 E",
    "SlowMotion,S G I0 P2 B1 E",
    "Scan,S G I0 P1 G I2 E",
    "DisplayStill,S G I0 I1! I2 I3 I4 E"
  })
  void fromAnyPartOfAFilm(Command command, String words) throws MpegException {
    for (int lines : new int[] {9, 700, 1400}) {
      byte[] clip = Clip.of(32, 32, 3, words);
      Rig rig = Rig.booted(Interrupt.values());
      rig.host.writeScr(0);
      rig.host.newPacket(clip.length, 6000);
      rig.command(command, 2);
      assertResumes(rig.feed(clip).lines(lines), chip -> chip.run(14));
    }
  }

  @Test
  void fromUnderflowInALongPicture() throws MpegException {
    byte[] clip = Clip.of("S G I0 P1+70000 E");
    Rig rig = Rig.booted(PIC_D, PIC_V).play(Arrays.copyOf(clip, 69_000)).run(16);
    assertResumes(rig, chip -> chip.feed(Bytes.from(clip, 69_000)).untilShown("P1"));
  }

  @Test
  void onALineOfAPicture() throws MpegException {
    Rig rig = Rig.playing("S G I0 E").untilShown("I0").lines(130);
    assertResumes(rig, chip -> chip.chip.advance(1));
  }

  @Test
  void withEveryCounterAtItsEnd() throws MpegException {
    Rig rig = new Rig();
    rig.pour(15);
    IntStream.range(0, 15).forEach(i -> rig.read(CMEM_data));
    rig.pour(16);
    rig.write(CPU_iaddr, 1023);
    rig.write(CPU_imem, 0x1234);
    rig.write(CPU_iaddr, 1023);
    rig.write(CPU_taddr, 127);
    rig.write(DRAM_refcnt, 0xFFF);
    rig.write(HOST_scr2, 0x1007);
    rig.write(HOST_scr1, 0x7FFF);
    rig.write(HOST_scr0, 0x7FFE);
    rig.chip.advance(1023);
    assertResumes(rig, chip -> chip.chip.advance(1));
    assertThat(rig.probe.scr()).isZero();
  }

  /** The two formats of each fixture were saved from the same run. */
  @ParameterizedTest
  @CsvSource({"playing,TWO_BANKS,6", "one-bank,ONE_BANK,9", "full,TWO_BANKS,12"})
  void fromEitherFormat(String name, DramSize size, int fields) throws IOException {
    Rig first = released("v1-" + name, size);
    Rig second = released("v2-" + name, size);
    assertThat(shown(first)).isEqualTo(shown(second));
    assertThat(places(first)).hasSameElementsAs(places(second));
    assertThat(outputs(first.run(fields))).isEqualTo(outputs(second.run(fields)));
    assertThat(shown(first)).isEqualTo(shown(second));
    assertThat(Files.readAllLines(Fixtures.path("snapshot/v1-" + name + ".out")))
        .filteredOn(line -> line.startsWith("field"))
        .map(line -> line.substring(line.lastIndexOf(' ') + 1))
        .startsWith(first.fields.toArray(String[]::new));
  }

  @Test
  void fromFormat2WithMoreOfAPictureThanThereIsNowRoomFor() throws IOException {
    Rig rig = released("v2-stuffed", DramSize.TWO_BANKS);
    byte[] snapshot = rig.chip.saveSnapshot();
    assertThat(rig.chip.maxSnapshotSize() - snapshot.length).isBetween(0, 4096);
    rig.chip.restoreSnapshot(snapshot);
    assertThat(rig.feed(Clip.of("S G I0 P1 E")).untilShown("P1").shown()).isEqualTo("I0 P1");
  }

  private static Rig released(String name, DramSize size) throws IOException {
    Rig rig = new Rig(size);
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(Fixtures.path("snapshot/" + name + ".snap.gz")))) {
      rig.sync.restoreSnapshot(in.readAllBytes());
    }
    return rig;
  }

  private static List<Integer> shown(Rig rig) {
    return strip(rig, rig.probe.dram(0xB9));
  }

  private static List<List<Integer>> places(Rig rig) {
    return IntStream.range(0, 3).mapToObj(k -> strip(rig, 0x8480 + k * STRIP_WORDS)).toList();
  }

  private static List<Integer> strip(Rig rig, int first) {
    return IntStream.range(first, first + STRIP_WORDS).mapToObj(rig.probe::dram).toList();
  }

  private static void assertResumes(Rig saved, Consumer<Rig> future) throws MpegException {
    Rig restored = new Rig();
    restored.sync.restoreSnapshot(saved.sync.saveSnapshot());
    Stream.of(saved.fields, saved.interrupts, saved.broken, saved.skipped).forEach(List::clear);
    future.accept(saved);
    future.accept(restored);
    assertThat(outputs(restored)).isEqualTo(outputs(saved));
  }

  private static List<Object> outputs(Rig rig) {
    int[] line = new int[858];
    rig.chip.readLine(line, 0, line.length);
    return List.of(
        Arrays.toString(line),
        rig.probe.bufferFullness(),
        rig.fields,
        rig.interrupts,
        rig.broken,
        rig.skipped,
        rig.probe.shownPts(),
        rig.probe.outputWindow(),
        Stream.of(Register.values()).map(rig.probe::register).toList());
  }
}
