package io.github.cl450.mpeg;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.Clapper;
import io.github.cl450.mpeg.testing.Decoded;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveInputTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "system/clip.m1v",
        "system/transport.ts",
        "system/programmes.ts",
        "video/film.mpg"
      })
  void theFirstPictureComesWithinAFew(String name) throws IOException {
    byte[] stream = Fixtures.bytes(name);
    int sent = endOfPacketWithPicture(stream, name.contains("programmes") ? 14 : 7);
    String first;
    try (MpegReader reader = MpegReader.open(stream)) {
      first = Decoded.of(reader.nextPicture()).md5();
    }
    for (int piece : new int[] {188, 1500, sent}) {
      try (MpegReader reader = MpegReader.open(pausing(stream, sent, piece))) {
        assertThat(Decoded.of(reader.nextPicture()).md5()).isEqualTo(first);
      }
      try (PushDecoder decoder = new PushDecoder()) {
        for (int at = 0; at < sent; at += piece) {
          decoder.write(stream, at, Math.min(piece, sent - at));
        }
        assertThat(Decoded.of(decoder.nextPicture()).md5()).isEqualTo(first);
      }
    }
  }

  @Test
  void bareSoundComesWithinAFewKibibytes() throws IOException {
    try (MpegReader reader =
        MpegReader.open(pausing(Fixtures.bytes("sync/beep.mp2"), 9000, 1000))) {
      assertThat(reader.nextAudio().sampleRate()).isEqualTo(48_000);
    }
  }

  @Test
  void earlierSoundThatComesLaterMovesTimeOn() throws IOException {
    byte[] film = Clapper.with(picture -> true, frame -> frame >= 20, frame -> -20 * 2160 - 4500);
    try (MpegReader file = MpegReader.open(film);
        MpegReader pipe = MpegReader.open(new ByteArrayInputStream(film))) {
      List<Decoded> expected = Decoded.all(file);
      List<Decoded> pictures = Decoded.all(pipe);
      assertThat(expected.get(0).timeUs()).isEqualTo(50_000);
      assertThat(pictures.get(0).timeUs()).isZero();
      assertThat(pictures.subList(13, 75)).isEqualTo(expected.subList(13, 75));
      assertThat(pipe.nextAudio().timeUs()).isZero();
    }
  }

  /** Far enough to end the packet, of at most 2048 bytes, in which a picture starts. */
  private static int endOfPacketWithPicture(byte[] stream, int number) {
    ByteBuffer bytes = ByteBuffer.wrap(stream);
    int at = 0;
    for (int found = 0; found < number; at++) {
      found += bytes.getInt(at) == 0x100 ? 1 : 0;
    }
    return stream[3] == (byte) 0xBA ? (at / 2048 + 1) * 2048 + 4 : at + 200;
  }

  /** A sender that would make its reader wait after so many bytes. */
  private static InputStream pausing(byte[] stream, int sent, int piece) {
    return new ByteArrayInputStream(stream, 0, sent) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        assertThat(available()).as("bytes left before the pause").isPositive();
        return super.read(into, offset, Math.min(length, piece));
      }
    };
  }
}
