package io.github.cl450.mpeg;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.Clapper;
import io.github.cl450.mpeg.testing.Decoded;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search for one stream of a pipe must not cost the other. */
class PipeReachTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 40})
  void lookingForSoundKeepsThePictures(int frames) throws IOException {
    try (MpegReader reader = pipe(Clapper.bulky(picture -> true, frame -> frame < frames))) {
      // The last frame waits for the bytes after it.
      assertThat(blocks(reader)).isBetween(frames - 1, frames);
      assertThat(reader.warnings()).singleElement().asString().contains("no audio", "pipe");
      assertThat(Decoded.all(reader)).hasSize(500);
      assertThat(reader.warnings()).hasSize(1);
    }
  }

  @Test
  void soundBeyondReachComesOnceThePicturesHaveMovedOn() throws IOException {
    try (MpegReader reader = pipe(Clapper.bulky(picture -> true, frame -> frame >= 500))) {
      assertThat(reader.nextAudio()).isNull();
      for (int i = 0; i < 300; i++) {
        reader.nextPicture();
      }
      assertThat(reader.nextAudio().timeUs()).isEqualTo(12_000_000);
      assertThat(reader.warnings()).isEmpty();
      assertThat(Decoded.all(reader)).hasSize(200);
    }
  }

  @Test
  void lookingForPicturesKeepsTheSound() throws IOException {
    try (MpegReader reader = pipe(Clapper.bulky(picture -> false, frame -> true))) {
      assertThat(reader.nextPicture()).isNull();
      assertThat(blocks(reader)).isEqualTo(834);
    }
  }

  @Test
  void eitherStreamAloneIsReadToItsEnd() throws IOException {
    try (MpegReader reader = pipe(Clapper.bulky(picture -> true, frame -> true))) {
      assertThat(blocks(reader)).isEqualTo(834);
    }
    try (MpegReader reader = pipe(Clapper.bulky(picture -> picture % 400 < 10, frame -> true))) {
      assertThat(Decoded.all(reader)).hasSize(20);
    }
  }

  private static MpegReader pipe(byte[] film) throws IOException {
    return MpegReader.open(new ByteArrayInputStream(film));
  }

  private static int blocks(MpegReader reader) throws IOException {
    int count = 0;
    while (reader.nextAudio() != null) {
      count++;
    }
    return count;
  }
}
