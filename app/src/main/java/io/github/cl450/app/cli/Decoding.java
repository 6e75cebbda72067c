package io.github.cl450.app.cli;

import io.github.cl450.app.io.Progress;
import io.github.cl450.app.output.AudioWriter;
import io.github.cl450.app.output.Destination;
import io.github.cl450.app.output.PictureWriter;
import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.video.Picture;
import io.github.cl450.mpeg.video.VideoFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies a reader's pictures or sound to a destination, and notes what was amiss. */
final class Decoding {
  private final MpegReader reader;
  private final Destination destination;
  private final Progress progress;
  private final long startUs;
  private final int frames;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable String damage;

  /** The reader stands at {@code startUs}. With {@code frames} at its maximum there is no end. */
  Decoding(
      MpegReader reader, Destination destination, Progress progress, long startUs, int frames) {
    this.reader = reader;
    this.destination = destination;
    this.progress = progress;
    this.startUs = startUs;
    this.frames = frames;
  }

  /** Tells whether there were any. */
  boolean copyPictures() throws IOException {
    PictureWriter writer = new PictureWriter(destination);
    long count = 0;
    long concealed = 0;
    String first = "";
    for (Picture picture; count < frames && (picture = reader.nextPicture()) != null; count++) {
      writer.write(picture);
      if (picture.concealed() && concealed++ == 0) {
        first =
            " (the first, at " + Words.time(picture.timeUs()) + ", for " + picture.damage() + ")";
      }
      progress.reach(reader.position());
    }
    if (concealed > 0 || reader.lostPictures() > 0) {
      String lost =
          reader.lostPictures() == 0
              ? ""
              : ", " + Words.count(reader.lostPictures(), "picture header") + " unusable";
      damage =
          "damaged: "
              + concealed
              + " of "
              + Words.count(count, "picture")
              + " concealed"
              + first
              + lost;
    }
    if (writer.hasScaled()) {
      warnings.add(
          "the picture size changes, and y4m has only one: later pictures are scaled to the first; yuv and png keep each size");
    }
    return count > 0;
  }

  /** Tells whether there was any. */
  boolean copyAudio() throws IOException {
    AudioWriter writer = new AudioWriter(destination);
    VideoFormat video = frames == Integer.MAX_VALUE ? null : firstVideo(reader.track());
    long endUs =
        video == null ? Long.MAX_VALUE : startUs + Math.round(1e6 * frames / video.pictureRate());
    long count = 0;
    long concealed = 0;
    for (AudioBlock block;
        (video != null || count < frames)
            && (block = reader.nextAudio()) != null
            && block.timeUs() < endUs;
        count++) {
      writer.write(
          block, count == 0 && startUs > 0 ? frameAt(block, startUs) : 0, frameAt(block, endUs));
      concealed += block.concealed() ? 1 : 0;
      progress.reach(reader.position());
    }
    if (concealed > 0) {
      damage = "damaged: " + concealed + " of " + Words.count(count, "audio frame") + " concealed";
    }
    if (writer.hasConverted()) {
      warnings.add("the audio changes its rate or channels: all of it is converted to the first");
    }
    if (count > 0) {
      writer.finish();
    }
    return count > 0;
  }

  /** What was concealed, in one line; null if nothing was. */
  @Nullable String damage() {
    return damage;
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    all.addAll(reader.warnings());
    return all;
  }

  private static int frameAt(AudioBlock block, long timeUs) {
    double frame = ((double) timeUs - (double) block.timeUs()) * block.sampleRate() / 1e6;
    return (int) Math.max(0, Math.min(Math.round(frame), block.samplesPerChannel()));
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
