package io.github.cl450.app.player.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.app.io.Wish;
import io.github.cl450.app.player.engine.playback.Motion;
import io.github.cl450.app.player.engine.playback.Route;
import io.github.cl450.mpeg.testing.Clapper;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Films on standard input that are longer than a pipe's window. */
class PipedPlayerTest {
  private final InputStream standard = System.in;
  private final PlayerRig rig = new PlayerRig(true);

  @AfterEach
  void restore() {
    System.setIn(standard);
  }

  @ParameterizedTest
  @EnumSource(names = {"CHIP", "DIRECT"})
  void picturesGoOnThroughSilenceAndThePipeIsNotDrained(Route route) {
    byte[] film = Clapper.bulky(picture -> true, frame -> frame < 40 || frame >= 625);
    ByteArrayInputStream pipe = play(film, route);
    rig.run(5000);
    assertThat(rig.status().message()).isNull();
    assertThat(pipe.available()).isGreaterThan(film.length / 2);
    rig.run(9000);
    rig.peak = 0;
    rig.run(2000);
    assertThat(rig.peak).isGreaterThan(10_000);
    endsWell();
    assertThat(rig.shown.size()).isCloseTo(500, within(3));
  }

  @ParameterizedTest
  @EnumSource(names = {"CHIP", "DIRECT"})
  void soundGoesOnAfterThePictures(Route route) {
    play(Clapper.bulky(picture -> picture < 25, frame -> true), route);
    rig.run(16_000);
    rig.peak = 0;
    endsWell();
    assertThat(rig.peak).isGreaterThan(10_000);
  }

  private ByteArrayInputStream play(byte[] film, Route route) {
    ByteArrayInputStream pipe = new ByteArrayInputStream(film);
    System.setIn(pipe);
    rig.player.deck().setRoute(route);
    rig.player.open(new Request(null, new Wish(0, 0, -1, -1)));
    return pipe;
  }

  private void endsWell() {
    rig.run(5000);
    assertThat(rig.status().message()).isNull();
    assertThat(rig.status().motion()).isEqualTo(Motion.ENDED);
    assertThat(rig.status().positionUs()).isCloseTo(20_000_000, within(300_000L));
  }
}
