package io.github.cl450.c.entry;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.PcmReader;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSelection;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.VideoSummary;
import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.audio.Channel;
import io.github.cl450.mpeg.color.Rgb;
import io.github.cl450.mpeg.video.Picture;
import io.github.cl450.mpeg.video.VideoFormat;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code cl450_mpeg.c} calls, each method as {@code MpegEntry_name}. Numbers go back through
 * an array, in the order of the header's structures, and a ratio as its millionths.
 */
public final class MpegEntry {
  // The places in Film.lent.
  private static final int DAMAGE = 0;
  private static final int TEXT = 1;
  static final int LOANS = 2;

  // As in cl450_mpeg.h.
  private static final int FIRST = 0;
  private static final int NONE = -1;
  private static final int XRGB8888 = 0;
  private static final int RGB565 = 1;

  private MpegEntry() {}

  public static Film create() {
    return new Film();
  }

  public static void open(Film film, long size) throws IOException {
    film.open(size);
  }

  public static void openPushed(Film film) {
    film.openPushed();
  }

  public static void push(Film film, byte[] bytes) throws MpegException {
    film.pushed().write(bytes, 0, bytes.length);
  }

  public static void pushEnd(Film film) throws MpegException {
    film.pushed().end();
  }

  public static void choose(
      Film film, int track, int video, int audio, int channel, boolean keepPadding)
      throws IOException {
    ReadOptions options =
        ReadOptions.DEFAULT.withChannel(
            channel == 0 ? Channel.BOTH : channel == 1 ? Channel.LEFT : Channel.RIGHT);
    options =
        video == FIRST
            ? options
            : video == NONE ? options.withoutVideo() : options.withVideoStream(video);
    options =
        audio == FIRST
            ? options
            : audio == NONE ? options.withoutAudio() : options.withAudioStream(audio);
    film.choose(track, keepPadding ? options.withPadding() : options);
  }

  public static byte[] description(Film film) {
    return lend(film, TEXT, film.file().description());
  }

  /** Gives its name, or null. */
  public static byte @Nullable [] track(Film film, int index, long[] into) {
    Track track = film.track(index);
    if (track == null) {
      return null;
    }
    into[0] = track.isStill() ? 1 : 0;
    into[1] = track.isSeekable() ? 1 : 0;
    into[2] = track.size();
    return lend(film, TEXT, track.name());
  }

  public static long chapterUs(Film film, int index) throws IOException {
    return film.reader().track().entryPointUs(index);
  }

  /** Gives its codec, or null. */
  public static byte @Nullable [] stream(Film film, int index, long[] into) throws IOException {
    StreamSelection selection = film.selection();
    if (index < 0 || index >= selection.streams().size()) {
      return null;
    }
    StreamInfo stream = selection.streams().get(index);
    StreamInfo chosen = stream.video() != null ? selection.video() : selection.audio();
    into[0] = stream.id();
    into[1] =
        switch (stream.kind()) {
          case VIDEO, OTHER_VIDEO -> 0;
          case AUDIO, OTHER_AUDIO -> 1;
          case PRIVATE -> 2;
        };
    into[2] = stream.isDecodable() ? 1 : 0;
    into[3] = chosen != null && chosen.id() == stream.id() ? 1 : 0;
    AudioHeader audio = stream.audio();
    if (audio != null) {
      into[4] = audio.sampleRate();
      into[5] = audio.channels();
    }
    if (stream.video() != null) {
      describe(stream.video(), into, 6);
    }
    return lend(film, TEXT, stream.codec());
  }

  public static boolean summary(Film film, int index, long[] into) throws IOException {
    List<StreamSummary> streams = film.reader().track().summary().streams();
    if (index < 0 || index >= streams.size()) {
      return false;
    }
    StreamSummary stream = streams.get(index);
    into[0] = stream.info().id();
    into[1] = stream.bytes();
    into[2] = stream.meanBitRate();
    into[3] = stream.frames();
    VideoSummary video = stream.video();
    if (video != null) {
      into[4] = video.iPictures();
      into[5] = video.pPictures();
      into[6] = video.bPictures();
      into[7] = video.dPictures();
    }
    into[8] = stream.startUs();
    into[9] = stream.endUs();
    return true;
  }

