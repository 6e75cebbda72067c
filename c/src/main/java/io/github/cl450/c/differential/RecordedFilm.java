package io.github.cl450.c.differential;

import static java.util.Objects.requireNonNull;

import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.PcmReader;
import io.github.cl450.mpeg.PushDecoder;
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
import io.github.cl450.mpeg.video.Plane;
import io.github.cl450.mpeg.video.VideoFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes calls on the exported Java API, and writes a line for each that {@code films.c} can repeat:
 * the call, an equals sign, and what it gave.
 */
final class RecordedFilm {
  /** How the input is opened, by the words that {@code films.c} knows. */
  enum Opening {
    MEMORY,
    FILE,
    SEEKING,
    PIPE,
    PUSH
  }

  private interface Call {
    String make() throws IOException;
  }

  private final StringBuilder lines = new StringBuilder();
  private final byte[] bytes;
  private @Nullable MpegFile file;
  private @Nullable MpegReader reader;
  private @Nullable PushDecoder pushed;
  private @Nullable PcmReader pcm;
  private @Nullable Picture picture;
  private ReadOptions options = ReadOptions.DEFAULT;
  private int pcmChannels;
  private int pushedBytes;

  RecordedFilm(byte[] bytes) {
    this.bytes = bytes;
  }

  String text() {
    return lines.toString();
  }

  boolean open(Opening how, int longest) {
    return record(
        "open " + how + " " + longest,
        () -> {
          if (how == Opening.PUSH) {
            pushed = new PushDecoder();
            return "";
          }
          ShortReads input = new ShortReads(bytes, longest);
          file =
              how == Opening.PIPE
                  ? MpegFile.open(input.asStream())
                  : how == Opening.SEEKING && bytes.length > 0
                      ? MpegFile.open(input)
                      : MpegFile.open(bytes);
          reader = file.firstTrack().openReader();
          return file.description();
        });
  }

  /** False if it failed, or there are no more bytes. */
  boolean push(int most) {
    int count = Math.min(most, bytes.length - pushedBytes);
    return record(
            "push " + count,
            () -> {
              if (count == 0) {
                requireNonNull(pushed).end();
              } else {
                requireNonNull(pushed).write(bytes, pushedBytes, count);
              }
              pushedBytes += count;
              return "";
            })
        && count > 0;
  }

  List<Track> tracks() {
    return Stream.concat(requireNonNull(file).tracks().stream(), file.stills().stream()).toList();
  }

  void choose(int track, int video, int audio, int channel, int keepPadding) {
    record(
        "choose " + track + " " + video + " " + audio + " " + channel + " " + keepPadding,
        () -> {
          options =
              ReadOptions.DEFAULT.withChannel(
                  List.of(Channel.BOTH, Channel.LEFT, Channel.RIGHT).get(channel));
          options =
              video == 0
                  ? options
                  : video < 0 ? options.withoutVideo() : options.withVideoStream(video);
          options =
              audio == 0
                  ? options
                  : audio < 0 ? options.withoutAudio() : options.withAudioStream(audio);
          options = keepPadding == 0 ? options : options.withPadding();
          picture = null;
          pcm = null;
          if (pushed != null) {
            pushed = new PushDecoder(options);
          } else {
            reader().close();
            reader = tracks().get(track).openReader(options);
          }
          return "";
        });
  }

  boolean picture() {
    picture = null;
    record(
        "picture",
        () -> {
          picture = pushed != null ? pushed.nextPicture() : reader().nextPicture();
          if (picture == null) {
            return "none";
          }
          long digest = 0;
          for (Plane plane : List.of(picture.y(), picture.cb(), picture.cr())) {
            for (int y = 0; y < plane.height(); y++) {
              for (int x = 0; x < plane.width(); x++) {
                digest = mix(digest, plane.data()[plane.offset() + y * plane.stride() + x] & 0xFF);
              }
            }
          }
          return words(
              describe(picture.format()),
              picture.type(),
              picture.timeUs(),
              picture.durationUs(),
              digest,
              picture.damage());
        });
    return picture != null;
  }

  /** The C side turns each format back into 0xRRGGBB, of which RGB565 keeps the highest bits. */
  void rgb(int format) {
    Picture shown = picture;
    if (shown != null) {
      record(
          "rgb " + format,
          () -> {
            int[] pixels = new int[shown.width() * shown.height()];
            Rgb.convert(shown, pixels);
            long digest = 0;
            for (int pixel : pixels) {
              digest = mix(digest, Integer.toUnsignedLong(format == 1 ? pixel & 0xF8FCF8 : pixel));
            }
            return words(digest);
          });
    }
  }

