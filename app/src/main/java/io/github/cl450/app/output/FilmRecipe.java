package io.github.cl450.app.output;

import io.github.cl450.mpeg.video.VideoFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What FFmpeg is told, so that its film has the right shape and plays anywhere. */
final class FilmRecipe {
  private static final double STANDARD = 4.0 / 3;
  private static final double WIDE = 16.0 / 9;

  /** MPEG-1's table of pixel shapes comes no nearer to a television's than this. */
  private static final double SHAPE_TOLERANCE = 0.025;

  private FilmRecipe() {}

  /**
   * The arguments for reading a {@link Matroska} stream from standard input.
   *
   * @param video null for sound alone
   * @param file null for standard output
   */
  static List<String> arguments(
      Format format,
      @Nullable VideoFormat video,
      boolean fromDisc,
      boolean sound,
      @Nullable Path file) {
    List<String> arguments = new ArrayList<>();
    add(arguments, "-nostdin -v error -xerror -y -f matroska -i pipe:0 -map 0");
    if (video != null) {
      String rate = video.rateNumerator() + "/" + video.rateDenominator();
      // These codecs need an even size. Counting the frames gives each its exact time.
      String size = ((video.width() + 1) & ~1) + ":" + ((video.height() + 1) & ~1);
      add(
          arguments,
          "-vf settb="
              + video.rateDenominator()
              + "/"
              + video.rateNumerator()
              + ",setpts=N,scale="
              + size
              + ",setdar="
              + shape(video, fromDisc)
              + ":max=10000 -r "
              + rate);
      add(arguments, "-pix_fmt yuv420p -colorspace smpte170m -color_range tv");
      add(
          arguments,
          format == Format.WEBM
              ? "-c:v libvpx-vp9 -crf 24 -b:v 0 -cpu-used 4 -row-mt 1"
              : "-c:v libx264 -crf 18");
    }
    if (sound) {
      add(
          arguments,
          format == Format.WEBM ? "-c:a libopus -ar 48000 -b:a 160k" : "-c:a aac -b:a 192k");
    }
    if (format == Format.MP4 || format == Format.MOV) {
      add(
          arguments,
          file == null ? "-movflags frag_keyframe+empty_moov+delay_moov" : "-movflags +faststart");
    }
    add(arguments, "-f " + (format == Format.MKV ? "matroska" : format));
    arguments.add(file == null ? "pipe:1" : "file:" + file.toAbsolutePath());
    return arguments;
  }

  /** The whole picture's width over its height. */
  private static String shape(VideoFormat video, boolean fromDisc) {
    double declared = video.displayAspectRatio();
    boolean television =
        (video.width() == 352 || video.width() == 704)
            && List.of(240, 288, 480, 576).contains(video.height());
    if (television
        && video.pixelAspectRatio() != 1
        && Math.abs(declared / WIDE - 1) < SHAPE_TOLERANCE) {
      return "16/9";
    }
    // A Video CD fills the screen, whatever its stream declares.
    if (television && (fromDisc || Math.abs(declared / STANDARD - 1) < SHAPE_TOLERANCE)) {
      return "4/3";
    }
    return Math.round(10_000 * video.pixelAspectRatio()) * video.width()
        + "/"
        + 10_000L * video.height();
  }

  private static void add(List<String> arguments, String words) {
    arguments.addAll(List.of(words.split(" ")));
  }
}
