package io.github.cl450.mpeg.video.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The search of eight places at once, against one of a byte at a time. */
class StartCodeTest {
  @Property(tries = 2000, seed = "450")
  void findsTheFirstPrefixAmongNearMisses(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] data = new byte[random.nextInt(80)];
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) (random.nextInt(5) < 2 ? random.nextInt(256) : random.nextInt(3));
    }
    int from = random.nextInt(9);
    int first =
        IntStream.rangeClosed(from, data.length - 4)
            .filter(i -> data[i] == 0 && data[i + 1] == 0 && data[i + 2] == 1)
            .findFirst()
            .orElse(-1);
    assertThat(StartCode.find(data, from, data.length)).isEqualTo(first);
  }
}
