package io.github.cl450.mpeg.video.stream;

import io.github.cl450.mpeg.video.core.Coverage;
import io.github.cl450.mpeg.video.core.Frame;
import io.github.cl450.mpeg.video.core.PictureDecoder;
import io.github.cl450.mpeg.video.syntax.Bits;
import io.github.cl450.mpeg.video.syntax.PictureHeader;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides which sequence headers to believe. One wrong bit in a size would ruin every picture up to
 * the next header, which may never come, so a new size has to prove itself on the first picture.
 */
final class SequenceJudge {
  /** A picture with more bytes than this is not kept for a trial: its header is believed. */
  static final int MAX_TRIAL_BYTES = 1 << 20;

  /** Tried where the first header is ruined. */
  private static final int[][] COMMON_SIZES = {
    {352, 240},
    {352, 288},
    {320, 240},
    {160, 120},
    {176, 144},
    {176, 120},
    {384, 288},
    {640, 480},
    {704, 480},
    {704, 576},
    {720, 480},
    {720, 576}
  };

  private final SequenceHeader offered = new SequenceHeader();
  private @Nullable Sequence current;
  private boolean pending;

  /** After an end code, a new size is no surprise. */
  private boolean ended;

  /** The sequence in force, or null if there is none yet. */
  @Nullable Sequence current() {
    return current;
  }

  /** Whether the next picture has to be passed to {@link #judge}. */
  boolean wantsTrial() {
    return pending;
  }

  /** Enough for the longest codes in every block of the next picture, and for stuffing. */
  int maxPictureBytes() {
    SequenceHeader header = pending || current == null ? offered : current.header();
    long macroblocks = Frame.bytes(header.horizontalSize, header.verticalSize) / 384;
    return (int) Math.min(StreamParser.MAX_PICTURE_BYTES, MAX_TRIAL_BYTES + 1400 * macroblocks);
  }

  void restore(@Nullable Sequence sequence) {
    current = sequence;
    ended = false;
    pending = false;
  }

  void endSequence() {
    ended = true;
  }

  void offer(SequenceHeader header) {
    offered.copyFrom(header);
    if (offered.hasZeroInMatrix()) {
      if (current != null) {
        pending = false;
        return;
      }
      offered.useDefaultMatrices();
    }
    if (current != null && !Sequence.hasRate(offered)) {
      offered.pictureRate = current.header().pictureRate;
    }
    pending = current == null || !offered.hasSizeOf(current.header());
    if (!pending) {
      accept();
    }
  }

  /** Settles a new size by the first picture after its header, whose slices are in the range. */
  void judge(PictureHeader picture, byte[] data, int from, int length) {
    pending = false;
    if (length <= MAX_TRIAL_BYTES) {
      Trial trial =
          new Trial(picture, Arrays.copyOfRange(data, from, from + length + Bits.PADDING));
      double score = trial.score(offered, offered.horizontalSize, offered.verticalSize);
      if (score < 1 && current != null) {
        double before = trial.score(offered, current.format().width(), current.format().height());
        if (before > score || (before == score && !ended)) {
          return;
        }
      } else if (score < 1) {
        guessSize(trial);
      }
    }
    if (offered.horizontalSize > 0 && offered.verticalSize > 0) {
      accept();
    }
  }

  private void guessSize(Trial trial) {
    int width = offered.horizontalSize;
    int height = offered.verticalSize;
    for (int[] size : COMMON_SIZES) {
      if (size[0] == width && size[1] == height) {
        return; // then the picture is the damaged one
      }
    }
    for (int[] size : COMMON_SIZES) {
      boolean related = size[0] == width || size[1] == height || width * height == 0;
      if ((related || !offered.markerBit) && trial.score(offered, size[0], size[1]) == 1) {
        offered.horizontalSize = size[0];
        offered.verticalSize = size[1];
        return;
      }
    }
  }

  private void accept() {
    ended = false;
    if (current == null || !offered.decodesLike(current.header())) {
      current = Sequence.of(offered);
    }
  }

  private static final class Trial {
    private final PictureDecoder decoder = new PictureDecoder();
    private final Coverage coverage = new Coverage();
    private final SequenceHeader sized = new SequenceHeader();
    private final PictureHeader picture;
    private final byte[] data;

    Trial(PictureHeader picture, byte[] data) {
      this.picture = picture;
      this.data = data;
    }

    /** The share of the picture that decodes at this size: 1 only if it fits exactly. */
    double score(SequenceHeader header, int width, int height) {
      if (width == 0 || height == 0) {
        return 0;
      }
      sized.copyFrom(header);
      sized.horizontalSize = width;
      sized.verticalSize = height;
      decoder.check(sized, picture, data, data.length - Bits.PADDING, coverage);
      double share = 1 - coverage.missing() * 384.0 / Frame.bytes(width, height);
      return coverage.overran() || coverage.fault() != null ? 0.9 * share : share;
    }
  }
}
