package io.github.cl450.mpeg.audio;

import static io.github.cl450.mpeg.audio.Streams.assertClose;
import static io.github.cl450.mpeg.audio.Streams.decode;
import static io.github.cl450.mpeg.audio.Streams.join;
import static io.github.cl450.mpeg.audio.Streams.pcm;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.audio.Streams.Block;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AudioDecodingTest {
  @ParameterizedTest
  @CsvSource({
    "joint-48k-crc, 48000, JOINT_STEREO, 128000",
    "stereo-44k, 44100, STEREO, 224000",
    "mono-44k, 44100, MONO, 48000",
    "dual-32k, 32000, DUAL_CHANNEL, 64000",
    "mono-22k, 22050, MONO, 64000"
  })
  void matchesFfmpeg(String name, int sampleRate, ChannelMode mode, int bitRate) {
    List<Block> blocks = decode(Fixtures.bytes("audio/" + name + ".mp2"));

    assertClose(pcm(blocks), Streams.reference("audio/" + name + ".pcm"));
    assertThat(blocks.get(0).header()).isEqualTo(new AudioHeader(2, sampleRate, mode, bitRate));
  }

  @ParameterizedTest
  @EnumSource
  void followsTheFormulasInEveryModeAndBound(ChannelMode mode) {
    for (int layer = 1; layer <= 2; layer++) {
      FrameWriter writer = new FrameWriter(layer);
      writer.mode = mode;
      writer.crc = true;
      byte[][] frames = new byte[8][];
      for (int i = 0; i < frames.length; i++) {
        writer.modeExtension = i % 4;
        frames[i] = writer.frame();
      }
      assertClose(pcm(decode(join(frames))), writer.expected());
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 44100, 200", "1, 32000, 500", "2, 44100, 100", "2, 48000, 640"})
  void measuresFreeFormat(int layer, int sampleRate, int kilobits) {
    FrameWriter writer = new FrameWriter(layer);
    writer.freeFormat = true;
    writer.sampleRate = sampleRate;
    writer.kilobits = kilobits;
    byte[][] frames = new byte[6][];
    for (int i = 0; i < frames.length; i++) {
      writer.padding = i % 3 == 0;
      frames[i] = writer.frame();
    }

    List<Block> blocks = decode(new AudioDecoder(), join(frames), 100);

    assertClose(pcm(blocks), writer.expected());
    assertThat(blocks)
        .allSatisfy(
            b -> assertThat(b.header().bitRate()).isBetween(kilobits * 990, kilobits * 1000));
  }

  @Test
  void formatMayChangeWithEveryFrameAndSeeksStayExact() {
    FrameWriter writer = new FrameWriter(1);
    Random random = new Random(1);
    byte[][] frames = new byte[40][];
    for (int i = 0; i < frames.length; i++) {
      writer.layer = 1 + random.nextInt(2);
      writer.sampleRate = List.of(32_000, 44_100, 48_000).get(random.nextInt(3));
      writer.kilobits = 192 + 64 * random.nextInt(4);
      writer.mode = List.of(ChannelMode.values()).get(random.nextInt(4));
      writer.crc = random.nextBoolean();
      writer.padding = random.nextBoolean();
      frames[i] = writer.frame();
    }
    AudioDecoder decoder = new AudioDecoder();
    List<Block> straight = decode(decoder, join(frames), 1000);
    assertThat(straight).hasSize(frames.length).noneMatch(Block::concealed);

    for (int from = 0; from + 3 <= frames.length; from++) {
      decoder.reset();
      List<Block> sought = decode(decoder, join(Arrays.copyOfRange(frames, from, from + 3)), 1000);
      assertThat(sought.get(2).samples()).isEqualTo(straight.get(from + 2).samples());
    }
  }

  @Test
  void changesOfLayerRateAndFromMonoKeepTheFilterState() {
    FrameWriter writer = new FrameWriter(2);
    writer.mode = ChannelMode.MONO;
    byte[] mono = join(writer.frames(2));
    writer.mode = ChannelMode.STEREO;
    byte[] stereo = writer.frame();
    writer.layer = 1;
    writer.sampleRate = 32_000;
    byte[] stream = join(mono, stereo, join(writer.frames(3)));

    assertClose(pcm(decode(stream)), writer.expected());
  }

  @Test
  void clippingSaturates() {
    FrameWriter writer = new FrameWriter(2);
    writer.leastScalefactor = 0;
    int[] samples = pcm(decode(join(writer.frames(4))));

    assertClose(samples, writer.expected());
    assertThat(samples).contains(32_767, -32_768);
  }

  @Test
  void groupedCodesMayOvershoot() {
    FrameWriter writer = new FrameWriter(2);
    writer.overshoot = true;
    assertClose(pcm(decode(join(writer.frames(4)))), writer.expected());
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, false", "1, true", "2, true"})
  void decodesVeryShortStreams(int frames, boolean freeFormat) {
    FrameWriter writer = new FrameWriter(2);
    writer.freeFormat = freeFormat;
    assertClose(pcm(decode(join(writer.frames(frames)))), writer.expected());
  }

  @Test
  void copiesInTheBuffersByteOrder() {
    byte[] stream = new FrameWriter(1).frame();
    AudioDecoder decoder = new AudioDecoder();
    decoder.write(stream, 0, stream.length);
    decoder.end();
    AudioBlock block = Objects.requireNonNull(decoder.next());

    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      ByteBuffer buffer = ByteBuffer.allocate(2000).order(order).position(1);
      block.copyTo(buffer);
      assertThat(buffer.position()).isEqualTo(1 + 2 * 768);
      for (int i = 0; i < block.length(); i++) {
        assertThat(buffer.getShort(1 + 2 * i)).isEqualTo(block.samples()[i]);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"LEFT, 0", "RIGHT, 1"})
  void givesOneChannelAsMono(Channel channel, int index) {
    byte[] stream = Fixtures.bytes("audio/dual-32k.mp2");
    int[] both = Streams.reference("audio/dual-32k.pcm");
    int[] expected = new int[both.length / 2];
    Arrays.setAll(expected, i -> both[2 * i + index]);
    AudioDecoder decoder = new AudioDecoder(channel);

    assertClose(pcm(decode(decoder, stream, 100)), expected);

    decoder.reset();
    decoder.write(stream, 0, stream.length);
    AudioBlock block = Objects.requireNonNull(decoder.next());
    assertThat(block.channels()).isEqualTo(1);
    assertThat(block.header().channels()).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource
  void leavesMonoAsItIsWhicheverChannelIsChosen(Channel channel) {
    byte[] stream = Fixtures.bytes("audio/mono-44k.mp2");
    assertThat(decode(new AudioDecoder(channel), stream, 100)).isEqualTo(decode(stream));
  }

  @ParameterizedTest
  @ValueSource(strings = {"joint-48k-crc.mp2", "layer3-44100.mp3", "layer3-22050.mp3"})
  void allocatesNothingInSteadyState(String name) {
    byte[] file = Fixtures.bytes("audio/" + name);
    // Without the tags, which a stream has once.
    int first = (int) decode(new AudioDecoder(Channel.BOTH, true), file, 100).get(0).position();
    byte[] stream = Bytes.from(file, first);
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    AudioDecoder decoder = new AudioDecoder();
    play(decoder, stream, 50);

    long before = threads.getCurrentThreadAllocatedBytes();
    int frames = play(decoder, stream, 500);

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(frames);
  }

  private static int play(AudioDecoder decoder, byte[] stream, int times) {
    int frames = 0;
    for (int i = 0; i < times; i++) {
      decoder.stamp(i);
      decoder.write(stream, 0, stream.length);
      while (decoder.next() != null) {
        frames++;
      }
    }
    return frames;
  }
}
