package io.github.cl450.mpeg;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Clapper;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class StreamSelectionTest {
  @Test
  void anOrdinaryFilmLacksNothing() throws IOException {
    StreamSelection selection = select(Clapper.whole(), ReadOptions.DEFAULT);
    assertThat(List.of(selection.video().id(), selection.audio().id())).containsExactly(0xE0, 0xC0);
    assertThat(selection.omissions()).isEmpty();
  }

  @Test
  void saysWhyThereIsNoSound() throws IOException {
    byte[] junk =
        SystemStreamWriter.mpeg1()
            .sectors(0xC1, Bytes.of("no sound ".repeat(500)), 0, 9000, -1)
            .sectors(0xE0, Fixtures.bytes("sync/flash.m1v"), 0, 9000, -1)
            .toBytes();

    assertThat(whyNoSound(Fixtures.bytes("sync/flash.m1v"), ReadOptions.DEFAULT))
        .isEqualTo("ABSENT: there is no audio");
    assertThat(whyNoSound(Clapper.whole(), ReadOptions.DEFAULT.withAudioStream(0xC7)))
        .isEqualTo("NO_SUCH_STREAM: there is no audio stream 0xC7");
    assertThat(whyNoSound(junk, ReadOptions.DEFAULT)).startsWith("UNDECODABLE: audio stream 0xC1");
    assertThat(whyNoSound(Fixtures.bytes("system/h264-ac3.ts"), ReadOptions.DEFAULT))
        .startsWith("OTHER_CODEC")
        .contains("AC-3");
    assertThat(select(Clapper.whole(), ReadOptions.DEFAULT.withoutAudio()).whyNo(StreamKind.AUDIO))
        .isNull();
  }

  @Test
  void aPipeHasTheSameSelectionAsAFile() throws IOException {
    byte[] two = Fixtures.bytes("system/programmes.ts");
    ReadOptions options = ReadOptions.DEFAULT.withAudioStream(0x102);
    try (MpegReader pipe = MpegReader.open(new ByteArrayInputStream(two), options)) {
      assertThat(pipe.selection().video().id())
          .isEqualTo(select(two, options).video().id())
          .isEqualTo(0x101);
    }
  }

  private static String whyNoSound(byte[] film, ReadOptions options) throws IOException {
    Omission omission = select(film, options).whyNo(StreamKind.AUDIO);
    return omission.reason() + ": " + omission.description();
  }

  private static StreamSelection select(byte[] film, ReadOptions options) throws IOException {
    try (MpegFile file = MpegFile.open(film)) {
      return file.firstTrack().select(options);
    }
  }
}
