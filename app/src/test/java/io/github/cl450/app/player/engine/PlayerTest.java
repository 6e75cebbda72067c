package io.github.cl450.app.player.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.app.io.Wish;
import io.github.cl450.app.io.Words;
import io.github.cl450.app.player.engine.chip.ChipTrace;
import io.github.cl450.app.player.engine.chip.VideoSettings;
import io.github.cl450.app.player.engine.playback.Deck;
import io.github.cl450.app.player.engine.playback.Motion;
import io.github.cl450.app.player.engine.playback.Move;
import io.github.cl450.app.player.engine.playback.Programme;
import io.github.cl450.app.player.engine.playback.Route;
import io.github.cl450.chip.ColorMode;
import io.github.cl450.chip.CommandState;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.mpeg.audio.Channel;
import io.github.cl450.mpeg.testing.Fixtures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlayerTest {
  private static final String CLIP = "sync/count.mpg";

  @TempDir Path folder;

  @Test
  void aStreamBeyondTheChipGoesDirectUnlessToldOtherwise() {
    PlayerRig rig = new PlayerRig(true).open("sync/wide.m1v", Route.AUTOMATIC);
    rig.run(1000);
    assertThat(rig.status().deck().throughChip()).isFalse();
    assertThat(rig.status().programme().obstacles()).singleElement().asString().contains("400x16");
    rig.player.toggle();
    int picture = rig.picture();
    rig.player.deck().setRoute(Route.CHIP);
    assertThat(rig.status().deck().throughChip()).isTrue();
    assertThat(rig.status().motion()).isEqualTo(Motion.PAUSED);
    assertThat(rig.picture()).isEqualTo(picture);
  }

  @Test
  void withoutASoundDeviceItKeepsToTheWallClockAndSaysSoOnce() {
    PlayerRig rig = new PlayerRig(false).open(CLIP, Route.AUTOMATIC).open(CLIP, Route.AUTOMATIC);
    rig.run(2100);
    assertThat(rig.picture()).isCloseTo(50, within(1));
    assertThat(rig.notices).singleElement().asString().contains("no sound device");
  }

  @Test
  void volumeMuteAndAudioStreamReachTheLine() {
    PlayerRig rig = new PlayerRig(true).open(CLIP, Route.AUTOMATIC);
    assertThat(loudness(rig)).isCloseTo(0.5, within(0.05));
    rig.player.setVolume(50);
    assertThat(loudness(rig)).isCloseTo(0.5 / 8, within(0.01));
    rig.player.setMuted(true);
    assertThat(loudness(rig)).isZero();
    rig.player.setVolume(200);
    int picture = rig.picture();
    rig.player.deck().setAudioStream(0xC1);
    assertThat(rig.picture()).isCloseTo(picture, within(1));
    assertThat(loudness(rig)).isCloseTo(0.1, within(0.02));
    rig.player.close();
    assertThat(rig.openLines).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"CHIP", "DIRECT"})
  void oneChannelIsHeardOnBothSpeakers(Route route) {
    PlayerRig rig = new PlayerRig(true).open("player/karaoke.mpg", route);
    assertThat(rig.status().deck().throughChip()).isEqualTo(route == Route.CHIP);
    Map.of(
            Channel.BOTH, new double[] {0.5, 0.1},
            Channel.LEFT, new double[] {0.5, 0.5},
            Channel.RIGHT, new double[] {0.1, 0.1})
        .forEach(
            (channel, expected) -> {
              rig.player.setChannel(channel);
              rig.run(300);
              double[] peaks = new double[2];
              for (int i = 0; i < rig.written.length; i++) {
                peaks[i % 2] = Math.max(peaks[i % 2], rig.written[i] / 32768.0);
              }
              assertThat(peaks).as("%s", channel).containsExactly(expected, within(0.02));
            });
    assertThat(rig.status().positionUs()).isCloseTo(800_000, within(30_000L));
  }

  @Test
  void pausedSlowMotionOutlastsAChangeOfDecoder() {
    PlayerRig rig = new PlayerRig(true).open(CLIP, Route.CHIP);
    rig.player.deck().play(4);
    rig.run(1000);
    rig.player.toggle();
    rig.player.deck().setRoute(Route.DIRECT);
    rig.player.toggle();
    assertThat(rig.status().motion()).isEqualTo(Motion.PLAYING);
    assertThat(rig.status().deck().slowness()).isEqualTo(4);
  }

  @Test
  void soundAndVideoAreOfOneProgramme() {
    Player player = new PlayerRig(true).player;
    for (int[] ids :
        new int[][] {
          {-1, -1, 0x100, 0x103},
          {0x101, -1, 0x101, 0x102},
          {-1, 0x102, 0x101, 0x102},
          {0x100, 0x102, 0x100, 0x102}
        }) {
      player.open(new Request(Fixtures.path("system/programmes.ts"), Wish.streams(ids[0], ids[1])));
      Programme programme = player.status().programme();
      assertThat(List.of(programme.video().id(), programme.audio().id()))
          .containsExactly(ids[2], ids[3]);
    }
  }

  @Test
  void soundAlonePlaysToItsEnd() {
    PlayerRig rig = new PlayerRig(true).open("sync/beep.mp2", Route.CHIP);
    rig.player.deck().seek(2_000_000, true);
    rig.run(900);
    assertThat(rig.status().motion()).isEqualTo(Motion.PLAYING);
    rig.run(200);
    assertThat(rig.status().motion()).isEqualTo(Motion.ENDED);
    assertThat(rig.peak).isGreaterThan(20_000);
  }

  @Test
  void aBadFileGivesAMessageAndTheNextPlays() throws IOException {
    PlayerRig rig = new PlayerRig(true).open(CLIP, Route.AUTOMATIC);
    Path text = Files.writeString(folder.resolve("notes.mpg"), "not a film");
    for (Path bad : List.of(text, folder.resolve("missing"), Fixtures.path("system/h264-ac3.ts"))) {
      rig.player.open(Request.of(bad));
      rig.player.toggle();
      assertThat(rig.player.tick()).isEqualTo(Deck.IDLE);
      assertThat(rig.status().message()).startsWith(bad.getFileName() + ": ");
      assertThat(rig.view()).isNull();
    }
    rig.open(CLIP, Route.AUTOMATIC).run(500);
    assertThat(rig.status().message()).isNull();
    assertThat(rig.picture()).isPositive();
  }

  @Test
  void damagedFilesPlaySeekAndEnd() throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      byte[] bytes = Fixtures.bytes(seed % 2 == 0 ? CLIP : "sync/flash.m1v");
      for (int i = 0; i < bytes.length / 150; i++) {
        bytes[100 + random.nextInt(bytes.length - 100)] = (byte) random.nextInt();
      }
      PlayerRig rig = new PlayerRig(true);
      rig.player.deck().setRoute(Route.CHIP);
      rig.player.open(Request.of(Files.write(folder.resolve("damaged"), bytes)));
      rig.run(500);
      rig.player.deck().seek(random.nextInt(3_000_000), true);
      rig.player.deck().move(Move.STEP_BACK);
      rig.player.toggle();
      rig.run(60_000);
      assertThat(rig.status().motion()).as("seed %d", seed).isEqualTo(Motion.ENDED);
      rig.player.close();
    }
  }

  @Test
  void aDiscPlaysItsMoviesInTurnAndItsStillsOnRequest() throws IOException {
    try (InputStream image =
        new GZIPInputStream(Files.newInputStream(Fixtures.path("disc/disc.bin.gz")))) {
      Files.copy(image, folder.resolve("disc.bin"));
    }
    PlayerRig rig = new PlayerRig(true);
    rig.player.setMenusOn(false);
    rig.player.open(
        Request.of(Files.copy(Fixtures.path("disc/disc.cue"), folder.resolve("disc.cue"))));
    assertThat(rig.status().media().items())
        .extracting(Words::label)
        .startsWith("Track 1", "Track 2", "Still 1");
    rig.run(30_000);
    assertThat(Words.label(rig.status().programme().track())).isEqualTo("Track 2");
    assertThat(rig.status().motion()).isEqualTo(Motion.ENDED);
    rig.player.skip(true);
    rig.run(1000);
    assertThat(Words.label(rig.status().programme().track())).isEqualTo("Still 1");
    assertThat(rig.view()).isNotNull();
    rig.player.close();
  }

  @Test
  void aLongTrackStartsBeforeItsLengthIsKnown() throws IOException, InterruptedException {
    Path path = folder.resolve("long.m1v");
    Files.write(path, Arrays.copyOf(Fixtures.bytes("sync/flash.m1v"), 33 << 20));
    Files.write(path, Fixtures.bytes("sync/wide.m1v"), StandardOpenOption.APPEND);
    PlayerRig rig = new PlayerRig(true);
    rig.player.open(Request.of(path));
    assertThat(rig.status().programme().durationUs()).isNegative();
    assertThat(rig.status().deck().throughChip()).isTrue();
    rig.player.toggle();
    for (int tries = 0; tries < 6000 && rig.player.tick() != Deck.IDLE; tries++) {
      Thread.sleep(10);
    }
    assertThat(rig.status().programme().durationUs()).isCloseTo(7_000_000, within(100_000L));
    assertThat(rig.status().deck().throughChip()).isFalse();
    rig.player.close();
  }

  @Test
  void theButtonsAreMacroCommandsThatBreakNoRule() {
    PlayerRig rig = new PlayerRig(true).open(CLIP, Route.AUTOMATIC);
    rig.run(500);
    rig.player.toggle();
    rig.player.deck().move(Move.STEP);
    rig.player.deck().play(3);
    rig.player.deck().seek(0, false);
    rig.player.setLoop(true);
    rig.run(20_000);
    ChipTrace trace = rig.player.trace();
    assertThat(trace.log(ChipTrace.Subject.COMMAND, false))
        .extracting(entry -> entry.text().get())
        .containsSubsequence(
            "Play", "Pause", "SingleStep", "SlowMotion 0003", "FlushBitstream 0002", "Scan");
    assertThat(trace.log(ChipTrace.Subject.WARNING, true)).isEmpty();
    assertThat(trace.log(ChipTrace.Subject.INTERRUPT, true)).hasSize(ChipTrace.ENTRIES);
    assertThat(trace.fields()).hasSize(ChipTrace.FIELDS);
    assertThat(trace.state().commandState()).isEqualTo(CommandState.SLOW);
  }

  @Test
  void videoSettingsTakeEffectEvenAfterTheEnd() {
    PlayerRig rig = new PlayerRig(true).open(CLIP, Route.AUTOMATIC);
    rig.run(5000);
    VideoSettings.Border red = new VideoSettings.Border(0, 0, 0xEB1010);
    rig.player
        .deck()
        .setVideoSettings(
            new VideoSettings(
                TvStandard.NTSC, ColorMode.RGB, VideoSettings.DEFAULT.window(), red, true));
    rig.player.tick();
    assertThat(rig.view().image().getWidth()).isEqualTo(858);
    assertThat(rig.view().image().getRGB(20, 20)).isEqualTo(0xFFFF0000);
    assertThat(rig.picture()).isEqualTo(99);

    rig.player
        .deck()
        .setVideoSettings(
            new VideoSettings(
                null, ColorMode.YCBCR, new VideoSettings.Window(8, 8, 40, 20), red, false));
    rig.player.tick();
    assertThat(rig.view().image().getWidth()).isEqualTo(40);
    assertThat(rig.picture()).isEqualTo(99);
    assertThat(rig.player.trace().log(ChipTrace.Subject.WARNING, true)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(ColorMode.class)
  void theChipsColoursAreTheDirectDecoders(ColorMode mode) {
    BufferedImage[] images = new BufferedImage[2];
    for (int i = 0; i < 2; i++) {
      PlayerRig rig =
          new PlayerRig(true).open("../samples/sample.mpg", i == 0 ? Route.CHIP : Route.DIRECT);
      rig.player
          .deck()
          .setVideoSettings(
              new VideoSettings(
                  null,
                  mode,
                  VideoSettings.DEFAULT.window(),
                  new VideoSettings.Border(61, 0, 0),
                  false));
      rig.player.toggle();
      rig.player.deck().seek(1_000_000, true);
      rig.player.tick();
      images[i] = rig.view().image();
    }
    double error = 0;
    for (int at = 0; at < 352 * 240; at++) {
      for (int shift = 0; shift < 24; shift += 8) {
        error +=
            Math.abs(
                ((images[0].getRGB(at % 352 * 2, at / 352) >> shift) & 0xFF)
                    - ((images[1].getRGB(at % 352, at / 352) >> shift) & 0xFF));
      }
    }
    assertThat(error / (352 * 240 * 3)).isLessThan(4);
  }

  private static double loudness(PlayerRig rig) {
    rig.run(200);
    rig.peak = 0;
    rig.run(200);
    return rig.peak / 32768.0;
  }
}
