package io.github.cl450.app.player.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.app.io.Wish;
import io.github.cl450.app.player.engine.playback.Route;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.MenuDiscs;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What goes wrong while it plays is said, and stops no more than it must. */
class TroubleTest {
  private static final String CLIP = "sync/count.mpg";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"CHIP", "DIRECT"})
  void picturesGoOnWhileTheSoundDeviceStands(Route route) {
    PlayerRig rig = new PlayerRig(true).open(CLIP, route);
    rig.run(600);
    rig.cardSpeed = 0;
    rig.run(2000);
    assertThat(rig.notices).singleElement().asString().contains("stopped taking data");
    int picture = rig.picture();
    rig.run(600);
    assertThat(rig.picture()).isCloseTo(picture + 15, within(1));
    assertThat(rig.status().warnings()).singleElement().asString().contains("stopped taking data");

    // Neither a seek nor another track waits for the device again.
    rig.player.deck().seek(0, true);
    rig.run(800);
    assertThat(rig.picture()).isCloseTo(20, within(1));
    rig.open(CLIP, route).run(900);
    assertThat(rig.picture()).isCloseTo(20, within(1));
    assertThat(rig.notices).hasSize(1);

    rig.cardSpeed = 1;
    rig.run(500);
    assertThat(rig.notices).last().asString().contains("takes data again");
    assertThat(rig.status().warnings()).isEmpty();
    long heard = rig.heardFrames;
    rig.run(1000);
    assertThat(rig.heardFrames - heard).isCloseTo(48_000, within(1000L));
  }

  @Test
  void aPauseIsNoStall() {
    PlayerRig rig = new PlayerRig(true).open(CLIP, Route.DIRECT);
    for (int i = 0; i < 40; i++) {
      rig.run(i % 2 == 0 ? 60 : 3000);
      rig.player.toggle();
    }
    assertThat(rig.notices).isEmpty();
  }

  @Test
  void videoInAnotherCodecIsNamed() {
    PlayerRig rig = new PlayerRig(true).open("player/h264-mp2.ts", Route.AUTOMATIC);
    rig.run(300);
    assertThat(rig.peak).isPositive();
    assertThat(rig.status().programme().whyNoVideo()).contains("H.264", "ffmpeg -i");
    assertThat(rig.notices).containsExactly(rig.status().programme().whyNoVideo());
  }

  @Test
  void videoWithoutAPictureIsNamed() throws IOException {
    byte[] film =
        SystemStreamWriter.mpeg1()
            .sectors(0xE0, Arrays.copyOf(Fixtures.bytes("system/clip.m1v"), 12), 0, 9000, 9000)
            .sectors(0xC0, Fixtures.bytes("system/clip.mp2"), 0, 9000, 9000)
            .toBytes();
    PlayerRig rig = new PlayerRig(true);
    rig.player.open(Request.of(Files.write(folder.resolve("film.mpg"), film)));
    assertThat(rig.status().programme().whyNoVideo()).contains("0xE0 holds no picture");
  }

  @Test
  void soundInAnotherCodecIsNamedAndPlainSoundNeedsNoExcuse() {
    PlayerRig rig = new PlayerRig(true).open("player/mpeg1-ac3.vob", Route.AUTOMATIC);
    assertThat(rig.status().warnings()).singleElement().asString().contains("AC-3");
    rig.open("sync/beep.mp2", Route.AUTOMATIC);
    assertThat(rig.status().programme().whyNoVideo()).isNull();
    assertThat(rig.status().warnings()).isEmpty();
  }

  @Test
  void unreadableSectorsAreNamedOnceAndPlayedPast() throws IOException {
    byte[] image = MenuDiscs.image("vcd");
    // In the middle of the film.

    Arrays.fill(image, 1100 * 2352, 1110 * 2352, (byte) 0);
    PlayerRig rig = new PlayerRig(true);
    rig.player.setLoop(true);
    rig.player.open(new Request(MenuDiscs.write("vcd", image, folder), new Wish(1, 0, -1, -1)));
    rig.run(9000);
    assertThat(rig.shown).contains(0, 89);
    assertThat(rig.notices).singleElement().asString().contains("Track 1: ", "unreadable");
    assertThat(rig.status().warnings()).isEqualTo(rig.notices);
  }

  @Test
  void thePlayersThreadOutlivesAnError() throws InterruptedException {
    BlockingQueue<Status> reports = new LinkedBlockingQueue<>();
    PlayerThread thread = new PlayerThread(new PlayerRig(true).player, reports::add);
    thread.send(
        player -> {
          throw new NoClassDefFoundError("Lost");
        });
    thread.start();
    assertThat(reports.poll(60, TimeUnit.SECONDS).message()).contains("NoClassDefFoundError: Lost");
    thread.send(player -> player.setLoop(true));
    assertThat(reports.poll(60, TimeUnit.SECONDS).loop()).isTrue();
    thread.stop();
  }
}
