package io.github.cl450.app.cli;

import io.github.cl450.app.io.Advice;
import io.github.cl450.app.io.Progress;
import io.github.cl450.app.io.Words;
import io.github.cl450.app.output.AudioWriter;
import io.github.cl450.app.output.Destination;
import io.github.cl450.app.output.Format;
import io.github.cl450.app.output.PictureSync;
import io.github.cl450.app.output.PictureWriter;
import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.Omission;
import io.github.cl450.mpeg.PcmReader;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.StreamSelection;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.Picture;
import io.github.cl450.mpeg.video.VideoFormat;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
  private final Set<String> warnings = new LinkedHashSet<>();

  Decoding(
      MpegReader reader, Destination destination, Progress progress, Span span, Damage damage) {
    this.reader = reader;
    this.destination = destination;
    this.progress = progress;
    this.span = span;
    this.damage = damage;
  }

  /** What goes on beside the pictures. */
  interface Accompaniment {
    Accompaniment NONE = new Accompaniment() {};

    /** Is told that the reader has been put at or before the start. */
    default void begin() throws IOException {}

    /** Is told of the next picture. */
    default void reach(long timeUs) throws IOException {}

    /** Moves on where there is no picture; false if none can follow. */
    default boolean makeWay() throws IOException {
      return false;
    }
  }

  /** Tells whether there were any. */
  boolean copyPictures() throws IOException {
    return copyPictures(new PictureWriter(destination), Accompaniment.NONE);
  }

  boolean copyPictures(PictureWriter writer, Accompaniment beside) throws IOException {
    if (span.startUs > 0 && !span.sync) {
      reader.seek(span.startUs);
    } else if (span.startUs > 0 && reader.track().isSeekable()) {
      // The picture on show at the start may have come long before it.
      reader.seek(reader.seekToIPicture(span.startUs));
    }
    beside.begin();
    PictureSync sync = span.sync ? new PictureSync(writer, span.startUs, span.frames) : null;
    long count = 0;
    long written = 0;
    long concealed = 0;
    String first = "";
    for (Picture picture; written < span.frames && (picture = next(beside)) != null; ) {
      beside.reach(picture.timeUs());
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
          "the picture size changes, and "
              + destination.format()
              + " has only one: later pictures are scaled to the first; yuv and png keep each size");
    }
    warnOfOmissions(StreamKind.VIDEO);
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

  /** Tells whether there was any. {@code options} are the reader's. */
  boolean copyAudio(ReadOptions options) throws IOException {
    if (span.startUs > 0) {
      reader.seek(span.startUs);
    }
    PcmReader pcm =
        reader.openPcm(
            PcmReader.AS_CODED,
            PcmReader.AS_CODED,
            span.sync ? PcmReader.Timing.TIME_LINE : PcmReader.Timing.END_TO_END);
    stopWithPictures(pcm, options);
    AudioWriter writer = new AudioWriter(destination, pcm);
    while (writer.copySome()) {
      advance();
    }
    noteSound(pcm);
    return writer.finish();
  }

  /** {@code options} are the reader's. */
  void stopWithPictures(PcmReader pcm, ReadOptions options) throws IOException {
    if (span.frames < Integer.MAX_VALUE) {
      pcm.stopAt(
          span.startUs + Math.round(1e6 * span.frames / frameRate(reader.track().select(options))));
    }
  }

  /** Notes what was amiss with the sound that has been copied. */
  void noteSound(PcmReader pcm) throws IOException {
    PcmReader.Tally tally = pcm.tally();
    if (tally.concealed() > 0) {
      damage.add(
          "damaged: "
              + tally.concealed()
              + " of "
              + Words.count(tally.blocks(), "audio frame")
              + " concealed");
    }
    if (tally.converted() && destination.format() != Format.NULL) {
      warnings.add("the audio changes its rate or channels: all of it is converted to the first");
    }
    warnOfOmissions(StreamKind.AUDIO);
    if (!span.sync) {
      warnOfTiming(false);
    } else if (tally.cutUs() > 0) {
      warnings.add(Words.seconds(tally.cutUs()) + " of sound left out to keep time");
    }
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Of what was named in vain, of sound in other codecs, and of the rest of a joined file. */
  private void warnOfOmissions(StreamKind copied) throws IOException {
    StreamSelection selection = reader.selection();
    for (Omission omission : selection.omissions()) {
      boolean worthSaying =
          switch (omission.reason()) {
            case NO_SUCH_STREAM -> true;
            case OTHER_CODEC -> omission.kind() == StreamKind.AUDIO;
            case SUCCESSOR -> omission.kind() == copied;
            default -> false;
          };
      if (worthSaying) {
        warnings.add(Advice.explain(omission, selection));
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

  private @Nullable Picture next(Accompaniment beside) throws IOException {
    Picture picture;
    while ((picture = reader.nextPicture()) == null && beside.makeWay()) {
      advance();
    }
    return picture;
  }

  void advance() throws IOException {
    progress.reach(reader.position());
    if (!reader.track().isSeekable() && !destination.format().isFilm()) {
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

  /** Of the pictures, or where there are none of the audio's frames. */
  private static double frameRate(StreamSelection selection) {
    VideoFormat video = selection.video() == null ? null : selection.video().video();
    AudioHeader audio = selection.audio() == null ? null : selection.audio().audio();
    return video != null
        ? video.pictureRate()
        : audio != null ? (double) audio.sampleRate() / audio.samplesPerFrame() : 1;
  }
}
