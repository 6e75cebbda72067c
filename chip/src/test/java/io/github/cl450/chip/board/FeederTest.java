package io.github.cl450.chip.board;

import static io.github.cl450.chip.Interrupt.END_D;
import static io.github.cl450.chip.Interrupt.ERR;
import static io.github.cl450.chip.Interrupt.RDY;
import static io.github.cl450.chip.Interrupt.UND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Packets of any length reach the chip whole, each stamp with its picture (section 13.5.5). */
class FeederTest {

  @Property(tries = 30, seed = "450")
  void oddPiecesKeepTheirStamps(
      @ForAll long seed, @ForAll Feeder.Transfer transfer, @ForAll boolean endCode) {
    Random random = new Random(seed);
    Rig rig = Rig.booted(RDY, UND, ERR, END_D);
    Feeder feeder = new Feeder(rig.chip, transfer);
    feeder.queue(Clip.of("S G"), 0, 20, Driver.NO_PTS);
    for (int i = 0; i < 14; i++) {
      // Each piece begins with its start code, so an odd one before it puts that astride a word.
      byte[] picture = Clip.of("I" + i + "+" + (1100 + random.nextInt(8000)));
      byte[] piece = Arrays.copyOf(picture, picture.length + random.nextInt(2));
      feeder.queue(piece, 0, piece.length, stamp(i));
    }
    feeder.queue(Clip.of("E"), 0, endCode ? 4 : 0, Driver.NO_PTS);
    feeder.end();
    rig.handler = status -> feeder.feed();
    rig.host.writeScr(0);
    rig.host.play();
    for (int i = 0; i < 14; i++) {
      assertThat(rig.untilShown("I" + i).probe.shownPts()).isEqualTo(stamp(i));
    }
    assertThat(feeder.isFinished()).isTrue();
    assertThat(rig.run(4).events(END_D)).hasSize(1);
    assertThat(rig.events(ERR)).isEmpty();
    assertThat(rig.broken).isEmpty();
  }

  @Example
  void tinyPiecesDoNotOverflowTheCommandFifo() {
    Rig rig = Rig.booted(RDY, UND);
    Feeder feeder = new Feeder(rig.chip, Feeder.Transfer.DMA);
    byte[] clip = Clip.of("S G I0+30000 P1+30000 E");
    for (int at = 0; at < clip.length; at += 7) {
      feeder.queue(clip, at, Math.min(7, clip.length - at), Driver.NO_PTS);
    }
    feeder.end();
    assertThatThrownBy(() -> feeder.queue(clip, 0, 1, 0)).isInstanceOf(IllegalStateException.class);
    rig.handler = status -> feeder.feed();
    rig.host.play();
    assertThat(rig.run(12).shown()).isEqualTo("I0 P1");
    assertThat(rig.broken).isEmpty();
  }

  /** Unevenly spaced, so that no synthesised stamp can pass for one. */
  private static long stamp(int picture) {
    return 9000L + 3003L * picture + (long) picture * picture;
  }
}
