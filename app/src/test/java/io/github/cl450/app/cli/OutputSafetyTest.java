package io.github.cl450.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.cl450.app.Main;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import io.github.cl450.mpeg.testing.VideoWriter;
import io.github.cl450.mpeg.video.PictureType;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputSafetyTest {
  private static final Path CLIP = Fixtures.path("video/open-groups.m1v");

  @TempDir Path folder;

  @Test
  void replacesAFileOnlyWithForce() throws IOException {
    Path out = Files.writeString(folder.resolve("out.md5"), "mine");
    Run.of("decode", CLIP, "-o", out).fails(1, "out.md5", "--force");
    assertThat(out).hasContent("mine");
    Run.of("decode", CLIP, "-o", out, "--force").succeedsQuietly();
    assertThat(Files.readAllLines(out)).hasSize(50);
  }

  @Test
  void neverReplacesTheInputUnderAnyName() throws IOException {
    Path input = Files.copy(CLIP, folder.resolve("in.m1v"));
    Path link = Files.createSymbolicLink(folder.resolve("link.yuv"), input);
    Path cue = new VideoCdWriter().movie(Fixtures.bytes("video/film.mpg")).writeCue(folder, 2352);
    Run.of("decode", input, "-o", link, "--force").fails(1, "it is the input");
    Run.of("decode", cue, "-o", folder.resolve("disc.bin"), "--format", "yuv", "--force")
        .fails(1, "it is the input");
    Run.of("render", input, "--format", "null", "--trace", input, "--force")
        .fails(1, "it is the input");
    assertThat(input).hasSameBinaryContentAs(CLIP);
  }

  @Test
  void aFailureHalfWayKeepsTheOldFileAndLeavesNoOther() throws IOException {
    Path out = Files.writeString(folder.resolve("out.yuv"), "mine");
    byte[] turnsMpeg2 = Bytes.join(Files.readAllBytes(CLIP), Fixtures.bytes("video/mpeg2.m2v"));
    Run.withInput(turnsMpeg2, "decode", "-", "-o", out, "--force").fails(1, "MPEG-2");
    assertThat(out).hasContent("mine");
    assertThat(folder.toFile().list()).containsExactly("out.yuv");
  }

  @Test
  void tinyPicturesAreNotBlownUpToAHugeFirstOne() {
    VideoWriter video = new VideoWriter();
    for (int size : new int[] {1040, 16}) {
      video.sequence(size, size).group(true).flatPicture(PictureType.I, 0, 50).end();
    }
    Run.withInput(video.toBytes(), "decode", "-", "-o", folder.resolve("out.y4m"))
        .fails(1, "1040x1040", "16x16", "yuv");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void namesAMissingFolderAndAFullDisk() {
    Run.of("decode", CLIP, "-o", folder.resolve("no/out.yuv"))
        .fails(1, "out.yuv", "folder does not exist");
    assumeTrue(Files.exists(Path.of("/dev/full")));
    Run.of("decode", CLIP, "-o", "/dev/full", "--format", "yuv").fails(1, "/dev/full", "space");
  }

  @ParameterizedTest
  @ValueSource(strings = {"decode", "render"})
  void aClosedPipeEndsTheRunQuietly(String command) {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    Run.into(closed, command, CLIP, "-o", "-", "--format", "y4m").succeedsQuietly();
  }

  /** Ctrl-C ends the program that feeds a pipe too, perhaps before the signal gets here. */
  @Test
  void theEndOfAPipeWaitsForAnInterruptBeforeTheFileGetsItsName() {
    byte[] sound = Fixtures.bytes("audio/mono-44k.mp2");
    Thread.currentThread().interrupt();
    try {
      Run.withInput(sound, "decode", "-", "-o", folder.resolve("out.wav")).fails(1, "interrupted");
    } finally {
      Thread.interrupted();
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @Timeout(120)
  void beingKilledLeavesNothing() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "decode",
                "-",
                "-o",
                folder.resolve("out.yuv").toString())
            .start();
    try (OutputStream in = process.getOutputStream()) {
      for (int i = 0; i < 5; i++) {
        in.write(Files.readAllBytes(CLIP));
      }
      in.flush();
      while (folder.toFile().list().length == 0) {
        Thread.sleep(10);
      }
      process.toHandle().destroy();
      assertThat(process.waitFor()).isNotZero();
    }
    assertThat(folder).isEmptyDirectory();
  }
}
