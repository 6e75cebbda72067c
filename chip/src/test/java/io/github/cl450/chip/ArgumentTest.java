package io.github.cl450.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import org.junit.jupiter.api.Test;

/** A caller's mistake gives what the Javadoc says. */
class ArgumentTest {
  @Test
  void aWindowNeedsASizeThatAHeaderCanHold() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OutputWindow.automatic(0, 240, TvStandard.NTSC));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OutputWindow.automatic(352, 4096, TvStandard.NTSC));
    assertThat(OutputWindow.automatic(4095, 4095, TvStandard.PAL).width()).isEqualTo(704);
  }

  @Test
  void theProbeKeepsWithinItsMemories() {
    Probe probe = new Cl450().probe();
    assertThatIndexOutOfBoundsException().isThrownBy(() -> probe.hmem(16));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> probe.imem(512));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> probe.imem(Integer.MIN_VALUE));
    assertThat(probe.dram(-1)).isEqualTo(0xFFFF);
  }
}
