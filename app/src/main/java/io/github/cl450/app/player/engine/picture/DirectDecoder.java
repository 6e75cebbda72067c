package io.github.cl450.app.player.engine.picture;

import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.color.Rgb;
import io.github.cl450.mpeg.video.Picture;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Plays without the chip, always a picture ahead. */
public final class DirectDecoder implements Decoder {
  private final MpegReader reader;
  private final Screen screen;
  private @Nullable Picture next;
  private long shownUs;
  private long shownUntilUs;
  private boolean finished;

  /** Takes over the reader. */
  public DirectDecoder(MpegReader reader, Screen screen) throws IOException {
    this.reader = reader;
    this.screen = screen;
    next = reader.nextPicture();
  }

  @Override
  public void play(long fromUs, int slowness) {
    // The pictures' own times are all that it needs.
  }

  @Override
  public long runUntil(long timeUs) throws IOException {
    if (next == null && !reader.track().isSeekable()) {
      // The search for a picture may only have been waiting for the sound to move on.
      next = reader.nextPicture();
    }
    while (next != null && next.timeUs() <= timeUs) {
      showNext(true);
    }
    finished = next == null && timeUs >= shownUntilUs;
    return next == null ? Long.MAX_VALUE : next.timeUs();
  }

  @Override
  public void pause() {
    // Nothing is under way between calls.
  }

  @Override
  public void step() throws IOException {
    finished = next == null;
    showNext(false);
  }

  @Override
  public void cue(long timeUs, boolean exact) throws IOException {
    if (exact) {
      reader.seek(timeUs);
    } else {
      reader.seekToIPicture(timeUs);
    }
    next = reader.nextPicture();
    if (next == null && exact) {
      // The time lies past the last picture, which is then the one to show.
      reader.seekToIPicture(timeUs);
      next = reader.nextPicture();
      while (next != null) {
        showNext(false);
      }
    }
    step();
  }

  @Override
  public long shownUs() {
    return shownUs;
  }

  @Override
  public boolean isFinished() {
    return finished;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private void showNext(boolean timed) throws IOException {
    Picture picture = next;
    if (picture != null) {
      Rgb.convert(picture, screen.begin(picture.width(), picture.height()));
      screen.show(picture.format().displayAspectRatio(), timed);
      shownUs = picture.timeUs();
      shownUntilUs = shownUs + picture.durationUs();
      next = reader.nextPicture();
    }
  }
}
