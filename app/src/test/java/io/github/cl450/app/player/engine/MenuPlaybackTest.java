package io.github.cl450.app.player.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.app.io.Wish;
import io.github.cl450.app.player.engine.menu.MenuStatus;
import io.github.cl450.app.player.engine.playback.Deck;
import io.github.cl450.app.player.engine.playback.Motion;
import io.github.cl450.app.player.engine.playback.Move;
import io.github.cl450.app.player.engine.playback.Route;
import io.github.cl450.mpeg.menu.MenuKey;
import io.github.cl450.mpeg.testing.MenuDiscs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Plays the disc of {@code fixtures/menu/vcd.xml}, and tells where it is by the picture. */
class MenuPlaybackTest {
  // The film's pictures are 0 to 89, with entry points at 30 and 60.
  private static final int SHORT = 95;
  private static final int CLIP = 98;
  private static final int MAIN = 101;
  private static final int PAGE = 104;
  private static final int SLIDE = 107;

  @TempDir Path folder;
  private final PlayerRig rig = new PlayerRig(true);
  private final Player player = rig.player;

  @AfterEach
  void closeTheDisc() {
    player.close();
    assertThat(rig.openLines).isZero();
  }

  @Test
  void itStartsAtTheFirstListAndSleepsThere() throws IOException {
    open(Route.AUTOMATIC);
    expectAfter(60_000, MAIN);
    assertThat(menu().numbers()).hasSize(9);
    assertThat(player.tick()).isEqualTo(Deck.IDLE);
    player.press(MenuKey.DEFAULT);
    rig.shown.clear();
    expectAfter(6000, CLIP);
    assertThat(rig.shown.stream().distinct().limit(90))
        .isEqualTo(IntStream.range(0, 90).boxed().toList());
    assertThat(menu().end()).isNotNull();
    assertThat(rig.status().motion()).isEqualTo(Motion.ENDED);
    player.toggle();
    expectAfter(300, MAIN);
    assertThat(rig.notices).isEmpty();
  }

  @Test
  void aSecondDigitIsWaitedForOnlyWhereOneIsPossible() throws IOException {
    open(Route.DIRECT);
    player.type(3);
    expectAfter(300, SLIDE);
    player.skip(false);
    expectAfter(300, PAGE);
    player.type(1);
    expectAfter(1000, PAGE);
    player.type(2);
    expectAfter(300, SHORT);

    toPage();
    player.type(1);
    expectAfter(1000, PAGE);
    expectAfter(1000, SLIDE);
    toPage();
    player.type(1);
    player.press(MenuKey.DEFAULT);
    expectAfter(300, SLIDE);
    toPage();
    player.type(1);
    player.type(7);
    expectAfter(3000, PAGE);
    assertThat(menu().refused()).isEqualTo(17);
    player.type(0);
    player.type(2);
    expectAfter(300, SHORT);
  }

  @Test
  void aWaitRunsOutAndCanBeHeldOrCutShort() throws IOException {
    open(Route.AUTOMATIC);
    player.pick(3);
    expectAfter(3000, SLIDE);
    expectAfter(500, PAGE);
    player.toggle();
    player.deck().setRoute(Route.DIRECT);
    expectAfter(10_000, PAGE);
    assertThat(rig.status().motion()).isEqualTo(Motion.PAUSED);
    player.toggle();
    expectAfter(2500, PAGE);
    expectAfter(800, MAIN);
    player.pick(3);
    rig.run(500);
    player.press(MenuKey.DEFAULT);
    expectAfter(300, PAGE);
  }

  @Test
  void aSelectionListLoopsAndTimesOut() throws IOException {
    open(Route.DIRECT);
    player.pick(4);
    expectAfter(2700, CLIP);
    // Twice 0.8 s after the first lead, and then 2 s.
    assertThat(menu().leftUs()).isCloseTo(1_000_000, within(100_000L));
    expectAfter(1400, SHORT);
    expectAfter(60_000, SHORT);
    player.toggle();
    expectAfter(300, MAIN);
  }

