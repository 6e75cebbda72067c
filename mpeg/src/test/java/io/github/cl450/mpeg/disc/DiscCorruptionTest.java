package io.github.cl450.mpeg.disc;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.source.Source;
import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.testing.Delivery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DiscCorruptionTest {
  private static final byte[] NRG = SampleDisc.writer().nrg(2, false);
  private static final byte[] BIN = SampleDisc.writer().image(2336);
  private static final int[] TABLE_SECTORS = {16, 18, 19, 20, 150, 151};

  @Property(tries = 300, seed = "450")
  void anImageWithDamagedTablesGivesSoundTitlesOrOneLine(@ForAll long seed, @ForAll boolean nero)
      throws IOException {
    Random random = new Random(seed);
    byte[] image = (nero ? NRG : BIN).clone();
    for (int i = 0; i < 12; i++) {
      int table = TABLE_SECTORS[random.nextInt(TABLE_SECTORS.length)] * 2336 + 8;
      int at = i == 0 ? image.length - 1 - random.nextInt(130) : table + random.nextInt(170);
      image[at] = (byte) random.nextInt(256);
    }
    try (Source source = Source.open(ByteSources.of(image))) {
      List<Title> titles = new ArrayList<>(source.movies());
      titles.addAll(source.stills());
      assertThat(titles).isNotEmpty().extracting(Title::name).doesNotHaveDuplicates();
      for (Title title : titles) {
        long size = title.bytes().size();
        assertThat(title.name()).matches("[-A-Z0-9_]+");
        assertThat(Delivery.readAll(title.bytes()).length).isEqualTo(size);
        assertThat(title.entryPoints()).isSorted().allMatch(at -> at >= 0 && at < size);
      }
    } catch (MpegException refusal) {
      assertThat(refusal.getMessage()).doesNotContainPattern("\\p{Cntrl}");
    }
  }
}
