package io.github.cl450.mpeg.audio.layer3;

import static io.github.cl450.mpeg.audio.Streams.concealed;
import static io.github.cl450.mpeg.audio.Streams.decode;
import static io.github.cl450.mpeg.audio.Streams.join;
import static io.github.cl450.mpeg.audio.Streams.noise;
import static io.github.cl450.mpeg.audio.Streams.pcm;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.audio.AudioDecoder;
import io.github.cl450.mpeg.audio.ChannelMode;
import io.github.cl450.mpeg.audio.Streams.Block;
import io.github.cl450.mpeg.audio.frame.AudioFramer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Layer3DamageTest {
  private static final int FRAMES = 14;

  private final Layer3Writer writer = new Layer3Writer(48_000, 450);

  /**
   * Every frame but the first has some of its main data in the one before, and in no earlier one.
   */
  private byte[][] frames() {
    writer.kilobits = 192;
    byte[][] frames = writer.add(FRAMES).frames();
    assertThat(IntStream.range(1, FRAMES).map(writer::mainDataBegin)).allMatch(begin -> begin > 0);
    return frames;
  }

  private static void setBits(byte[] frame, int from, int count, int value) {
    for (int i = 0; i < count; i++) {
      int mask = 0x80 >> ((from + i) & 7);
      int rest = frame[(from + i) / 8] & ~mask;
      frame[(from + i) / 8] = (byte) (((value >> (count - 1 - i)) & 1) == 1 ? rest | mask : rest);
    }
  }

  /** The frame after the last concealed one lacks its overlap; from the next on, all is exact. */
  private static void assertConcealed(byte[][] damaged, List<Block> clean, int... indices) {
    List<Block> blocks = decode(join(damaged));
    int exact = indices[indices.length - 1] + 2;

    assertThat(concealed(blocks)).containsExactly(indices);
    assertThat(blocks)
        .extracting(Block::timeUs)
        .isEqualTo(clean.stream().map(Block::timeUs).toList());
    assertThat(pcm(blocks.subList(exact, FRAMES))).isEqualTo(pcm(clean.subList(exact, FRAMES)));
  }

  @Test
  void aFrameThatFailsItsCrcFadesOutAndStillFillsTheReservoir() {
    writer.crc = true;
    byte[][] frames = frames();
    List<Block> clean = decode(join(frames));
    frames[4][37] ^= 1;
    frames[5][6] ^= (byte) 0x80;

    assertConcealed(frames, clean, 4, 5);
    List<Block> blocks = decode(join(frames));
    assertThat(blocks.get(4).samples().subList(0, 576)).anyMatch(sample -> Math.abs(sample) > 100);
    assertThat(blocks.get(5).samples()).containsOnly((short) 0);
  }

  @Test
  void aRuinedHeaderCostsOnlyItsFrame() {
    byte[][] frames = frames();
    List<Block> clean = decode(join(frames));
    frames[4][0] = 0;
    assertConcealed(frames, clean, 4);
  }

  /** The first granule's fields begin at bit 52 of a stereo frame. */
  @ParameterizedTest
  @CsvSource({
    "more main data than there is, 52, 12, 4095",
    "more big_values than lines, 64, 9, 289",
    "a switched window of the normal type, 85, 3, 4",
    "a table that does not exist, 85, 16, 0x1084",
    "big_values that run past the granule, 52, 21, 0x14120"
  })
  void concealsImpossibleSideInformation(String what, int from, int count, int value) {
    byte[][] frames = frames();
    List<Block> clean = decode(join(frames));
    setBits(frames[4], from, count, value);
    assertConcealed(frames, clean, 4);
  }

  @Test
  void bytesLostFromAFrameTakeTheFrameThatNeedsThem() {
    byte[][] frames = frames();
    List<Block> clean = decode(join(frames));
    frames[4] = Arrays.copyOf(frames[4], 400);
    assertConcealed(frames, clean, 4, 5);
  }

  @Test
  void aCutStartGivesASilentBlockForAFrameWithoutItsReservoir() {
    byte[][] frames = frames();
    List<Block> clean = decode(join(frames));

    List<Block> blocks = decode(join(Arrays.copyOfRange(frames, 4, FRAMES)));

    assertThat(concealed(blocks)).containsExactly(0);
    assertThat(blocks.get(0).samples()).hasSize(2304).containsOnly((short) 0);
    assertThat(pcm(blocks.subList(2, FRAMES - 4))).isEqualTo(pcm(clean.subList(6, FRAMES)));
  }

  @Test
  void junkBetweenFramesCostsNothing() {
    byte[][] frames = frames();
    int[] clean = pcm(decode(join(frames)));
    for (int i = 2; i < FRAMES - 2; i += 3) {
      frames[i] = join(frames[i], noise(100, i));
    }
    assertThat(pcm(decode(join(frames)))).isEqualTo(clean);
  }

  /** The other fields may happen to fit the wrong bytes, so only the reservoir can tell. */
  @Test
  void aFrameIsNeverPlayedFromTheMainDataOfOthers() {
    byte[][] frames = frames();
    for (int lost = 3; lost < FRAMES - 3; lost++) {
      byte[][] damaged = frames.clone();
      damaged[lost] = noise(99, lost);
      if (writer.mainDataBegin(lost + 1) != writer.mainDataBegin(lost)) {
        assertThat(concealed(decode(join(damaged)))).containsExactly(lost);
      }
      damaged[lost] = new byte[0];
      if (writer.mainDataBegin(lost + 1) > writer.mainDataBegin(lost)) {
        assertThat(concealed(decode(join(damaged)))).containsExactly(lost);
      }
    }
  }

  @Test
  void aGranuleOfNoBitsIsSilenceWhateverItsOtherFieldsSay() {
    writer.silent = true;
    byte[][] frames = frames();
    setBits(frames[4], 64, 21, 100 << 12 | 200 << 4 | 15);

    List<Block> blocks = decode(join(frames));

    assertThat(concealed(blocks)).isEmpty();
    assertThat(pcm(blocks)).containsOnly(0);
  }

  @Property(tries = 100, seed = "450")
  void corruptStreamsGiveABlockForEachFrameInAnyChunking(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 700) int chunk) {
    Random random = new Random(seed);
    Layer3Writer source = new Layer3Writer(random.nextBoolean() ? 44_100 : 16_000, seed);
    source.kilobits = 48;
    source.mode = ChannelMode.JOINT_STEREO;
    source.modeExtension = random.nextInt(4);
    source.mixed = random.nextBoolean();
    source.crc = random.nextInt(4) == 0;
    source.freeFormat = random.nextInt(4) == 0;
    byte[][] frames = source.add(8).frames();
    for (int hit = 0; hit < 8; hit++) {
      int i = random.nextInt(frames.length);
      switch (random.nextInt(8)) {
        case 0 -> frames[i] = Arrays.copyOf(frames[i], 1 + random.nextInt(frames[i].length));
        case 1 -> frames[i] = join(frames[i], noise(random.nextInt(300), seed));
        default ->
            frames[i][random.nextInt(Math.min(frames[i].length, 60))] = (byte) random.nextInt();
      }
    }
    byte[] stream = join(frames);
    AudioFramer framer = new AudioFramer();
    framer.write(stream, 0, stream.length);
    framer.end();

    List<Block> blocks = decode(new AudioDecoder(), stream, chunk);

    assertThat(blocks).isEqualTo(decode(stream));
    for (Block block : blocks) {
      assertThat(framer.next()).isTrue();
      assertThat(framer.position()).isEqualTo(block.position());
    }
    assertThat(framer.next()).isFalse();
  }
}