  @ParameterizedTest
  @EnumSource(names = {"CHIP", "DIRECT"})
  void anEntryPointPlaysForItsPlayTime(Route route) throws IOException {
    open(route);
    rig.shown.clear();
    player.pick(6);
    expectAfter(2000, 49);
    assertThat(rig.shown).startsWith(30).contains(31, 40, 48);
    expectAfter(68_000, 49);
    expectAfter(1200, MAIN);
  }

  @ParameterizedTest
  @EnumSource(names = {"CHIP", "DIRECT"})
  void anAutoPauseHoldsThePictureOnce(Route route) throws IOException {
    open(route);
    player.pick(5);
    rig.run(2400);
    int held = rig.picture();
    assertThat(held).isCloseTo(50, within(1));
    expectAfter(1500, held);
    rig.run(1200);
    assertThat(rig.picture()).isCloseTo(held + 25, within(2));
    player.deck().seek(1_800_000, true);
    expectAfter(600, held);
    player.press(MenuKey.DEFAULT);
    expectAfter(2000, MAIN);

    // A list without an auto-pause time plays through.
    player.pick(1);
    rig.run(3100);
    assertThat(rig.picture()).isCloseTo(75, within(2));
  }

  @Test
  void aMultiDefaultGoesByTheChapter() throws IOException {
    open(Route.DIRECT);
    int[] targets = {SLIDE, SHORT, PAGE};
    for (int chapter = 0; chapter < 3; chapter++) {
      player.startMenu();
      player.pick(2);
      rig.run(600 + 1200L * chapter);
      player.press(MenuKey.DEFAULT);
      expectAfter(300, targets[chapter]);
    }
  }

  @Test
  void aDelayedSelectionLetsTheItemEnd() throws IOException {
    open(Route.DIRECT);
    player.pick(7);
    rig.run(1500);
    assertThat(rig.picture()).as("in the second loop").isBetween(62, 70);
    player.type(1);
    rig.run(500);
    assertThat(menu().delayed()).isTrue();
    assertThat(rig.picture()).isBetween(75, 85);
    expectAfter(800, PAGE);
  }

  @Test
  void aListWithoutAnItemKeepsThePictureAndALoopingStillIsDrawnOnce() throws IOException {
    open(Route.DIRECT);
    rig.shown.clear();
    toPage();
    rig.run(10_000);
    player.pick(5);
    rig.run(10_000);
    assertThat(rig.shown).containsExactly(PAGE);
    assertThat(menu().numbers()).containsExactly(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"CHIP", "DIRECT"})
  void nextAndPreviousStepThroughEntryPointsAndThenTracks(Route route) throws IOException {
    player.setMenusOn(false);
    open(route);
    assertThat(rig.status().menu()).isNull();
    player.toggle();
    for (int picture : new int[] {30, 60}) {
      player.skip(true);
      expectAfter(0, picture);
    }
    for (int picture : new int[] {30, 0}) {
      player.skip(false);
      expectAfter(0, picture);
    }
    for (int i = 0; i < 3; i++) {
      player.skip(true);
    }
    expectAfter(300, SHORT);
    player.press(MenuKey.RETURN);
    assertThat(rig.status().menu()).isNull();
  }

  @Test
  void inAListWithoutNextItIsTheNextEntryPointOrItem() throws IOException {
    open(Route.DIRECT);
    player.pick(1);
    player.skip(true);
    player.skip(true);
    expectAfter(0, 60);
    player.skip(true);
    expectAfter(300, CLIP);
    player.press(MenuKey.RETURN);
    expectAfter(300, MAIN);
  }

  @Test
  void theTrackListLeavesTheMenuAndReturnLeadsBack() throws IOException {
    player.open(new Request(MenuDiscs.write("vcd", folder), new Wish(2, 0, -1, -1)));
    expectAfter(300, SHORT);
    expectAfter(600, CLIP);
    player.press(MenuKey.RETURN);
    expectAfter(300, MAIN);
    player.select(rig.status().media().items().get(1));
    expectAfter(300, SHORT);
    assertThat(rig.status().menu()).isNull();
    player.press(MenuKey.RETURN);
    rig.run(300);
    player.setMenusOn(false);
    rig.run(500);
    assertThat(rig.picture()).isCloseTo(10, within(1));
  }