  /** Gives the array that holds all three planes, or null. */
  public static byte @Nullable [] nextPicture(Film film, long[] into) throws IOException {
    Picture picture = film.nextPicture();
    if (picture == null) {
      return null;
    }
    into[0] = picture.y().offset();
    into[1] = picture.cb().offset();
    into[2] = picture.cr().offset();
    into[3] = picture.y().stride();
    into[4] = picture.cb().stride();
    into[5] = picture.timeUs();
    into[6] = picture.durationUs();
    into[7] = picture.type().name().charAt(0);
    describe(picture.format(), into, 8);
    return picture.y().data();
  }

  public static byte @Nullable [] damage(Film film) {
    String damage = film.picture == null ? null : film.picture.damage();
    return damage == null ? null : lend(film, DAMAGE, damage);
  }

  /** Only the array of the format is used; {@code stride} counts its elements. */
  public static void toRgb(
      Film film, int format, int[] words, short[] halves, byte[] bytes, int stride) {
    Picture picture = film.picture;
    if (picture == null) {
      throw new IllegalStateException("there is no picture to convert");
    }
    if (format == XRGB8888) {
      Rgb.convert(picture, words, 0, stride);
      return;
    }
    int width = picture.width();
    int row = format == RGB565 ? width : 4 * width;
    if (stride < row
        || (long) stride * (picture.height() - 1) + row
            > (format == RGB565 ? halves.length : bytes.length)) {
      throw new IllegalArgumentException(
          "a picture of " + width + "x" + picture.height() + " does not fit the buffer");
    }
    int[] rgb =
        film.rgb.length == width * picture.height() ? film.rgb : new int[width * picture.height()];
    film.rgb = rgb;
    Rgb.convert(picture, rgb);
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < width; x++) {
        int pixel = rgb[y * width + x];
        if (format == RGB565) {
          halves[y * stride + x] =
              (short) ((pixel >> 8 & 0xF800) | (pixel >> 5 & 0x07E0) | (pixel >> 3 & 0x1F));
        } else {
          int at = y * stride + 4 * x;
          bytes[at] = (byte) (pixel >> 16);
          bytes[at + 1] = (byte) (pixel >> 8);
          bytes[at + 2] = (byte) pixel;
          bytes[at + 3] = -1;
        }
      }
    }
  }

  public static short @Nullable [] nextAudio(Film film, long[] into) throws IOException {
    AudioBlock block = film.nextAudio();
    if (block == null) {
      return null;
    }
    into[0] = block.samplesPerChannel();
    into[1] = block.channels();
    into[2] = block.sampleRate();
    into[3] = block.timeUs();
    into[4] = block.concealed() ? 1 : 0;
    return block.samples();
  }

  public static void startPcm(Film film, int rate, int channels, int timing) {
    film.pcm =
        film.reader()
            .openPcm(
                rate,
                channels,
                timing == 0
                    ? PcmReader.Timing.TIME_LINE
                    : timing == 1 ? PcmReader.Timing.CLOCK : PcmReader.Timing.END_TO_END);
  }

  public static int readPcm(Film film, short[] samples, int frames) throws IOException {
    return pcm(film).read(samples, 0, frames);
  }

  public static long pcmTimeUs(Film film) {
    return pcm(film).timeUs();
  }

  public static long durationUs(Film film) throws IOException {
    return film.reader().durationUs();
  }

  public static void seek(Film film, long timeUs) throws IOException {
    film.picture = null;
    film.reader().seek(timeUs);
  }

  public static long seekQuickly(Film film, long timeUs) throws IOException {
    film.picture = null;
    return film.reader().seekToIPicture(timeUs);
  }

  public static byte @Nullable [] warning(Film film, int index) {
    List<String> warnings = film.warnings();
    return index < 0 || index >= warnings.size() ? null : lend(film, TEXT, warnings.get(index));
  }

  private static void describe(VideoFormat format, long[] into, int at) {
    into[at] = format.width();
    into[at + 1] = format.height();
    into[at + 2] = format.rateNumerator();
    into[at + 3] = format.rateDenominator();
    into[at + 4] = Math.round(1e6 * format.pixelAspectRatio());
  }

  private static PcmReader pcm(Film film) {
    if (film.pcm == null) {
      throw new IllegalStateException("call cl450_mpeg_start_pcm first");
    }
    return film.pcm;
  }

  private static byte[] lend(Film film, int place, String text) {
    byte[] bytes = RuntimeEntry.cString(text);
    film.lent[place] = bytes;
    return bytes;
  }
}
