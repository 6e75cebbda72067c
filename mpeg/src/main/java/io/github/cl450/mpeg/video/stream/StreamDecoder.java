package io.github.cl450.mpeg.video.stream;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.video.Picture;
import io.github.cl450.mpeg.video.PictureType;
import io.github.cl450.mpeg.video.core.Frame;
import io.github.cl450.mpeg.video.syntax.Bits;
import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The direct decoder: takes pictures from the parser, has them decoded, and gives them in order.
 */
public final class StreamDecoder {
  private static final int MAX_THREADS = 256;

  /** About a group each, since the pictures of one group offer little to do side by side. */
  private static final int PICTURES_PER_THREAD = 16;

  /** Twice as many leave a thread idle less often, which is worth this much memory for each. */
  private static final long SPARE_BYTES_PER_THREAD = 8 << 20;

  private static final long MAX_QUEUED_BYTES = Math.min(heapBytes() / 4, 1L << 30);

  /** An intact stream codes at most 24 macroblocks in a byte, by skipping them. */
  private static final int MACROBLOCKS_PER_BYTE = 128;

  /** Eight pictures of the largest size. */
  private static final int MAX_UNCODED_MACROBLOCKS = 1 << 19;

  private static final int MAX_USUAL_LENGTH = 1 << 15;

  private final StreamParser parser = new StreamParser(true);
  private final DisplayOrder order = new DisplayOrder();
  private final ArrayDeque<Job> queue = new ArrayDeque<>();
  private final Scheduler scheduler;
  private final int maxQueued;
  private final long spareBytes;

  private @Nullable Job older;
  private @Nullable Job newer;
  private @Nullable Job shown;
  private int usualLength;
  private long queuedBytes;
  private long skipUntil = Ticks.NONE;
  private boolean starved;

  /** The first picture does not wait for the bytes that would keep other threads busy. */
  private boolean started;

  /** How far the pictures' sizes have run ahead of their data: each has to be filled in. */
  private long uncodedMacroblocks;

  /** Why the stream ends after the pictures in the queue. */
  private @Nullable MpegException refusal;

  private boolean closed;

  public StreamDecoder(int threads) {
    scheduler = new Scheduler(checkThreads(threads));
    maxQueued = threads == 1 ? 1 : PICTURES_PER_THREAD * threads;
    spareBytes = threads == 1 ? 0 : SPARE_BYTES_PER_THREAD * threads;
  }

  public static int checkThreads(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "threads must be 1 to " + MAX_THREADS + ", not " + threads);
    }
    return threads;
  }

  /** Where the bytes go. */
  public StreamParser parser() {
    return parser;
  }

  /** Leaves out the B-pictures that end before this time: nothing depends on them. */
  public void skipUntil(long time) {
    skipUntil = time;
  }

  /** Whether more bytes now would keep the other threads busy. */
  public boolean wantsInput() {
    fill();
    return starved;
  }

  public @Nullable Picture next() throws MpegException {
    if (closed) {
      throw new IllegalStateException("the decoder is closed");
    }
    scheduler.release(shown);
    shown = null;
    fill();
    Job head = queue.peek();
    if (head == null && refusal != null) {
      throw refusal;
    }
    if (head == null || (starved && started && !head.done)) {
      return null;
    }
    while (!head.done) {
      scheduler.help(head);
    }
    started = true;
    shown = queue.remove();
    queuedBytes -= cost(head);
    return head;
  }

  public void reset() {
    scheduler.cancel();
    while (!queue.isEmpty()) {
      scheduler.release(queue.remove());
    }
    if (order.release() != Ticks.NONE) {
      scheduler.release(newer);
    }
    forgetReferences();
    scheduler.release(shown);
    shown = null;
    queuedBytes = 0;
    skipUntil = Ticks.NONE;
    uncodedMacroblocks = 0;
    refusal = null;
    started = false;
    order.reset();
    parser.reset(null);
  }

  public void close() {
    closed = true;
    scheduler.close();
  }

  private void fill() {
    starved = false;
    while (refusal == null && hasRoom()) {
      switch (parser.next()) {
        case PICTURE -> admit(parser.picture(), parser.sequence());
        case END_OF_SEQUENCE -> showHeld();
        case MPEG2 -> refuse(parser.mpeg2Refusal());
        case NEED_MORE -> {
          starved = true;
          return;
        }
        case FINISHED -> {
          return;
        }
      }
    }
  }

  private boolean hasRoom() {
    return queue.size() < (queuedBytes < spareBytes ? 2 * maxQueued : maxQueued)
        && queuedBytes < MAX_QUEUED_BYTES;
  }

  private void refuse(MpegException reason) {
    showHeld();
    refusal = reason;
  }

  private void admit(CodedPicture picture, Sequence sequence) {
    int width = sequence.format().width();
    int height = sequence.format().height();
    long covered = (long) MACROBLOCKS_PER_BYTE * parser.sliceBytes();
    int macroblocks = Frame.macroblocks(width) * Frame.macroblocks(height);
    uncodedMacroblocks = Math.max(0, uncodedMacroblocks + macroblocks - covered);
    if (uncodedMacroblocks > MAX_UNCODED_MACROBLOCKS) {
      refuse(
          new MpegException(
              MpegException.Kind.LIMIT,
              "picture after picture claims to be "
                  + width
                  + "x"
                  + height
                  + " but holds next to no data",
              parser.position()));
      return;
    }
    if (order.enter(sequence)) {
      showHeld();
      forgetReferences();
    }
    if (picture.header.type != PictureType.B) {
      showHeld();
      order.hold(picture);
      Job job = load(picture, sequence);
      scheduler.submit(job, newer, null, 1);
      scheduler.release(older);
      older = newer;
      newer = job;
    } else if (order.canDecode(picture)) {
      long time = order.show(picture);
      if (time + sequence.period() > skipUntil) {
        Job job = load(picture, sequence);
        scheduler.submit(job, older == null ? newer : older, newer, 0);
        show(job, time);
      }
    }
  }

  private Job load(CodedPicture picture, Sequence sequence) {
    Job job = scheduler.obtain(sequence);
    job.header.copyFrom(picture.header);
    job.length = parser.sliceBytes();
    // Which job gets a large picture is chance, so each would otherwise grow at its own time.
    usualLength = Math.max(usualLength, Math.min(job.length, MAX_USUAL_LENGTH));
    int room = Math.max(job.length, usualLength);
    if (job.data.length < room + Bits.PADDING) {
      job.data = new byte[room + Math.min(room, 1 << 15) + Bits.PADDING];
    }
    parser.copySlices(job.data);
    return job;
  }

  private void showHeld() {
    long time = order.release();
    if (time != Ticks.NONE) {
      show(Objects.requireNonNull(newer), time);
    }
  }

  private void show(Job job, long time) {
    job.time = time;
    queue.add(job);
    queuedBytes += cost(job);
  }

  private void forgetReferences() {
    scheduler.release(older);
    scheduler.release(newer);
    older = null;
    newer = null;
  }

  private static long cost(Job job) {
    return (long) Frame.bytes(job.width(), job.height()) + job.data.length;
  }

  private static long heapBytes() {
    return Runtime.getRuntime().maxMemory();
  }
}