  /** From the run of samples, if that has been started. */
  boolean sound(int count) {
    boolean[] any = {false};
    PcmReader run = pcm;
    record(
        run == null ? "audio" : "read " + count,
        () -> {
          if (run != null) {
            short[] samples = new short[2 * count];
            int given = run.read(samples, 0, count);
            any[0] = given > 0;
            return words(given, run.timeUs(), digest(samples, given * pcmChannels));
          }
          AudioBlock block = pushed != null ? pushed.nextAudio() : reader().nextAudio();
          any[0] = block != null;
          return block == null
              ? "none"
              : words(
                  block.samplesPerChannel(),
                  block.channels(),
                  block.sampleRate(),
                  block.timeUs(),
                  block.concealed() ? 1 : 0,
                  digest(block.samples(), block.length()));
        });
    return any[0];
  }

  void startPcm(int rate, int channels, int timing) {
    record(
        "pcm " + rate + " " + channels + " " + timing,
        () -> {
          pcm =
              reader()
                  .openPcm(
                      rate,
                      channels,
                      List.of(
                              PcmReader.Timing.TIME_LINE,
                              PcmReader.Timing.CLOCK,
                              PcmReader.Timing.END_TO_END)
                          .get(timing));
          pcmChannels = channels;
          return "";
        });
  }

  void seek(long timeUs, boolean quickly) {
    picture = null;
    record(
        (quickly ? "quickly " : "seek ") + timeUs,
        () -> {
          if (quickly) {
            return words(reader().seekToIPicture(timeUs));
          }
          reader().seek(timeUs);
          return "";
        });
  }

  void duration() {
    record("duration", () -> words(reader().durationUs()));
  }

  void chapter(int index) {
    record("chapter " + index, () -> words(reader().track().entryPointUs(index)));
  }

  void track(int index) {
    record(
        "track " + index,
        () -> {
          Track track = index < tracks().size() ? tracks().get(index) : null;
          return track == null
              ? "none"
              : words(
                  track.isStill() ? 1 : 0,
                  track.isSeekable() ? 1 : 0,
                  track.isSeekable() ? track.size() : 0,
                  track.name());
        });
  }

  /** Gives its id, or 0. */
  int stream(int index) {
    int[] id = {0};
    record(
        "stream " + index,
        () -> {
          boolean usedUp = !reader().track().isSeekable() && reader().position() > 0;
          StreamSelection selection =
              usedUp ? reader().selection() : reader().track().select(options);
          if (index >= selection.streams().size()) {
            return "none";
          }
          StreamInfo stream = selection.streams().get(index);
          id[0] = stream.id();
          boolean chosen = stream.equals(selection.video()) || stream.equals(selection.audio());
          AudioHeader audio = stream.audio();
          return words(
              stream.id(),
              stream.kind().name().replace("OTHER_", ""),
              stream.isDecodable() ? 1 : 0,
              chosen ? 1 : 0,
              audio == null ? "0 0" : words(audio.sampleRate(), audio.channels()),
              stream.video() == null ? "0 0 0 0 0" : describe(stream.video()),
              stream.codec());
        });
    return id[0];
  }

  void summary(int index) {
    record(
        "summary " + index,
        () -> {
          List<StreamSummary> streams = reader().track().summary().streams();
          if (index >= streams.size()) {
            return "none";
          }
          StreamSummary stream = streams.get(index);
          VideoSummary video = stream.video();
          return words(
              stream.info().id(),
              stream.bytes(),
              stream.meanBitRate(),
              stream.frames(),
              video == null
                  ? "0 0 0 0"
                  : words(
                      video.iPictures(), video.pPictures(), video.bPictures(), video.dPictures()),
              stream.startUs(),
              stream.endUs());
        });
  }

  void warnings() {
    List<String> all = new ArrayList<>();
    if (pushed != null) {
      all.addAll(pushed.warnings());
    } else {
      requireNonNull(file).warnings().stream()
          .filter(line -> !line.contains("menu"))
          .forEach(all::add);
      all.addAll(reader().warnings());
      all.addAll(reader().track().losses());
    }
    all.add("none");
    for (int i = 0; i < all.size(); i++) {
      String line = all.get(i);
      record("warning " + i, () -> line);
    }
  }

  private MpegReader reader() {
    return requireNonNull(reader);
  }

  private boolean record(String call, Call making) {
    lines.append(call).append(" =");
    try {
      lines.append(making.make()).append('\n');
      return true;
    } catch (IOException e) {
      lines.append("error: ").append(e.getMessage()).append('\n');
      return false;
    }
  }

  private static String describe(VideoFormat format) {
    return words(
        format.width(),
        format.height(),
        format.rateNumerator(),
        format.rateDenominator(),
        Math.round(1e6 * format.pixelAspectRatio()));
  }

  private static String words(@Nullable Object... values) {
    return Arrays.stream(values).map(String::valueOf).collect(Collectors.joining(" "));
  }

  private static long digest(short[] samples, int count) {
    long digest = 0;
    for (int i = 0; i < count; i++) {
      digest = mix(digest, samples[i] & 0xFFFF);
    }
    return digest;
  }

  private static long mix(long digest, long value) {
    return (digest ^ value) * 0x100000001B3L + 1;
  }
}
