package io.github.cl450.app.player.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.app.player.engine.playback.Deck;
import io.github.cl450.app.player.engine.playback.Motion;
import io.github.cl450.app.player.engine.playback.Move;
import io.github.cl450.app.player.engine.playback.Route;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The clip is 100 pictures of 40 ms that show their own numbers. */
class TransportTest {
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @EnumSource(names = {"CHIP", "DIRECT"})
  @interface BothDecoders {}

  private static PlayerRig play(Route route) {
    return new PlayerRig(true).open("sync/count.mpg", route);
  }

  @BothDecoders
  void showsEveryPictureAndThenRests(Route route) {
    PlayerRig rig = play(route);
    rig.run(4000);
    assertThat(rig.status().motion()).isEqualTo(Motion.PLAYING);
    rig.run(400);
    assertThat(rig.shown.stream().distinct())
        .containsExactlyElementsOf(IntStream.range(0, 100).boxed().toList());
    assertThat(rig.status().deck().throughChip()).isEqualTo(route == Route.CHIP);
    assertThat(rig.status().motion()).isEqualTo(Motion.ENDED);
    assertThat(rig.status().dropped()).isZero();
    assertThat(rig.player.tick()).isEqualTo(Deck.IDLE);
    assertThat(rig.view().aspectRatio()).isCloseTo(4 / 3.0, within(0.001));
  }

  @BothDecoders
  void picturesFollowTheSoundCardAndNotTheWall(Route route) {
    for (double speed : new double[] {0.93, 1.07}) {
      PlayerRig rig = play(route);
      rig.cardSpeed = speed;
      rig.run(500);
      for (int i = 0; i < 30; i++) {
        rig.run(100);
        double heardMs = (double) rig.heardFrames / 48 - 100;
        assertThat(rig.picture() * 40 + 20.0).isCloseTo(heardMs, within(70.0));
      }
    }
  }

  @BothDecoders
  void pauseIsSilentAndLosesNoPicture(Route route) {
    PlayerRig rig = play(route);
    rig.run(1000);
    rig.player.toggle();
    int held = rig.picture();
    long heard = rig.heardFrames;
    assertThat(rig.player.tick()).isEqualTo(Deck.IDLE);
    rig.run(5000);
    assertThat(rig.heardFrames).isEqualTo(heard);
    assertThat(rig.status().positionUs() / 40_000).isEqualTo(held);
    rig.shown.clear();
    rig.player.toggle();
    rig.run(300);
    assertThat(rig.shown).startsWith(held + 1, held + 2, held + 3, held + 4);
  }

  @BothDecoders
  void seeksAndStepsToTheVeryPicture(Route route) {
    PlayerRig rig = play(route);
    rig.player.toggle();
    for (int picture : new int[] {50, 11, 96, 24, 0}) {
      rig.player.deck().seek(picture * 40_000L + 10_000, true);
      rig.player.tick();
      assertThat(rig.picture()).isEqualTo(picture);
      rig.player.deck().move(Move.STEP);
      assertThat(rig.picture()).isEqualTo(picture + 1);
      rig.player.deck().move(Move.STEP_BACK);
      assertThat(rig.picture()).isEqualTo(picture);
    }
    rig.player.deck().seek(2_300_000, false);
    rig.player.tick();
    assertThat(rig.picture()).isEqualTo(48);
    rig.player.seekBy(60_000_000);
    rig.player.deck().move(Move.STEP);
    assertThat(rig.picture()).isEqualTo(99);
    assertThat(rig.status().motion()).isEqualTo(Motion.PAUSED);
  }

  @BothDecoders
  void slowMotionIsSlowAndSilent(Route route) {
    PlayerRig rig = play(route);
    rig.run(500);
    rig.player.deck().play(4);
    int from = rig.picture();
    long heard = rig.heardFrames;
    rig.run(3200);
    assertThat(rig.picture() - from).isCloseTo(20, within(1));
    assertThat(rig.heardFrames).isEqualTo(heard);
    rig.player.deck().play(1);
    rig.run(400);
    assertThat(rig.picture() - from).isCloseTo(30, within(2));
  }

  @BothDecoders
  void scanShowsIPicturesAndStopsAtTheStart(Route route) {
    PlayerRig rig = play(route);
    rig.run(300);
    rig.player.deck().move(Move.SCAN_FORWARD);
    rig.shown.clear();
    rig.run(350);
    assertThat(rig.shown).hasSize(3).isSorted().doesNotHaveDuplicates().allMatch(n -> n % 12 == 0);
    rig.player.deck().move(Move.SCAN_BACK);
    rig.run(1000);
    assertThat(rig.picture()).isZero();
    assertThat(rig.status().motion()).isEqualTo(Motion.PAUSED);
  }

  @BothDecoders
  void loops(Route route) {
    PlayerRig rig = play(route);
    rig.player.setLoop(true);
    rig.run(9000);
    assertThat(rig.shown.stream().filter(n -> n == 50)).hasSize(2);
    assertThat(rig.picture()).isBetween(15, 25);
    assertThat(rig.status().dropped()).isZero();
  }

  @BothDecoders
  void countsThePicturesThatTheWindowMisses(Route route) {
    PlayerRig rig = play(route);
    rig.run(1000);
    int before = rig.picture();
    rig.watching = false;
    rig.run(400);
    assertThat(rig.status().dropped()).isEqualTo(rig.picture() - before - 1).isPositive();
  }
}
