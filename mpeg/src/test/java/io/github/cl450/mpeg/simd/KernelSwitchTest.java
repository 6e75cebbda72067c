package io.github.cl450.mpeg.simd;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.testing.Clapper;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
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
  @BeforeEach
  void restore() throws InterruptedException {
    for (Thread thread : warmUps()) {
      thread.interrupt();
      thread.join();
    }
    System.setProperty(VectorModule.PROPERTY, modeBefore);
  }

  @Test
  @Timeout(120)
  void changesOverOnceThereIsEnoughWorkAndTheTwinIsFaster() throws InterruptedException {
    Race race = new Race("auto", "plain");
    assertThat(race.forWork(99)).isEqualTo("plain");
    assertThat(warmUps()).isEmpty();
    while (race.forWork(1).equals("plain")) {
      Thread.sleep(5);
    }
    assertThat(race.forWork(1)).isEqualTo("vector");
  }

  @Test
  void closingAReaderLeavesAWarmUpRunning() throws IOException {
    new Race("auto", "vector").forWork(100);
    MpegReader.open(Clapper.whole()).close();
    assertThat(warmUps()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "vector"})
  void obeysTheProperty(String mode) {
    assertThat(new Race(mode, mode).forWork(1)).isEqualTo(mode);
    assertThat(VectorModule.describe()).startsWith(mode);
  }

  private static List<Thread> warmUps() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("cl450-warm-up"))
        .toList();
  }
}
