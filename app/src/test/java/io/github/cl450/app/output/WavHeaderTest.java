package io.github.cl450.app.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.app.io.OutputFile;
import io.github.cl450.mpeg.testing.Bytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WavHeaderTest {
  private static final WavHeader CD = new WavHeader(44_100, 2);

  @Test
  void aFilePast4GibIsRf64() {
    assertThat(text(CD.of(0xFFFFFFD8L))).hasSize(44).startsWith("RIFF\374\377\377\377WAVEfmt ");
    assertThat(text(CD.of(0xFFFFFFDCL))).startsWith("RF64");

    byte[] header = CD.of(5_000_000_000L);
    assertThat(text(header))
        .hasSize(80)
        .startsWith("RF64\377\377\377\377WAVEds64\34\0\0\0")
        .endsWith("data\377\377\377\377");
    ByteBuffer fields = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(fields.getLong(20)).isEqualTo(5_000_000_072L);
    assertThat(fields.getLong(28)).isEqualTo(5_000_000_000L);
    assertThat(fields.getLong(36)).isEqualTo(1_250_000_000L);
  }

  @Test
  void aLongerHeaderMovesTheSamplesOn(@TempDir Path folder) throws IOException {
    byte[] samples = Bytes.noise(1, 2_500_000);
    byte[] header = CD.of(5_000_000_000L);
    try (OutputFile file = OutputFile.create(folder.resolve("a.wav"), false, List.of())) {
      file.write(CD.open());
      file.write(samples);
      file.replaceStart(WavHeader.PLAIN_BYTES, header);
      file.commit();
    }
    assertThat(folder.resolve("a.wav")).hasBinaryContent(Bytes.join(header, samples));
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
