package io.github.cl450.sound;

import static io.github.cl450.sound.Sounds.assertWithin;
import static io.github.cl450.sound.Sounds.decode;
import static io.github.cl450.sound.Sounds.open;
import static io.github.cl450.sound.Sounds.reference;
import static io.github.cl450.sound.Sounds.samples;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that knows only Java Sound, in a JVM of its own. */
class RegistrationTest {
  private static final String PROGRAM =
      """
      import java.io.File;
      import javax.sound.sampled.*;

      class ToWave {
        public static void main(String[] files) throws Exception {
          for (int i = 0; i < files.length; i += 2) {
            var coded = AudioSystem.getAudioInputStream(new File(files[i]));
            System.out.println(coded.getClass().getModule().getName());
            var pcm = AudioSystem.getAudioInputStream(AudioFormat.Encoding.PCM_SIGNED, coded);
            AudioSystem.write(pcm, AudioFileFormat.Type.WAVE, new File(files[i + 1]));
          }
        }
      }
      """;

  @TempDir Path folder;

  private static String home(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  @ParameterizedTest
  @CsvSource({"--class-path, null", "--module-path, io.github.cl450.sound"})
  void thePathIsAllThatItTakes(String option, String module) throws Exception {
    String song = "audio/layer3-44100.mp3";
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                option,
                home(MpegAudioFileReader.class) + File.pathSeparator + home(MpegFile.class),
                Files.writeString(folder.resolve("ToWave.java"), PROGRAM).toString(),
                Fixtures.path(song).toString(),
                "song.wav",
                Fixtures.path("system/system.mpg").toString(),
                "film.wav")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }

    assertThat(Files.readAllLines(log)).containsExactly(module, module);
    assertWithin(1, samples(open(Files.readAllBytes(folder.resolve("song.wav")))), reference(song));
    assertThat(samples(open(Files.readAllBytes(folder.resolve("film.wav")))))
        .isEqualTo(samples(decode(open("system/clip.mp2"))));
  }
}
