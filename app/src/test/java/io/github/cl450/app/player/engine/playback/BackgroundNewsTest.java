package io.github.cl450.app.player.engine.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.github.cl450.mpeg.Loss;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the deck learns of a track while it plays. */
class BackgroundNewsTest {
  @Test
  void aLossThatIsFoundBeforeAKnownOneIsNews() {
    LossNews news = new LossNews();
    assertThat(news.in(List.of(lost(90, 1)))).containsExactly(lost(90, 1));
    assertThat(news.in(List.of(lost(5, 2), lost(90, 1)))).containsExactly(lost(5, 2));
    assertThat(news.in(List.of(lost(4, 6), lost(90, 1)))).isEmpty();
  }

  @Test
  void aSurveyGivesWhateverEndedIt() {
    for (Error fault : List.of(new StackOverflowError(), new OutOfMemoryError())) {
      Survey<String> survey =
          Survey.start(
              () -> {
                throw fault;
              });
      assertTimeoutPreemptively(
          Duration.ofSeconds(60),
          () -> {
            while (!survey.isDone()) {
              Thread.sleep(1);
            }
          });
      assertThatThrownBy(survey::result).isInstanceOf(IOException.class).hasCause(fault);
    }
  }

  private static Loss lost(long first, long count) {
    return new Loss(Loss.Cause.UNREADABLE, 0, first, count, -1);
  }
}
