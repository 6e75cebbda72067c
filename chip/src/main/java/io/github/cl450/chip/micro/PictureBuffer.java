package io.github.cl450.chip.micro;

import io.github.cl450.chip.Probe;
import io.github.cl450.chip.ShownPicture;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.memory.DramLayout;
import io.github.cl450.chip.video.PictureSource;
import io.github.cl450.mpeg.video.PictureType;
import io.github.cl450.mpeg.video.Plane;
import io.github.cl450.mpeg.video.core.Frame;

/** A picture buffer, with what the display process has to know of the picture in it. */
public final class PictureBuffer implements PictureSource, Stateful {
  /** What a snapshot holds of any picture. The rest is never decoded, and stays black. */
  static final int SAVED_BYTES = 384 * DramLayout.MAX_MACROBLOCKS;

  private static final int BLACK = 16;

  private Frame frame = new Frame(1, 1);
  private int width = 1;
  private int height = 1;
  private long serial;

  PictureType type = PictureType.I;
  int temporalReference;
  int pictureRate;
  long stamp = TimeStamp.NONE;

  /** The VSYNC interrupts, other than PIC-V, that its first display raises. */
  int events;

  /** Whether it has been decoded without an error. A B-picture is posted before that. */
  boolean filled;

  /** Which of the places in DRAM it has. */
  int place;

  @Override
  public Frame frame() {
    return frame;
  }

  @Override
  public int width() {
    return width;
  }

  int height() {
    return height;
  }

  @Override
  public long serial() {
    return serial;
  }

  public PictureType type() {
    return type;
  }

  public int temporalReference() {
    return temporalReference;
  }

  public long pts() {
    return stamp == TimeStamp.NONE ? Probe.NO_PTS : stamp / 4;
  }

  ShownPicture planes(int xOffset, int yOffset) {
    int rows = Math.min(height, 16 * frame.macroblockRows());
    return new ShownPicture(
        new FramePlane(frame, 0, width, rows),
        new FramePlane(frame, frame.cbOffset(), (width + 1) / 2, (rows + 1) / 2),
        new FramePlane(frame, frame.crOffset(), (width + 1) / 2, (rows + 1) / 2),
        xOffset,
        yOffset);
  }

  private record FramePlane(Frame frame, int offset, int width, int height) implements Plane {
    @Override
    public byte[] data() {
      return frame.samples();
    }

    @Override
    public int stride() {
      return frame.stride();
    }
  }

  int macroblocks() {
    return Frame.macroblocks(width) * Frame.macroblocks(height);
  }

  /** As {@link DramLayout#indexOf}. */
  int indexOf(int address) {
    return DramLayout.indexOf(address, frame, place);
  }

  boolean hasSizeOf(PictureBuffer other) {
    return width == other.width && height == other.height;
  }

  void setSerial(long value) {
    serial = value;
  }

  /** Keeps only the rows that the chip can decode. What it does not decode stays as it was. */
  void resize(int pictureWidth, int pictureHeight) {
    width = pictureWidth;
    height = pictureHeight;
    if (!frame.fits(width, keptHeight())) {
      frame = frame.resized(width, keptHeight());
      frame.fill(BLACK);
    }
  }

  private int keptHeight() {
    int columns = Frame.macroblocks(width);
    return Math.min(height, 16 * ((DramLayout.MAX_MACROBLOCKS + columns - 1) / columns));
  }

  void transferSamples(State state) {
    if (state.isTrial()) {
      state.skip(SAVED_BYTES);
      return;
    }
    int start = state.position();
    int columns = frame.macroblockColumns();
    for (int y = 0; y < 8 * frame.macroblockRows(); y++) {
      int count = 8 * Math.min(columns, DramLayout.MAX_MACROBLOCKS - y / 8 * columns);
      int at = y * frame.stride();
      state.bytes(frame.samples(), 2 * at, 2 * count);
      state.bytes(frame.samples(), 2 * at + frame.stride(), 2 * count);
      state.bytes(frame.samples(), frame.cbOffset() + at, count);
      state.bytes(frame.samples(), frame.crOffset() + at, count);
    }
    state.pad(start + SAVED_BYTES - state.position());
  }

  @Override
  public void transfer(State state) {
    width = state.range(width, 1, 0xFFF);
    height = state.range(height, 1, 0xFFF);
    if (!state.isTrial()) {
      resize(width, height);
    }
    if (state.format() < 3) {
      state.bulk(frame.samples(), Frame.bytes(width, keptHeight()));
    }
    type = state.choice(type, PictureType.values());
    temporalReference = state.range(temporalReference, 0, 1023);
    pictureRate = state.range(pictureRate, 0, 15);
    stamp = state.range(stamp, TimeStamp.NONE, TimeStamp.MASK);
    events = state.word(events, HostSettings.INTERRUPTS);
    filled = state.flag(filled);
    place = state.format() < 2 ? 0 : state.range(place, 0, DramLayout.PICTURES - 1);
  }
}
