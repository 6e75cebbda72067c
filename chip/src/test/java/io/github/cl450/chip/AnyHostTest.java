package io.github.cl450.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.RandomHost;
import io.github.cl450.chip.testing.Rig;
import io.github.cl450.mpeg.MpegException;
import java.time.Duration;
import java.util.Arrays;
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
