package io.github.cl450.mpeg.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelSwitchTest {
  private final String modeBefore = System.getProperty(VectorModule.PROPERTY, "");

  /** Its "kernels" are names; the one that is to lose sleeps through its exercise. */
  private static final class Race extends KernelSwitch<String> {
    private final String loser;

    Race(String mode, String loser) {
      super(setMode(mode), 100);
      this.loser = loser;
    }

    private static String setMode(String mode) {
      System.setProperty(VectorModule.PROPERTY, mode);
      return "plain";
    }

    @Override
    protected String twin(Module vectorModule) {
      return "vector";
    }

    @Override
    protected Exercise exercise(String kernel) {
      return empty -> LockSupport.parkNanos(!empty && kernel.equals(loser) ? 20_000_000 : 0);
    }
  }

  @AfterEach
  void restore() {
    KernelSwitch.endWarmUps();
    System.setProperty(VectorModule.PROPERTY, modeBefore);
  }

  @Test
  @Timeout(120)
  void changesOverOnceThereIsEnoughWorkAndTheTwinIsFaster() throws InterruptedException {
    KernelSwitch.endWarmUps();
    Race race = new Race("auto", "plain");
    assertThat(race.forWork(99)).isEqualTo("plain");
    assertThat(isWarming()).isFalse();
    while (race.forWork(1).equals("plain")) {
      Thread.sleep(5);
    }
    assertThat(race.forWork(1)).isEqualTo("vector");
  }

  @Test
  void aWarmUpThatIsEndedLeavesNoThread() {
    Race race = new Race("auto", "vector");
    assertThat(race.forWork(100)).isEqualTo("plain");
    assertThat(isWarming()).isTrue();
    KernelSwitch.endWarmUps();
    assertThat(isWarming()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "vector"})
  void obeysTheProperty(String mode) {
    assertThat(new Race(mode, mode).forWork(1)).isEqualTo(mode);
    assertThat(VectorModule.describe()).startsWith(mode);
  }

  private static boolean isWarming() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("cl450-warm-up"));
  }
}
