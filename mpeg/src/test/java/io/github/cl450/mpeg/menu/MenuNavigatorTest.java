package io.github.cl450.mpeg.menu;

import static io.github.cl450.mpeg.menu.MenuList.FOREVER;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.testing.MenuDiscs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Follows the lists of {@code fixtures/menu/vcd.xml}, and names them as that does. */
class MenuNavigatorTest {
  private static final long SECOND_US = 1_000_000;
  private static final MenuStep MAIN = still(1);
  private static final MenuStep PAGE = still(2);
  private static final MenuStep SLIDE = still(3);
  private static final MenuStep FILM = track(1, -1);
  private static final MenuStep SHORT = track(2, -1);
  private static final MenuStep CLIP = track(3, -1);
  private static final MenuStep END = new MenuStep.Stop(new EndList(0, PlayItem.NOTHING), false);

  private static DiscMenu menu;
  private final MenuNavigator navigator = new MenuNavigator(menu, new Random(1));

  @BeforeAll
  static void read() throws IOException {
    try (MpegFile file = MpegFile.open(MenuDiscs.image("vcd"))) {
      menu = file.menu();
    }
  }

  @Test
  void theFirstListWaitsForAKeyThatItHas() {
    expect(navigator.start(), MAIN, new MenuStep.Wait(FOREVER));
    assertThat(navigator.numbers()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
    assertThat(Stream.of(MenuKey.values()).filter(navigator::accepts))
        .containsExactly(MenuKey.NEXT, MenuKey.DEFAULT);
    assertThat(navigator.select(10)).isNull();
    assertThat(navigator.press(MenuKey.RETURN)).isNull();
    expect(navigator.press(MenuKey.NEXT), PAGE, PAGE, PAGE);
    expect(navigator.press(MenuKey.PREVIOUS), MAIN);
    expect(navigator.press(MenuKey.DEFAULT), FILM, CLIP, END, END);
  }

  @Test
  void aPlayListWaitsAfterEachItemAndThenGoesToItsNextList() {
    MenuStep wait = new MenuStep.Wait(3 * SECOND_US);
    expect(pick(3), SLIDE, wait, PAGE, wait, MAIN);
    expect(pick(3), SLIDE);
    assertThat(navigator.numbers()).isEmpty();
    assertThat(navigator.press(MenuKey.DEFAULT)).isNull();
    expect(navigator.finish(), wait);
    expect(navigator.press(MenuKey.DEFAULT), PAGE);
  }

  @Test
  void aPlayListsItemsCanBeSkipped() {
    pick(1);
    assertThat(navigator.skipItem(false)).isNull();
    expect(navigator.skipItem(true), CLIP);
    assertThat(navigator.skipItem(true)).isNull();
    expect(navigator.skipItem(false), FILM, CLIP);
  }

  @Test
  void playTimesAndAutoPausesReachThePlayer() {
    expect(
        pick(5),
        new MenuStep.Play(new PlayItem(PlayItem.ItemKind.TRACK, 1, -1), FOREVER, 2 * SECOND_US),
        MAIN);
    expect(
        pick(6),
        new MenuStep.Play(new PlayItem(PlayItem.ItemKind.TRACK, 1, 1), 800_000, 0),
        new MenuStep.Wait(70 * SECOND_US));
  }

  @Test
  void aSelectionListLoopsAndThenTimesOut() {
    expect(pick(4), CLIP, CLIP, new MenuStep.Wait(2 * SECOND_US));
    assertThat(navigator.numbers()).containsExactly(20);
    expect(navigator.finish(), SHORT);
  }

  @Test
  void aTimeOutWithoutAListTakesAnySelectionButTheEnd() {
    Set<MenuStep> taken = new HashSet<>();
    for (int i = 0; i < 20; i++) {
      expect(pickOnPage(4), SLIDE, new MenuStep.Wait(SECOND_US));
      taken.add(navigator.finish());
    }
    assertThat(taken).containsExactlyInAnyOrder(MAIN, PAGE);
  }

  @Test
  void aDelayedSelectionWaitsForTheEndOfTheItemButReturnDoesNot() {
    expect(pick(7), track(1, 2), track(1, 2));
    assertThat(navigator.select(1)).isNull();
    assertThat(navigator.hasDelayedSelection()).isTrue();
    expect(navigator.finish(), PAGE);
    pick(7);
    navigator.select(1);
    expect(navigator.press(MenuKey.RETURN), MAIN, new MenuStep.Wait(FOREVER));
  }

  @Test
  void aMultiDefaultFollowsTheChapter() {
    List<MenuStep> targets = List.of(SLIDE, SHORT, PAGE);
    for (int chapter = 0; chapter < 3; chapter++) {
      pick(2);
      navigator.setEntryPoint(chapter);
      expect(navigator.press(MenuKey.DEFAULT), targets.get(chapter));
    }
    expect(pickOnPage(3), track(1, 2));
    assertThat(navigator.numbers()).isEmpty();
    assertThat(navigator.select(1)).isNull();
    expect(navigator.press(MenuKey.DEFAULT), MAIN);
  }

  @Test
  void aSelectionListWithoutAnItemStillWaits() {
    expect(pickOnPage(5), new MenuStep.Wait(FOREVER));
    expect(navigator.select(1), MAIN);
  }

  @Test
  @Timeout(60)
  void listsThatLoopWithoutPlayingStop() {
    expect(pick(9), new MenuStep.Stop(new EndList(0, PlayItem.NOTHING), true));
    expect(pick(8), END);
  }

  private MenuStep pick(int number) {
    navigator.start();
    return navigator.select(number);
  }

  private MenuStep pickOnPage(int number) {
    navigator.start();
    navigator.press(MenuKey.NEXT);
    return navigator.select(number);
  }

  /** Checks a step, and those that follow as each is finished. */
  private void expect(MenuStep given, MenuStep... expected) {
    List<MenuStep> steps = new ArrayList<>(Arrays.asList(given));
    while (steps.size() < expected.length) {
      steps.add(navigator.finish());
    }
    assertThat(steps).containsExactly(expected);
  }

  private static MenuStep track(int number, int entryPoint) {
    return new MenuStep.Play(new PlayItem(PlayItem.ItemKind.TRACK, number, entryPoint), FOREVER, 0);
  }

  private static MenuStep still(int number) {
    return new MenuStep.Play(new PlayItem(PlayItem.ItemKind.STILL, number, -1), FOREVER, 0);
  }
}
