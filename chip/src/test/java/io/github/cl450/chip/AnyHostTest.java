package io.github.cl450.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.RandomHost;
import io.github.cl450.chip.testing.Rig;
import io.github.cl450.mpeg.MpegException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** What holds whatever a host does at the pins. */
class AnyHostTest {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  @Property(tries = 25, seed = "450", shrinking = ShrinkingMode.OFF)
  void nothingThrowsOrHangs(@ForAll long seed) {
    Cl450 chip = new Cl450();
    RandomHost host = new RandomHost(seed);
    host.attach(chip);
    host.start();
    assertTimeoutPreemptively(PATIENCE, () -> host.act(200));
    Rig rig = new Rig();
    assertTimeoutPreemptively(PATIENCE, () -> rig.chip.restoreSnapshot(chip.saveSnapshot()));
    rig.chip.reset();
    rig.host.boot();
    assertThat(rig.play(Clip.of("S G I0 P1 E")).run(9).shown()).isEqualTo("I0 P1");
  }

  @Property(tries = 25, seed = "451", shrinking = ShrinkingMode.OFF)
  void aSnapshotResumesIdentically(@ForAll long seed) throws MpegException {
    Cl450 original = new Cl450();
    RandomHost host = new RandomHost(seed);
    StringBuilder expected = host.attach(original);
    host.start();
    host.act(new Random(seed).nextInt(80));

    Cl450 copy = Rig.playing("S G I0 P3 B1 B2").run(7).chip;
    copy.restoreSnapshot(original.saveSnapshot());
    expected.setLength(0);
    StringBuilder resumed = host.attach(copy);
    host.act(80);
    assertThat(resumed.toString()).isEqualTo(expected.toString());
    assertThat(Arrays.mismatch(copy.saveSnapshot(), original.saveSnapshot())).isEqualTo(-1);
  }

  @Property(tries = 25, seed = "452", shrinking = ShrinkingMode.OFF)
  void howTimeIsCutChangesNothing(@ForAll long seed) {
    RandomHost host = new RandomHost(seed);
    StringBuilder whole = host.attach(new Cl450());
    StringBuilder cut = host.attach(new Cl450());
    host.cutTime();
    host.start();
    host.act(150);
    assertThat(cut.toString()).isEqualTo(whole.toString());
  }

  @Property(tries = 10, seed = "453", shrinking = ShrinkingMode.OFF)
  void noOutputChangesDuringTheQuietTicks(@ForAll long seed) {
    Cl450 chip = new Cl450();
    RandomHost host = new RandomHost(seed);
    host.attach(chip);
    host.start();
    for (int i = 0; i < 150; i++) {
      host.act(1);
      outputsChangeAfterTheQuietTicks(chip);
    }
  }

  @Example
  void theQuietTicksEndWhenTheDecoderInterrupts() {
    Rig rig = Rig.playing("S G I0 P1 E", Interrupt.PIC_D).lines(4);
    int changes = 0;
    for (int i = 0; i < 2000; i++) {
      rig.lines(i % 2).host.acknowledgeInterrupt();
      changes += outputsChangeAfterTheQuietTicks(rig.chip) ? 1 : 0;
    }
    assertThat(changes).isPositive();
  }

  private static boolean outputsChangeAfterTheQuietTicks(Cl450 chip) {
    List<Boolean> before = outputs(chip);
    chip.advance(chip.quietTicks() - 1);
    assertThat(outputs(chip)).isEqualTo(before);
    chip.advance(1);
    return !outputs(chip).equals(before);
  }

  private static List<Boolean> outputs(Cl450 chip) {
    return List.of(chip.interruptRequest(), chip.cflevel(), chip.dmaRequest());
  }

  @Example
  void theRandomHostGetsPicturesOfEveryType() {
    StringBuilder all = new StringBuilder();
    for (int seed = 0; seed < 10; seed++) {
      RandomHost host = new RandomHost(seed);
      StringBuilder log = host.attach(new Cl450());
      host.start();
      host.act(150);
      all.append(log);
    }
    assertThat(all.toString())
        .contains("shown I", "shown P", "shown B", "Scan at", "DisplayStill at");
  }
}
