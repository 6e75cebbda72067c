package io.github.cl450.sound;

import io.github.cl450.mpeg.audio.AudioBlock;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.sound.sampled.AudioFormat;

/** Brings blocks to one 16-bit format: MPEG audio may change its own, but Java Sound's cannot. */
final class BlockConverter {
  private final int sampleRate;
  private final int channels;
  private final ByteOrder order;
  private ByteBuffer bytes = ByteBuffer.allocate(0);

  /** The last samples of the block before, from which a change of rate interpolates. */
  private final int[] previous = new int[2];

  /** Where in the next block the next output lies, in its samples times the output's rate. */
  private long phase;

  BlockConverter(AudioFormat pcm) {
    sampleRate = Math.round(pcm.getSampleRate());
    channels = pcm.getChannels();
    order = pcm.isBigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  /** The bytes are valid until the next call. */
  ByteBuffer convert(AudioBlock block) {
    int count = block.samplesPerChannel();
    int room = 2 * channels * (int) ((long) count * sampleRate / block.sampleRate() + 1);
    if (bytes.capacity() < room) {
      bytes = ByteBuffer.allocate(room).order(order);
    }
    bytes.clear();
    if (block.sampleRate() == sampleRate) {
      copy(block);
    } else {
      resample(block);
    }
    for (int channel = 0; channel < channels; channel++) {
      previous[channel] = sample(block, count - 1, channel);
    }
    return bytes.flip();
  }

  private void copy(AudioBlock block) {
    if (block.channels() == channels) {
      block.copyTo(bytes);
      return;
    }
    for (int index = 0; index < block.samplesPerChannel(); index++) {
      for (int channel = 0; channel < channels; channel++) {
        bytes.putShort((short) sample(block, index, channel));
      }
    }
  }

  private void resample(AudioBlock block) {
    long end = (long) block.samplesPerChannel() * sampleRate;
    for (; phase < end; phase += block.sampleRate()) {
      int index = (int) (phase / sampleRate);
      for (int channel = 0; channel < channels; channel++) {
        int from = index == 0 ? previous[channel] : sample(block, index - 1, channel);
        int rise = sample(block, index, channel) - from;
        bytes.putShort((short) (from + rise * (phase % sampleRate) / sampleRate));
      }
    }
    phase -= end;
  }

  private int sample(AudioBlock block, int index, int channel) {
    short[] samples = block.samples();
    if (block.channels() == 1) {
      return samples[index];
    }
    return channels == 2
        ? samples[2 * index + channel]
        : (samples[2 * index] + samples[2 * index + 1]) / 2;
  }
}
