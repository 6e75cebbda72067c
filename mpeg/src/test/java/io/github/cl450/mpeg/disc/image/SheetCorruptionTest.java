package io.github.cl450.mpeg.disc.image;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.disc.image.Sheet.SheetTrack;
import io.github.cl450.mpeg.io.ByteSources;
import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SheetCorruptionTest {
  private static final String CUE =
      """
      FILE "a.bin" BINARY
      TRACK 01 MODE2/2352
      INDEX 01 00:00:00
      TRACK 02 MODE2/2352
      INDEX 00 00:04:00
      INDEX 01 00:06:00
      """;
  private static final String TOC =
      """
      CD_ROM_XA // a remark
      TRACK MODE2_RAW
      DATAFILE "a.bin" 00:04:00
      TRACK MODE2_RAW
      ZERO 00:01:00
      DATAFILE "a.bin" #705600
      START 00:02:00
      """;

  @Property(tries = 2000, seed = "450")
  void aDamagedSheetGivesSoundTracksOrOneLine(@ForAll long seed, @ForAll boolean toc)
      throws IOException {
    Random random = new Random(seed);
    byte[] bytes = (toc ? TOC : CUE).getBytes(US_ASCII);
    for (int i = random.nextInt(3); i >= 0; i--) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 64 : 256);
    }
    try {
      SheetText text = SheetText.read(ByteSources.of(bytes));
      Sheet sheet = text == null ? null : text.toSheet();
      if (sheet != null) {
        assertThat(sheet.tracks())
            .flatExtracting(SheetTrack::pieces)
            .allMatch(p -> p.position() >= 0 && p.length() >= 0 && p.file() < sheet.files().size());
      }
    } catch (MpegException refusal) {
      assertThat(refusal.getMessage()).startsWith("line ").doesNotContainPattern("\\p{Cntrl}");
    }
  }
}
