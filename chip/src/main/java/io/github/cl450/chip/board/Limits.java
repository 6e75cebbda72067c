package io.github.cl450.chip.board;

import io.github.cl450.chip.TvStandard;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.VideoSummary;
import io.github.cl450.mpeg.video.VideoFormat;
import io.github.cl450.mpeg.video.core.Frame;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a real CL450 can play (section 15.3.1 and page 11-33). */
public final class Limits {
  private static final int MAX_WIDTH = 352;
  private static final int MAX_BIT_RATE = 5_000_000;

  /** That of the constrained parameters. */
  private static final int MAX_F_CODE = 4;

  private Limits() {}

  /**
   * Chooses the video format for a stream: the one that holds the picture, else the nearer in rate.
   *
   * @param format the stream's
   * @return NTSC or PAL
   */
  public static TvStandard fittingTv(VideoFormat format) {
    boolean fitsNtsc =
        format.height() <= TvStandard.NTSC.maxHeight()
            && macroblocks(format) <= TvStandard.NTSC.maxMacroblocks();
    return !fitsNtsc || format.pictureRate() == 25 ? TvStandard.PAL : TvStandard.NTSC;
  }

  /**
   * Holds a sequence header against the limits.
   *
   * @param format what the header says
   * @param tv the video format that the chip is set to
   * @return a phrase for each limit exceeded; empty if the chip plays it
   */
  public static List<String> exceededBy(VideoFormat format, TvStandard tv) {
    List<String> reasons = new ArrayList<>();
    String size = format.width() + "x" + format.height();
    if (macroblocks(format) > tv.maxMacroblocks()) {
      reasons.add(
          size
              + " is "
              + macroblocks(format)
              + " macroblocks, and the chip decodes "
              + tv.maxMacroblocks()
              + " in "
              + tv);
    } else if (format.width() > MAX_WIDTH || format.height() > tv.maxHeight()) {
      reasons.add(
          size
              + " is larger than the "
              + MAX_WIDTH
              + "x"
              + tv.maxHeight()
              + " that the chip shows in "
              + tv);
    }
    if (format.pictureRate() < 23.9 || format.pictureRate() > 30) {
      reasons.add(
          String.format(
              Locale.ROOT,
              "its picture rate is %.4g Hz, and the chip takes 23.976 to 30 Hz",
              format.pictureRate()));
    }
    return reasons;
  }

  /**
   * Holds a whole stream against the limits.
   *
   * @param stream a video stream
   * @param tv the video format that the chip is set to
   * @return a phrase for each limit exceeded; empty if the chip plays it
   */
  public static List<String> exceededBy(StreamSummary stream, TvStandard tv) {
    VideoSummary video = stream.video();
    if (video == null) {
      return List.of("it has no MPEG-1 pictures");
    }
    Set<String> reasons = new LinkedHashSet<>();
    for (VideoFormat format : video.formats()) {
      reasons.addAll(exceededBy(format, tv));
    }
    if (video.dPictures() > 0) {
      reasons.add("it has D-pictures, which the chip cannot decode");
    }
    // A still is all in its first moment, and takes as long as it needs.
    if (stream.meanBitRate() > MAX_BIT_RATE && stream.frames() > 2) {
      reasons.add(
          String.format(
              Locale.ROOT,
              "its bit rate is %.1f Mbit/s, and the chip takes 5.0",
              (double) stream.meanBitRate() / 1e6));
    }
    if (video.maxFCode() > MAX_F_CODE) {
      reasons.add(
          "its motion vectors have f_code "
              + video.maxFCode()
              + ", and the constrained parameters allow 4");
    }
    return List.copyOf(reasons);
  }

  private static int macroblocks(VideoFormat format) {
    return Frame.macroblocks(format.width()) * Frame.macroblocks(format.height());
  }
}