  @Test
  void listsThatLoopWithoutPlayingLeaveThePlainTrackList() throws IOException {
    open(Route.DIRECT);
    player.pick(9);
    rig.run(500);
    assertThat(rig.status().menu()).isNull();
    assertThat(rig.picture()).isCloseTo(10, within(1));
    assertThat(rig.notices).singleElement().asString().contains("without playing");
  }

  @Test
  void aDamagedTableGivesOneWarningAndThePlainTrackList() throws IOException {
    byte[] image = MenuDiscs.image("vcd");
    Arrays.fill(image, MenuDiscs.PSD, MenuDiscs.PSD + 100, (byte) 0x55);
    player.open(Request.of(MenuDiscs.write("vcd", image, folder)));
    expectAfter(4000, SHORT);
    assertThat(rig.notices).singleElement().asString().contains("plain track list");
  }

  @Test
  void anItemThatCannotBePlayedIsNamedAndPassedOver() throws IOException {
    byte[] image = MenuDiscs.image("vcd");
    // The last still, in the fourth segment, loses its picture_start_code.
    int segment = MenuDiscs.PSD + (225 + 3 * 150 - 184) * 2352;
    image[new String(image, StandardCharsets.ISO_8859_1).indexOf("\0\0\1\0", segment) + 2] = 0;
    player.open(Request.of(MenuDiscs.write("vcd", image, folder)));
    player.pick(3);
    rig.run(500);
    assertThat(rig.status().message()).contains("no picture");
    expectAfter(3000, PAGE);
    assertThat(rig.notices).singleElement().asString().startsWith("Still 3: ");
  }

  @Test
  void anEndListAsksForTheNextDisc() throws IOException {
    player.open(Request.of(MenuDiscs.write("svcd", folder)));
    player.pick(1);
    expectAfter(5000, SLIDE);
    assertThat(menu().end().nextDisc()).isEqualTo(2);
    assertThat(player.tick()).isEqualTo(Deck.IDLE);
  }

  @Test
  void noRunOfKeysUpsetsIt() throws IOException {
    open(Route.AUTOMATIC);
    Random random = new Random(1);
    List<Runnable> keys =
        List.of(
            () -> player.type(random.nextInt(10)),
            () -> player.pick(random.nextInt(8)),
            () -> player.press(List.of(MenuKey.values()).get(random.nextInt(4))),
            () -> player.skip(random.nextBoolean()),
            () -> player.deck().seek(random.nextInt(4_000_000), random.nextBoolean()),
            () -> player.deck().move(random.nextBoolean() ? Move.SCAN_FORWARD : Move.SCAN_BACK),
            () -> player.deck().play(random.nextInt(3)),
            () -> player.deck().setRoute(List.of(Route.values()).get(random.nextInt(3))),
            player::toggle,
            () -> player.deck().move(Move.STEP_BACK),
            player::startMenu);
    for (int i = 0; i < 300; i++) {
      keys.get(random.nextInt(keys.size())).run();
      rig.run(random.nextInt(3) * 150L);
      assertThat(rig.status().message()).isNull();
    }
    player.startMenu();
    expectAfter(500, MAIN);
  }

  private void open(Route route) throws IOException {
    player.deck().setRoute(route);
    player.open(Request.of(MenuDiscs.write("vcd", folder)));
    rig.run(500);
  }

  private void toPage() {
    player.startMenu();
    player.skip(true);
    expectAfter(300, PAGE);
  }

  private void expectAfter(long ms, int picture) {
    rig.run(ms);
    assertThat(rig.picture()).isEqualTo(picture);
  }

  private MenuStatus menu() {
    return rig.status().menu();
  }
}
