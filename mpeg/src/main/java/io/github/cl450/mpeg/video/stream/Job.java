package io.github.cl450.mpeg.video.stream;

import io.github.cl450.mpeg.video.Picture;
import io.github.cl450.mpeg.video.PictureType;
import io.github.cl450.mpeg.video.Plane;
import io.github.cl450.mpeg.video.VideoFormat;
import io.github.cl450.mpeg.video.core.Coverage;
import io.github.cl450.mpeg.video.core.Fault;
import io.github.cl450.mpeg.video.core.Frame;
import io.github.cl450.mpeg.video.core.PictureDecoder;
import io.github.cl450.mpeg.video.syntax.PictureHeader;
import org.jspecify.annotations.Nullable;

/** A picture on its way from coded bytes to the user. Reusable; the scheduler's lock guards it. */
final class Job implements Picture {
  final PictureHeader header = new PictureHeader();
  final Coverage coverage = new Coverage();
  Sequence sequence;
  byte[] data = new byte[0];
  int length;
  long time;

  /** For an I- or D-picture, what would conceal its damage. */
  @Nullable Job forward;

  @Nullable Job backward;
  @Nullable Frame frame;

  /** How many still need this job: to show it, to predict from it, or to finish it. */
  int holds;

  /** Its slices are read, but concealment has to wait for the reference. */
  boolean decoded;

  volatile boolean done;

  /** A P-picture that had only grey to predict from. */
  boolean orphan;

  private final Plane y = new PlaneView(0);
  private final Plane cb = new PlaneView(1);
  private final Plane cr = new PlaneView(2);

  Job(Sequence sequence) {
    this.sequence = sequence;
  }

  Frame frame() {
    if (frame == null) {
      throw new IllegalStateException("the picture is no longer valid");
    }
    return frame;
  }

  boolean isIntra() {
    return header.type == PictureType.I || header.type == PictureType.D;
  }

  /** An intra picture starts without its reference, which lets groups be decoded side by side. */
  boolean isReady() {
    return (isIntra() && !decoded)
        || ((forward == null || forward.done) && (backward == null || backward.done));
  }

  /** Does the job's work, outside the lock, and tells whether it is complete. */
  boolean run(PictureDecoder decoder) {
    Frame target = frame();
    if (!decoded) {
      decoded = true;
      orphan = !isIntra() && forward == null;
      Frame past = isIntra() ? target : forward == null ? grey() : forward.frame();
      Frame future = backward == null ? past : backward.frame();
      decoder.decode(sequence.header(), header, data, length, past, future, target, coverage);
    }
    if (coverage.fault() != null) {
      if (forward != null && !forward.done) {
        return false;
      }
      Concealment.apply(target, coverage, forward == null ? null : forward.frame());
    }
    return true;
  }

  private Frame grey() {
    Frame grey = new Frame(width(), height());
    grey.fill(128);
    return grey;
  }

  @Override
  public VideoFormat format() {
    return sequence.format();
  }

  @Override
  public Plane y() {
    return y;
  }

  @Override
  public Plane cb() {
    return cb;
  }

  @Override
  public Plane cr() {
    return cr;
  }

  @Override
  public PictureType type() {
    return header.type;
  }

  @Override
  public int temporalReference() {
    return header.temporalReference;
  }

  @Override
  public long timeUs() {
    return Ticks.toUs(time);
  }

  @Override
  public long durationUs() {
    return Ticks.toUs(sequence.period());
  }

  @Override
  public @Nullable String damage() {
    Fault fault = coverage.fault();
    if (fault != null && coverage.missing() > 0) {
      return fault.description();
    }
    return orphan ? "a missing reference picture" : null;
  }

  private final class PlaneView implements Plane {
    private final int component;

    PlaneView(int component) {
      this.component = component;
    }

    @Override
    public byte[] data() {
      return frame().samples();
    }

    @Override
    public int offset() {
      return component == 0 ? 0 : component == 1 ? frame().cbOffset() : frame().crOffset();
    }

    @Override
    public int stride() {
      return frame().stride();
    }

    @Override
    public int width() {
      return component == 0 ? format().width() : (format().width() + 1) / 2;
    }

    @Override
    public int height() {
      return component == 0 ? format().height() : (format().height() + 1) / 2;
    }
  }
}
