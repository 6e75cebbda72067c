package io.github.cl450.c.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

class Crc32Test {
  @Test
  void isTheJdksOnUpToThreeRuns() {
    byte[] bytes = new byte[28_000];
    new Random(450).nextBytes(bytes);
    for (int length = 0; length < bytes.length - 8; length += 3) {
      CRC32 expected = new CRC32();
      expected.update(bytes, length % 7, length);
      assertThat(Crc32.of(bytes, length % 7, length)).isEqualTo(expected.getValue());
    }
  }
}
