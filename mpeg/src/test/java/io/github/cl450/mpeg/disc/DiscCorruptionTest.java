package io.github.cl450.mpeg.disc;

import static java.nio.charset.StandardCharsets.US_ASCII;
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
  private static final String CUE =
      """
      FILE "a.bin" BINARY
      TRACK 01 MODE2/2352
      INDEX 01 00:00:00
      TRACK 02 MODE2/2352
      INDEX 00 00:04:00
      INDEX 01 00:06:00
      """;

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

  @Property(tries = 1000, seed = "450")
  void aDamagedCueSheetGivesSoundTracksOrOneLine(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] text = CUE.getBytes(US_ASCII);
    for (int i = random.nextInt(3); i >= 0; i--) {
      text[random.nextInt(text.length)] = (byte) random.nextInt(random.nextBoolean() ? 64 : 256);
    }
    try {
      CueSheet sheet = CueSheet.parse(text);
      if (sheet != null) {
        assertThat(sheet.tracks)
            .allMatch(t -> 0 <= t.gap() && t.gap() <= t.start() && t.file() < sheet.files.size());
      }
    } catch (MpegException refusal) {
      assertThat(refusal.getMessage()).startsWith("line ").doesNotContainPattern("\\p{Cntrl}");
    }
  }
}
