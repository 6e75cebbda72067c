package io.github.cl450.bench;

import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.audio.AudioBlock;
import java.io.IOException;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The clip's audio, demultiplexing included. An operation is a frame. */
@SuppressWarnings("NullAway.Init")
public class AudioBenchmark extends Measured {
  private MpegReader reader;

  @Setup
  public void open() throws IOException {
    reader = MpegReader.open(BenchClip.file());
  }

  @Benchmark
  public AudioBlock frames() throws IOException {
    AudioBlock block = reader.nextAudio();
    if (block == null) {
      reader.seek(0);
      block = Objects.requireNonNull(reader.nextAudio(), "the clip has no audio");
    }
    return block;
  }
}
