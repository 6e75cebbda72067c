package io.github.cl450.mpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.mpeg.testing.Clapper;
import io.github.cl450.mpeg.testing.MenuDiscs;
import java.io.IOException;
import java.io.InterruptedIOException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** An interrupt ends a scan, and the same call works afterwards. */
class InterruptTest {
  @Test
  void theSearchForAutoPauses() throws IOException {
    try (MpegFile disc = MpegFile.open(MenuDiscs.image("vcd"))) {
      for (Track track : disc.tracks()) {
        isEnded(() -> disc.findAutoPauses(track, timeUs -> {}));
      }
    }
  }

  @Test
  void theScansOfTheIndex() throws IOException {
    try (MpegReader reader = MpegReader.open(Clapper.whole())) {
      isEnded(reader.track()::streams);
      isEnded(() -> reader.seekToIPicture(2_000_000));
      reader.seek(2_000_000);
      isEnded(reader::nextPicture);
      assertThat(reader.nextPicture().timeUs()).isEqualTo(2_000_000);
    }
  }

  @Test
  void aLongSearchForAStream() throws IOException {
    try (MpegReader reader =
        MpegReader.open(Clapper.bulky(picture -> true, frame -> frame > 499))) {
      isEnded(reader::nextAudio);
      assertThat(reader.nextAudio().timeUs()).isEqualTo(12_000_000);
    }
  }

  private static void isEnded(ThrowingCallable scan) {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(scan).isInstanceOf(InterruptedIOException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
