package io.github.cl450.mpeg.audio;

import static io.github.cl450.mpeg.audio.Streams.decode;
import static io.github.cl450.mpeg.audio.Streams.drain;
import static io.github.cl450.mpeg.audio.Streams.join;
import static io.github.cl450.mpeg.audio.Streams.noise;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.audio.Streams.Block;
import io.github.cl450.mpeg.audio.frame.AudioFramer;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimingTest {
  @Test
  void countsSamplesWithoutDriftAcrossChangesOfRate() {
    FrameWriter writer = new FrameWriter(1);
    byte[] at48 = writer.frame();
    writer.sampleRate = 44_100;
    byte[] at44 = writer.frame();
    AudioFramer framer = new AudioFramer();
    long endUs = 0;
    for (int i = 0; i < 2 * 11_025; i++) {
      byte[] frame = i % 2 == 0 ? at44 : at48;
      framer.write(frame, 0, frame.length);
      if (i == 2 * 11_025 - 1) {
        framer.end();
      }
      while (framer.next()) {
        assertThat(framer.timeUs()).isEqualTo(endUs);
        endUs += framer.durationUs();
      }
    }
    assertThat(endUs).isEqualTo(96_000_000 + 11_025 * 8000);
  }

  @Test
  void aStampGoesToTheFirstFrameThatStartsAfterIt() {
    byte[] stream = join(new FrameWriter(2).frames(5));
    AudioDecoder decoder = new AudioDecoder();
    decoder.write(stream, 0, 1);
    decoder.stamp(1_000_000);
    decoder.write(stream, 1, 2400);
    decoder.stamp(7);
    decoder.write(stream, 2401, 1055);
    decoder.stamp(-50_000);
    decoder.write(stream, 3456, stream.length - 3456);
    decoder.end();

    List<Block> blocks = drain(decoder);

    assertThat(blocks)
        .extracting(Block::timeUs)
        .containsExactly(0L, 1_000_000L, 1_024_000L, -50_000L, -26_000L);
    assertThat(blocks).extracting(Block::position).containsExactly(0L, 1152L, 2304L, 3456L, 4608L);
  }

  @Test
  void manyStampsMayWait() {
    byte[] frame = new FrameWriter(1).frame();
    AudioFramer framer = new AudioFramer();
    for (int i = 0; i < 1000; i++) {
      if (i % 2 == 0) {
        framer.stamp(100_000L * i);
      }
      framer.write(frame, 0, frame.length);
    }
    framer.end();
    for (int i = 0; i < 1000; i++) {
      assertThat(framer.next()).isTrue();
      assertThat(framer.stamped()).isEqualTo(i % 2 == 0);
      assertThat(framer.timeUs()).isEqualTo(100_000L * (i - i % 2) + i % 2 * 8000L);
    }
  }

  @Test
  void resetForgetsEverything() {
    byte[] stream = join(new FrameWriter(2).frames(4));
    AudioDecoder decoder = new AudioDecoder();
    decoder.stamp(5);
    decode(decoder, join(noise(99, 3), stream), 500);
    decoder.stamp(6);

    decoder.reset();

    assertThat(decode(decoder, stream, 500)).isEqualTo(decode(stream));
    assertThat(decoder.skippedBytes()).isZero();
  }
}
