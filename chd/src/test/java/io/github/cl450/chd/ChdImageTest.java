package io.github.cl450.chd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.chd.HunkMap.StoredHunk;
import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The images are chdman's, but for cdzs.chd; see their script. */
class ChdImageTest {
  private static byte[] image(String name) {
    String path = "chd/" + name + ".chd";
    return Files.exists(Fixtures.path(path)) ? Fixtures.bytes(path) : Fixtures.unzipped(path);
  }

  private static byte[] bytesOf(Track track) throws IOException {
    try (InputStream in = track.openBytes()) {
      return in.readAllBytes();
    }
  }

  private static void assertRefused(byte[] image, String... words) {
    assertThatThrownBy(() -> MpegFile.open(image))
        .isInstanceOf(MpegException.class)
        .hasMessageContainingAll(words);
  }

  private static byte[] with(byte[] image, int at, int value) {
    return ByteBuffer.wrap(image.clone()).putInt(at, value).array();
  }

  private static int indexOf(byte[] image, String text) {
    return new String(image, StandardCharsets.ISO_8859_1).indexOf(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cdlz",
        "cdzl",
        "cdfl",
        "cdzs",
        "none",
        "large-hunks",
        "gapless",
        "labelled-audio"
      })
  void givesBackWhatWentOntoTheDisc(String name) throws IOException {
    try (MpegFile disc = MpegFile.open(image(name))) {
      assertThat(disc.description()).isEqualTo("Video CD 2.0, CHD image");
      assertThat(disc.warnings()).isEmpty();
      assertThat(disc.tracks()).hasSize(2);
      assertThat(bytesOf(disc.tracks().get(1))).isEqualTo(Fixtures.unzipped("disc/second.mpg"));
      assertThat(bytesOf(disc.tracks().get(0))).isEqualTo(Fixtures.unzipped("disc/first.mpg"));
      assertThat(bytesOf(disc.stills().get(0))).isEqualTo(Fixtures.unzipped("disc/still.mpg"));
      assertThat(disc.tracks()).allMatch(track -> track.losses().isEmpty());
    }
  }

  /** This covers the ECC, the subchannels, the padding and the audio, which no movie shows. */
  @ParameterizedTest
  @ValueSource(strings = {"cdlz", "cdzl", "cdfl", "cdzs", "large-hunks", "gapless", "sound"})
  void allHunksTogetherHaveChdmansChecksum(String name) throws Exception {
    ByteSource file = ByteSources.of(image(name));
    ChdHeader header = ChdHeader.read(file);
    Hunks hunks = new Hunks(file, header, HunkMap.read(file, header));
    MessageDigest sha1 = MessageDigest.getInstance("SHA-1");
    long rest = header.frames() * ChdHeader.FRAME_BYTES;
    for (int i = 0; i < header.hunks(); i++, rest -= header.hunkBytes()) {
      sha1.update(hunks.get(i), 0, (int) Math.min(rest, header.hunkBytes()));
    }
    assertThat(sha1.digest()).isEqualTo(header.dataSha1());
  }

  @ParameterizedTest
  @ValueSource(strings = {"cdlz", "cdzl", "cdfl", "cdzs"})
  void aBadHunkIsUnreadableSectors(String name) throws IOException {
    byte[] image = image(name);
    ByteSource file = ByteSources.of(image);
    StoredHunk hunk = HunkMap.read(file, ChdHeader.read(file))[592 / 8];
    image[(int) hunk.position() + hunk.length() / 2] ^= 0x10;
    try (MpegFile disc = MpegFile.open(image)) {
      byte[] expected = Fixtures.unzipped("disc/first.mpg");
      Arrays.fill(expected, 4 * 2324, 12 * 2324, (byte) 0);
      assertThat(bytesOf(disc.tracks().get(0))).isEqualTo(expected);
      assertThat(disc.tracks().get(0).losses())
          .singleElement()
          .asString()
          .startsWith("sectors 592 to 599 are unreadable");
    }
  }

