package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.VideoSummary;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.PictureType;
import io.github.cl450.mpeg.video.VideoFormat;
import io.github.cl450.mpeg.video.stream.CodedPicture;
import io.github.cl450.mpeg.video.stream.DisplayOrder;
import io.github.cl450.mpeg.video.stream.Sequence;
import io.github.cl450.mpeg.video.stream.StreamParser;
import io.github.cl450.mpeg.video.stream.Ticks;
import io.github.cl450.mpeg.video.syntax.PictureHeader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows a video stream by its headers, and times its pictures just as the decoder does. */
final class VideoTracker extends Tracker {
  /** A summary lists no more formats than this. */
  private static final int MAX_FORMATS = 16;

  private final StreamParser parser = new StreamParser(false);
  private final DisplayOrder order = new DisplayOrder();
  private final List<VideoFormat> formats = new ArrayList<>();
  private final long[] counts = new long[PictureType.values().length];
  private @Nullable Sequence sequence;
  private @Nullable Sequence heldSequence;
  private int maxFCode;
  private boolean mpeg2;

  VideoTracker(Chunk first, boolean indexing) {
    super(first, indexing, 0);
  }

  @Override
  void accept(Chunk chunk) {
    super.accept(chunk);
    chunk.writeTo(parser);
    drain();
  }

  @Override
  void end() {
    parser.end();
    drain();
  }

  @Override
  boolean isForeign() {
    return mpeg2;
  }

  @Override
  long endTime() {
    return order.end(parser.unfinished());
  }

  @Override
  StreamInfo info() {
    if (formats.isEmpty() && mpeg2) {
      return new StreamInfo(streamId, StreamKind.OTHER_VIDEO, "MPEG-2 video", null, null);
    }
    return new StreamInfo(
        streamId,
        StreamKind.VIDEO,
        "MPEG-1 video",
        formats.isEmpty() ? null : formats.get(0),
        null);
  }

  @Override
  @Nullable VideoSummary videoSummary() {
    return formats.isEmpty()
        ? null
        : new VideoSummary(
            List.copyOf(formats), counts[0], counts[1], counts[2], counts[3], maxFCode);
  }

  private void drain() {
    while (true) {
      switch (parser.next()) {
        case PICTURE -> admit(parser.picture(), parser.sequence());
        case END_OF_SEQUENCE -> showHeld();
        case MPEG2 -> mpeg2 = true;
        case NEED_MORE, FINISHED -> {
          return;
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // the parser keeps a sequence until it changes
  private void admit(CodedPicture picture, Sequence of) {
    if (of != sequence && formats.size() < MAX_FORMATS && !formats.contains(of.format())) {
      formats.add(of.format());
    }
    sequence = of;
    PictureHeader header = picture.header;
    if (order.enter(of) || header.type != PictureType.B) {
      showHeld();
    }
    if (header.type != PictureType.B) {
      order.hold(picture);
      heldSequence = of;
    } else if (order.canDecode(picture)) {
      count(header, order.show(picture), of);
    }
  }

  private void showHeld() {
    long time = order.release();
    if (time == Ticks.NONE) {
      return;
    }
    CodedPicture held = order.held();
    count(held.header, time, Objects.requireNonNull(heldSequence));
    if (indexing && held.header.type != PictureType.P && keys.wants(time)) {
      keys.add(new Key(held.packetTag, held.packetOffset, time, heldSequence, held.group));
    }
  }

  @SuppressWarnings("EnumOrdinal") // counts never leaves this class
  private void count(PictureHeader header, long time, Sequence of) {
    counts[header.type.ordinal()]++;
    maxFCode = Math.max(maxFCode, Math.max(header.forwardFCode, header.backwardFCode));
    present(time, of.period(), order.isStamped());
  }
}
