package io.github.cl450.sound;

import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;

import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.audio.frame.HeaderWord;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.sound.sampled.AudioFileFormat;
import org.jspecify.annotations.Nullable;

/** Describes a file in the terms of {@link AudioFileFormat}, and in those that mp3spi adds. */
final class FileProperties {
  private FileProperties() {}

  /** {@code length} is null, and {@code bytes} not specified, where they cannot be known. */
  static AudioFileFormat describe(
      Coding coding, @Nullable Length length, long bytes, Id3Text tags) {
    Map<String, Object> properties = new HashMap<>(tags.texts());
    SoundRate rate = length == null ? coding.rate() : length.rate();
    long samples = length != null ? length.samples() : coding.statedSamples();
    if (length == null && samples < 0 && bytes > 0 && !coding.multiplexed()) {
      samples = (long) (8.0 * (double) bytes / rate.bitRate() * coding.header().sampleRate());
    }
    if (samples >= 0) {
      properties.put("duration", (long) (1e6 * (double) samples / coding.header().sampleRate()));
    }
    int frames = length == null ? NOT_SPECIFIED : asInt(length.frames());
    if (!coding.multiplexed()) {
      addFrameFields(properties, coding, rate);
      putIfKnown(properties, "mp3.length.bytes", asInt(bytes));
      putIfKnown(properties, "mp3.length.frames", frames);
    }
    // No constructor takes both the length in bytes and the properties.
    return new AudioFileFormat(
        coding.type(), new CodedFormat(coding, () -> rate), frames, properties) {
      @Override
      public int getByteLength() {
        return asInt(bytes);
      }
    };
  }

  private static void addFrameFields(
      Map<String, Object> properties, Coding coding, SoundRate rate) {
    AudioHeader header = coding.header();
    int word = coding.headerWord();
    properties.put("mp3.version.mpeg", List.of("1", "2", "2.5").get(coding.version()));
    properties.put("mp3.version.layer", Integer.toString(header.layer()));
    properties.put("mp3.version.encoding", coding.encoding().toString());
    properties.put("mp3.channels", header.channels());
    properties.put("mp3.frequency.hz", header.sampleRate());
    properties.put("mp3.bitrate.nominal.bps", rate.bitRate());
    properties.put("mp3.vbr", rate.variable());
    properties.put("mp3.framerate.fps", coding.frameRate());
    properties.put("mp3.framesize.bytes", (int) ((float) rate.bitRate() / 8 / coding.frameRate()));
    properties.put("mp3.crc", HeaderWord.hasCrc(word));
    properties.put("mp3.padding", (word & 0x200) != 0);
    properties.put("mp3.mode", word >> 6 & 3);
    properties.put("mp3.copyright", (word & 8) != 0);
    properties.put("mp3.original", (word & 4) != 0);
  }

  private static void putIfKnown(Map<String, Object> properties, String key, int value) {
    if (value >= 0) {
      properties.put(key, value);
    }
  }

  private static int asInt(long value) {
    return value < 0 || value > Integer.MAX_VALUE ? NOT_SPECIFIED : (int) value;
  }
}
