package io.github.cl450.chip.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.chip.CommandState;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** In the clip, picture N has luminance 16 + 2N, and every twelfth is an I-picture. */
class PlaybackTest {
  private static final long FIELD_US = 20_000;
  private static final long PICTURE_US = 40_000;

  private PlayingBoard board;
  private Playback playback;
  private long clockUs;

  @BeforeEach
  void boot() throws IOException {
    boot(Feeder.Transfer.PROGRAMMED);
  }

  @AfterEach
  void noRuleWasBroken() {
    assertThat(board.broken).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Feeder.Transfer.class)
  void showsEveryPictureInOrderAndFinishes(Feeder.Transfer transfer) throws IOException {
    boot(transfer);
    assertThat(run(220).stream().filter(n -> n >= 0).distinct())
        .containsExactlyElementsOf(IntStream.range(0, 100).boxed().toList());
    assertThat(playback.isFinished()).isTrue();
  }

  @Test
  void pauseHoldsAPictureAndPlayGoesOnFromIt() throws IOException {
    run(30);
    playback.pause();
    int held = last(6);
    long pausedUs = Playback.timeUs(board.chip.probe().shownPts());
    assertThat(run(50)).containsOnly(held);
    clockUs = pausedUs;
    playback.setClock(clockUs);
    playback.play();
    assertThat(run(10).stream().distinct()).startsWith(held, held + 1, held + 2, held + 3);
  }

  @Test
  void eachStepShowsTheNextPicture() throws IOException {
    run(30);
    playback.pause();
    int held = last(6);
    for (int step = 1; step <= 15; step++) {
      playback.singleStep();
      assertThat(last(8)).isEqualTo(held + step);
    }
  }

  @Test
  void slowMotionShowsEachPictureSoManyTimesLonger() throws IOException {
    run(30);
    playback.slowMotion(5);
    run(20);
    List<Integer> shown = run(100);
    assertThat(Collections.frequency(shown, shown.get(50))).isEqualTo(10);
    assertThat(shown.get(90) - shown.get(0)).isEqualTo(9);
    assertThatThrownBy(() -> playback.slowMotion(9)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void seekInPauseShowsTheIPictureBefore() throws IOException {
    run(10);
    playback.pause();
    for (int picture : new int[] {65, 13, 99, 30, 1}) {
      long reachedUs = playback.seek(picture * PICTURE_US + FIELD_US);
      assertThat(playback.isSeeking()).isTrue();
      assertThat(last(12)).isEqualTo(picture / 12 * 12);
      assertThat(reachedUs).isCloseTo((picture - picture % 12) * PICTURE_US, within(FIELD_US));
      assertThat(playback.isSeeking()).isFalse();
      assertThat(board.chip.probe().commandState()).isEqualTo(CommandState.PAUSE);
    }
  }

  @Test
  void stampsCountOnFromAScannedPicture() throws IOException {
    playback.pause();
    long reachedUs = playback.seek(50 * PICTURE_US);
    run(12);
    playback.singleStep();
    run(8);
    playback.singleStep();
    assertThat(last(8)).isEqualTo(49);
    assertThat(Playback.timeUs(board.chip.probe().shownPts()))
        .isCloseTo(reachedUs + PICTURE_US, within(20L));
  }

  @Test
  void seekWhilePlayingGoesOnFromThereEvenAfterTheEnd() throws IOException {
    run(220);
    clockUs = playback.seek(50 * PICTURE_US) - Playback.LEAD_US;
    assertThat(playback.isFinished()).isFalse();
    assertThat(run(20).stream().distinct()).containsSequence(48, 49, 50, 51);
  }

  @Test
  void pausedSeekAfterTheEndShowsItsPicture() throws IOException {
    run(220);
    playback.pause();
    playback.seek(30 * PICTURE_US);
    run(12);
    assertThat(run(20)).containsOnly(24);
  }

  @Test
  void timesBeforeTheStartSurviveTheCounter() {
    playback.setClock(-Playback.LEAD_US);
    assertThat(Playback.timeUs(board.chip.probe().scr())).isEqualTo(-Playback.LEAD_US);
  }

  private void boot(Feeder.Transfer transfer) throws IOException {
    board =
        new PlayingBoard(
            MpegFile.open(Fixtures.bytes("sync/count.mpg")).tracks().get(0),
            TvStandard.PAL,
            transfer);
    playback = board.playback;
    clockUs = -Playback.LEAD_US;
  }

  /** Gives the number of the picture in each field; negative for none. */
  private List<Integer> run(int fields) throws IOException {
    List<Integer> shown = new ArrayList<>();
    for (int i = 0; i < fields; i++, clockUs += FIELD_US) {
      playback.setClock(clockUs);
      shown.add(Math.floorDiv(board.runField() - 16, 2));
    }
    return shown;
  }

  private int last(int fields) throws IOException {
    return run(fields).get(fields - 1);
  }
}
