package io.github.cl450.sound;

import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;

import java.util.ArrayList;
import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.spi.FormatConversionProvider;

/**
 * Decodes MPEG audio, and the sound of a film, to PCM.
 *
 * <p>It gives signed 16-bit samples itself, in mono or stereo and in either byte order, at the
 * source's rate. For any other PCM it hands those on to Java Sound's own converters. Whatever a
 * target leaves unspecified is as in the source, and its frame size and frame rate are not looked
 * at. Closing the result closes the source.
 */
public final class MpegConversionProvider extends FormatConversionProvider {
  private static final List<Encoding> TARGETS =
      List.of(Encoding.PCM_SIGNED, Encoding.PCM_UNSIGNED, Encoding.PCM_FLOAT);

  /** Makes the provider, which has no state. */
  public MpegConversionProvider() {}

  @Override
  public Encoding[] getSourceEncodings() {
    return Coding.ENCODINGS.toArray(new Encoding[0]);
  }

  @Override
  public Encoding[] getTargetEncodings() {
    return TARGETS.toArray(new Encoding[0]);
  }

  @Override
  public Encoding[] getTargetEncodings(AudioFormat sourceFormat) {
    return isDecodable(sourceFormat) ? getTargetEncodings() : new Encoding[0];
  }

  @Override
  public AudioFormat[] getTargetFormats(Encoding targetEncoding, AudioFormat sourceFormat) {
    List<AudioFormat> formats = new ArrayList<>();
    if (isConversionSupported(targetEncoding, sourceFormat)) {
      int own = sourceFormat.getChannels();
      for (int channels : new int[] {own, 3 - own}) {
        formats.add(complete(request(targetEncoding, channels, false), sourceFormat));
        formats.add(complete(request(targetEncoding, channels, true), sourceFormat));
      }
    }
    return formats.toArray(new AudioFormat[0]);
  }

  @Override
  public boolean isConversionSupported(AudioFormat targetFormat, AudioFormat sourceFormat) {
    if (!isConversionSupported(targetFormat.getEncoding(), sourceFormat)) {
      return false;
    }
    AudioFormat target = complete(targetFormat, sourceFormat);
    AudioFormat decoded = decodedFor(target, sourceFormat);
    return decoded.matches(target) || AudioSystem.isConversionSupported(target, decoded);
  }

  @Override
  public AudioInputStream getAudioInputStream(
      Encoding targetEncoding, AudioInputStream sourceStream) {
    return getAudioInputStream(request(targetEncoding, NOT_SPECIFIED, false), sourceStream);
  }

  @Override
  public AudioInputStream getAudioInputStream(
      AudioFormat targetFormat, AudioInputStream sourceStream) {
    AudioFormat source = sourceStream.getFormat();
    if (!isConversionSupported(targetFormat, source)) {
      throw new IllegalArgumentException("cannot convert " + source + " to " + targetFormat);
    }
    AudioFormat target = complete(targetFormat, source);
    return AudioSystem.getAudioInputStream(
        target, new DecodedStream(sourceStream, decodedFor(target, source)));
  }

  private static boolean isDecodable(AudioFormat source) {
    return Coding.ENCODINGS.contains(source.getEncoding())
        && source.getSampleRate() >= 8000
        && source.getSampleRate() <= 48_000
        && (source.getChannels() == 1 || source.getChannels() == 2);
  }

  private static AudioFormat request(Encoding encoding, int channels, boolean bigEndian) {
    return new AudioFormat(
        encoding, NOT_SPECIFIED, NOT_SPECIFIED, channels, NOT_SPECIFIED, NOT_SPECIFIED, bigEndian);
  }

  /** Programs often copy fields from the coded format that mean nothing for PCM. */
  private static AudioFormat complete(AudioFormat target, AudioFormat source) {
    float rate = target.getSampleRate() > 0 ? target.getSampleRate() : source.getSampleRate();
    int channels = target.getChannels() > 0 ? target.getChannels() : source.getChannels();
    int usualBits = target.getEncoding().equals(Encoding.PCM_FLOAT) ? 32 : 16;
    int bits = target.getSampleSizeInBits() > 0 ? target.getSampleSizeInBits() : usualBits;
    int frameSize = (bits + 7) / 8 * channels;
    return new AudioFormat(
        target.getEncoding(), rate, bits, channels, frameSize, rate, target.isBigEndian());
  }

  /** The nearest to a target that the decoder gives. */
  private static AudioFormat decodedFor(AudioFormat target, AudioFormat source) {
    int channels = Math.min(target.getChannels(), 2);
    // Java Sound's converter changes the sign of 16 bits only if it changes their order too.
    boolean bigEndian = target.isBigEndian() ^ target.getEncoding().equals(Encoding.PCM_UNSIGNED);
    return new AudioFormat(source.getSampleRate(), 16, channels, true, bigEndian);
  }
}
