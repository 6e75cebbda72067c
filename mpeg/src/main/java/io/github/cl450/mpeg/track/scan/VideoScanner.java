package io.github.cl450.mpeg.track.scan;

import io.github.cl450.mpeg.PictureSize;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.VideoSummary;
import io.github.cl450.mpeg.foreign.ForeignVideo;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.track.payload.Payload;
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
final class VideoScanner extends StreamScanner {
  /** A summary lists no more formats than this. */
  private static final int MAX_FORMATS = 16;

  private final StreamParser parser = new StreamParser(false);
  private final ForeignVideo foreign;
  private final AccessPoint.@Nullable Listener listener;
  private final DisplayOrder order = new DisplayOrder();
  private final List<VideoFormat> formats = new ArrayList<>();
  private final long[] counts = new long[PictureType.values().length];
  private @Nullable Sequence sequence;
  private @Nullable Sequence heldSequence;
  private int maxFCode;
  private long firstPeriod;
  private boolean mpeg2;

  VideoScanner(Payload first, AccessPoint.@Nullable Listener listener) {
    super(first);
    this.listener = listener;
    foreign = new ForeignVideo(first.codec);
  }

  @Override
  void accept(Payload payload) {
    super.accept(payload);
    if (formats.isEmpty()) {
      foreign.write(payload.data, payload.offset, payload.length);
    }
    // Other codecs have start codes too, which could pass for pictures.
    if (!formats.isEmpty()
        || foreign.codec() == null
        || ForeignVideo.MPEG_2.equals(foreign.codec())) {
      payload.writeTo(parser);
      drain();
    }
  }

  @Override
  void end() {
    foreign.end();
    parser.end();
    drain();
  }

  @Override
  public boolean isForeign() {
    return mpeg2 || (formats.isEmpty() && foreign.codec() != null);
  }

  @Override
  long progress() {
    return foreign.countsPictures() ? foreign.pictures() : super.progress();
  }

  @Override
  long foreignDuration() {
    return foreign.seconds() > 0
        ? Math.round(foreign.seconds() * Ticks.PER_SECOND)
        : super.foreignDuration();
  }

  @Override
  public @Nullable PictureSize pictureSize() {
    if (!formats.isEmpty()) {
      return new PictureSize(formats.get(0).width(), formats.get(0).height());
    }
    return foreign.width() == 0 ? null : new PictureSize(foreign.width(), foreign.height());
  }

  @Override
  long endTime() {
    return order.end(parser.unfinished());
  }

  @Override
  public StreamInfo info() {
    if (!formats.isEmpty()) {
      return new StreamInfo(streamId, StreamKind.VIDEO, "MPEG-1 video", formats.get(0), null);
    }
    String codec = mpeg2 ? ForeignVideo.MPEG_2 : foreign.codec();
    return codec == null
        ? new StreamInfo(streamId, StreamKind.VIDEO, "unrecognised video", null, null)
        : new StreamInfo(streamId, StreamKind.OTHER_VIDEO, codec, null, null);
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
    if (listener != null && held.header.type != PictureType.P) {
      listener.found(
          streamId,
          new AccessPoint(held.packetTag, held.packetOffset, time, heldSequence, held.group));
    }
  }

  @SuppressWarnings("EnumOrdinal") // counts never leaves this class
  private void count(PictureHeader header, long time, Sequence of) {
    counts[header.type.ordinal()]++;
    maxFCode = Math.max(maxFCode, Math.max(header.forwardFCode, header.backwardFCode));
    present(time, of.period(), order.isStamped());
    firstPeriod = firstPeriod == 0 ? of.period() : firstPeriod;
    pacing.add(time, firstPeriod);
  }
}