  @Test
  void aChangedTrackTableIsNoticed() throws IOException {
    byte[] image = image("cdlz");
    image[indexOf(image, "PREGAP:150") + 8] = '4';
    try (MpegFile disc = MpegFile.open(image)) {
      assertThat(disc.warnings()).singleElement().asString().contains("checksum");
    }
  }

  @Test
  void saysWhatElseItIsAndWhatToDo() {
    byte[] image = image("cdlz");
    assertRefused(image("child"), "parent", "625f6ba7");
    assertRefused(image("hard-disk"), "hard disk", "extracthd");
    assertRefused(image("sound"), "audio CD");
    assertRefused(image("plain-zlib"), "\"zlib\"", "not one for CDs");
    assertRefused(with(image, 12, 4), "version 4");
    assertRefused(with(image, 12, 6), "version 6");
    assertThatThrownBy(() -> MpegFile.open(new ByteArrayInputStream(image)))
        .hasMessageContainingAll("CHD", "pipe");
  }

  @Test
  void believesNoSize() {
    byte[] image = image("cdlz");
    int map = (int) ByteBuffer.wrap(image).getLong(40);
    assertRefused(Bytes.of("MComprHD"), "cut short");
    assertRefused(Arrays.copyOf(image, 200), "cut short");
    assertRefused(Arrays.copyOf(image, image.length - 1), "cut short");
    assertRefused(with(image, 32, 1), "500000 sectors");
    assertRefused(
        with(image, indexOf(image, "FRAMES:381") + 7, 0x39393920), "longer than its data");
    assertRefused(with(image, 56, 0), "whole CD frames");
    assertRefused(with(image, 56, 2448 * 100_000), "1 MiB");
    assertRefused(with(image, 136, 124), "1024 entries");
    assertRefused(with(image, map, Integer.MAX_VALUE), "map of hunks");
    assertRefused(with(image, map + 40, 0), "wrong checksum");
  }

  @Property(tries = 50, seed = "450")
  void damageGivesARefusalALossOrTheRightBytes(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] image = image(List.of("cdlz", "cdzl", "cdzs", "gapless").get(random.nextInt(4)));
    for (int i = 0; i < 3; i++) {
      image[random.nextInt(random.nextInt(8) == 0 ? 500 : image.length)] = (byte) random.nextInt();
    }
    try (MpegFile disc = MpegFile.open(image)) {
      Track first = disc.tracks().get(0);
      boolean same = Arrays.equals(bytesOf(first), Fixtures.unzipped("disc/first.mpg"));
      assertThat(same || !first.losses().isEmpty() || !disc.warnings().isEmpty()).isTrue();
    } catch (MpegException refusal) {
      assertThat(refusal.getMessage()).doesNotContainPattern("\\p{Cntrl}");
    }
  }

  /** The other tests run on the class path. */
  @Test
  void isFoundOnTheModulePathWithoutBeingRequired() throws Exception {
    List<Class<?>> members =
        List.of(
            MpegFile.class,
            ChdReader.class,
            org.tukaani.xz.XZ.class,
            io.airlift.compress.Decompressor.class);
    Path[] path = new Path[members.size()];
    for (int i = 0; i < path.length; i++) {
      path[i] = Path.of(members.get(i).getProtectionDomain().getCodeSource().getLocation().toURI());
    }
    String mpeg = "io.github.cl450.mpeg";
    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolveAndBind(ModuleFinder.of(path), ModuleFinder.of(), Set.of(mpeg));
    ModuleLayer layer =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader());
    Class<?> type = layer.findLoader(mpeg).loadClass(MpegFile.class.getName());
    for (String name : List.of("cdlz", "cdzs")) {
      try (AutoCloseable disc =
          (AutoCloseable) type.getMethod("open", byte[].class).invoke(null, image(name))) {
        assertThat((List<?>) type.getMethod("tracks").invoke(disc)).hasSize(2);
      }
    }
  }
}
