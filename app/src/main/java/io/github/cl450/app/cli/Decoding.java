package io.github.cl450.app.cli;

import static io.github.cl450.app.output.AudioWriter.frameAt;

import io.github.cl450.app.io.Progress;
import io.github.cl450.app.output.AudioWriter;
import io.github.cl450.app.output.Destination;
import io.github.cl450.app.output.Format;
import io.github.cl450.app.output.PictureSync;
import io.github.cl450.app.output.PictureWriter;
import io.github.cl450.app.output.SoundSync;
import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.Picture;
import io.github.cl450.mpeg.video.VideoFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies a reader's pictures or sound to a destination, and notes what was amiss. */
final class Decoding {
  private static final long MAX_UNSAID_DRIFT_US = 100_000;

  /**
   * The part of a track to copy.
   *
   * @param frames at its maximum, there is no end
   * @param sync whether the output keeps to the track's time line
   */
  record Span(long startUs, int frames, boolean sync) {}

  private final MpegReader reader;
  private final Destination destination;
  private final Progress progress;
  private final Span span;
  private final Damage damage;
  private final List<String> warnings = new ArrayList<>();

  Decoding(
      MpegReader reader, Destination destination, Progress progress, Span span, Damage damage) {
    this.reader = reader;
    this.destination = destination;
    this.progress = progress;
    this.span = span;
    this.damage = damage;
  }

  /** Tells whether there were any. */
  boolean copyPictures() throws IOException {
    if (span.startUs > 0 && !span.sync) {
      reader.seek(span.startUs);
    } else if (span.startUs > 0 && reader.track().isSeekable()) {
      // The picture on show at the start may have come long before it.
      reader.seek(reader.seekToIPicture(span.startUs));
    }
    PictureWriter writer = new PictureWriter(destination);
    PictureSync sync = span.sync ? new PictureSync(writer, span.startUs, span.frames) : null;
    long count = 0;
    long written = 0;
    long concealed = 0;
    String first = "";
    for (Picture picture; written < span.frames && (picture = reader.nextPicture()) != null; ) {
      if (sync == null) {
        writer.load(picture);
        writer.write();
      } else {
        sync.put(picture);
      }
      written = sync == null ? written + 1 : sync.written();
      count += written > 0 ? 1 : 0;
      if (written > 0 && picture.concealed() && concealed++ == 0) {
        first =
            " (the first, at " + Words.time(picture.timeUs()) + ", for " + picture.damage() + ")";
      }
      advance();
    }
    if (concealed > 0 || reader.lostPictures() > 0) {
      String lost =
          reader.lostPictures() == 0
              ? ""
              : ", " + Words.count(reader.lostPictures(), "picture header") + " unusable";
      damage.add(
          "damaged: "
              + concealed
              + " of "
              + Words.count(count, "picture")
              + " concealed"
              + first
              + lost);
    }
    if (writer.hasScaled()) {
      warnings.add(
          "the picture size changes, and y4m has only one: later pictures are scaled to the first; yuv and png keep each size");
    }
    warnOfSuccessor(StreamKind.VIDEO);
    if (sync == null) {
      warnOfTiming(writer.hasRetimed());
      return written > 0;
    }
    sync.finish(trackEndUs());
    if (sync.dropped() > 0) {
      warnings.add(Words.count(sync.dropped(), "picture") + " left out to keep time");
    }
    return sync.written() > 0;
  }

  /** Tells whether there was any. */
  boolean copyAudio() throws IOException {
    if (span.startUs > 0) {
      reader.seek(span.startUs);
    }
    AudioWriter writer = new AudioWriter(destination);
    VideoFormat video = span.frames == Integer.MAX_VALUE ? null : firstVideo(reader.track());
    long endUs =
        video == null
            ? Long.MAX_VALUE
            : span.startUs + Math.round(1e6 * span.frames / video.pictureRate());
    SoundSync sync = span.sync ? new SoundSync(writer, span.startUs, endUs) : null;
    long count = 0;
    long concealed = 0;
    for (AudioBlock block;
        (video != null || count < span.frames) && (block = reader.nextAudio()) != null;
        count++) {
      int from =
          sync != null
              ? sync.align(block)
              : count == 0 && span.startUs > 0 ? frameAt(block, span.startUs) : 0;
      if (block.timeUs() >= endUs) {
        break;
      }
      writer.write(block, from, frameAt(block, endUs));
      concealed += block.concealed() ? 1 : 0;
      advance();
    }
    if (concealed > 0) {
      damage.add(
          "damaged: " + concealed + " of " + Words.count(count, "audio frame") + " concealed");
    }
    if (writer.hasConverted()) {
      warnings.add("the audio changes its rate or channels: all of it is converted to the first");
    }
    warnOfSuccessor(StreamKind.AUDIO);
    if (sync == null) {
      warnOfTiming(false);
    } else {
      if (video != null || count < span.frames) {
        sync.finish(trackEndUs());
      }
      if (sync.cutUs() > 0) {
        warnings.add(Words.seconds(sync.cutUs()) + " of sound left out to keep time");
      }
    }
    boolean any = count > 0 || writer.writtenUs() > 0;
    if (any) {
      writer.finish();
    }
    return any;
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    all.addAll(reader.warnings());
    return all;
  }

  /** Joined files may number their streams differently, and then half of the whole is left out. */
  private void warnOfSuccessor(StreamKind kind) {
    List<StreamSummary> streams =
        reader.streamsRead().stream()
            .filter(stream -> stream.info().kind() == kind && stream.frames() > 0)
            .toList();
    for (StreamSummary read : streams) {
      for (StreamSummary later : streams) {
        if (read.info().id() == reader.streamId(kind)
            && later.startUs() > Math.max(read.startUs(), read.endUs() - MAX_UNSAID_DRIFT_US)) {
          String what = TrackReport.kind(later.info());
          warnings.add(
              "from "
                  + Words.time(later.startUs())
                  + " on, the "
                  + what
                  + " is in stream "
                  + later.info().label()
                  + ", which --"
                  + what
                  + " picks");
          return;
        }
      }
    }
  }

  private long trackEndUs() {
    long endUs = 0;
    for (StreamSummary stream : reader.streamsRead()) {
      endUs = stream.frames() == 0 ? endUs : Math.max(endUs, stream.endUs());
    }
    return endUs;
  }

  private void advance() throws IOException {
    progress.reach(reader.position());
    if (!reader.track().isSeekable()) {
      destination.flush();
    }
  }

  private void warnOfTiming(boolean rateChanged) {
    long driftUs = destination.format() == Format.NULL ? 0 : reader.driftUs();
    if (driftUs > MAX_UNSAID_DRIFT_US) {
      warnings.add(
          "decoded like this, pictures and sound part by up to "
              + Words.seconds(driftUs)
              + "; add --sync to both to keep them together");
    } else if (rateChanged) {
      warnings.add("the picture rate changes, and y4m has only one; add --sync to keep time");
    }
  }

  private static @Nullable VideoFormat firstVideo(Track track) throws IOException {
    for (StreamInfo stream : track.streams()) {
      if (stream.video() != null) {
        return stream.video();
      }
    }
    return null;
  }
}
