package io.github.cl450.mpeg.audio.frame;

import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.audio.ChannelMode;
import org.jspecify.annotations.Nullable;

/**
 * Finds and times the frames of an MPEG audio stream without decoding them. It is fed like {@link
 * io.github.cl450.mpeg.audio.AudioDecoder}, and each frame that has {@link #samples} is a block
 * that the decoder gives. What describes the current frame is valid until the next call of {@link
 * #next}.
 */
public final class AudioFramer {
  private final Backlog bytes = new Backlog();
  private final Synchronizer sync = new Synchronizer(bytes);
  private final FrameClock clock = new FrameClock();
  private final @Nullable AudioHeader[] headers = new AudioHeader[4096];

  private final Trim trim = new Trim();
  private final boolean keepsPadding;

  private @Nullable EncoderTag encoderTag;
  private int tagRemaining;
  private long gap;
  private long skippedBytes;
  private boolean followsGap;

  private @Nullable AudioHeader header;
  private int length;
  private int lookahead;
  private long timeUs;
  private long durationUs;
  private boolean stamped;

  /** A framer that cuts off the encoder's delay and padding where a tag states them. */
  public AudioFramer() {
    this(false);
  }

  public AudioFramer(boolean keepsPadding) {
    this.keepsPadding = keepsPadding;
  }

  /**
   * The position of a run of frames that is all the sound in a file of junk; -1 if there is none.
   */
  public static int findLoneRun(byte[] data, int length) {
    return AudioProbe.loneRun(data, length);
  }

  /**
   * Tells whether the first bytes of a file are an MPEG audio elementary stream, of any layer. 16
   * KiB after any leading tags are enough.
   *
   * @return the header of its first frame, or null if they are something else
   */
  public static @Nullable AudioHeader probe(byte[] data, int offset, int length) {
    return AudioProbe.firstHeader(data, offset, length);
  }

  /** Appends a copy of the bytes. */
  public void write(byte[] data, int offset, int length) {
    bytes.write(data, offset, length);
  }

  /** Sets the time of the first frame that starts in bytes written after this call. */
  public void stamp(long timeUs) {
    clock.stamp(bytes.position() + bytes.size(), timeUs);
  }

  /** See {@link io.github.cl450.mpeg.audio.AudioDecoder#leaveOut}. */
  public void leaveOut(long after, int samples) {
    trim.leaveOut(after, samples);
  }

  /** Says that no more bytes will come. */
  public void end() {
    bytes.end();
  }

  /** Forgets all bytes, stamps and counts. */
  public void reset() {
    bytes.reset();
    sync.reset();
    clock.reset();
    trim.reset();
    encoderTag = null;
    tagRemaining = 0;
    gap = 0;
    skippedBytes = 0;
    followsGap = false;
    header = null;
    length = 0;
  }

  /** Goes to the next frame of sound; false if more bytes are needed or there are none. */
  public boolean next() {
    while (nextFrameOrTagFrame()) {
      EncoderTag tag = EncoderTag.in(bytes.data(), bytes.start(), length, sync.header());
      if (tag == null) {
        timeFrame();
        return true;
      }
      encoderTag = tag;
      if (!keepsPadding) {
        trim.start(tag, header().samplesPerFrame());
      }
      skip(length);
      length = 0;
    }
    return false;
  }

  /** Also stops at a frame that holds only a tag, and leaves the frame without a time. */
  boolean nextFrameOrTagFrame() {
    followsGap &= length == 0;
    bytes.consume(length);
    length = 0;
    header = null;
    boolean found = seekFrame();
    clock.reach(bytes.position());
    if (found) {
      takeFrame();
    }
    return found;
  }

  private boolean seekFrame() {
    while (bytes.size() > 0) {
      if (tagRemaining > 0) {
        int count = Math.min(tagRemaining, bytes.size());
        tagRemaining -= count;
        skip(count);
        continue;
      }
      bytes.beginDecision();
      int tag = gap == 0 ? Tags.length(bytes, 0) : Tags.unmistakableLength(bytes, 0);
      boolean found = tag == 0 && sync.find(gap);
      if (found) {
        int wanted = HeaderWord.hasCrc(sync.header()) ? HeaderWord.MAX_PROTECTED_LENGTH : 0;
        lookahead = bytes.has(sync.length() + wanted) ? wanted : bytes.size() - sync.length();
      }
      if (bytes.starved()) {
        return false;
      }
      if (found) {
        return true;
      }
      if (tag > 0) {
        tagRemaining = tag;
        gap = 0;
      } else {
        skip(1);
        gap++;
      }
    }
    return false;
  }

  private void skip(int count) {
    bytes.consume(count);
    skippedBytes += count;
    followsGap = true;
  }

  private void takeFrame() {
    sync.accept();
    gap = 0;
    length = sync.length();
    header = describe(sync.header(), sync.bitRate());
  }

  private void timeFrame() {
    stamped = clock.stamped();
    timeUs = clock.timeUs();
    trim.pass(header().samplesPerFrame());
    clock.pass(trim.count(), header().sampleRate());
    durationUs = clock.timeUs() - timeUs;
  }

  private AudioHeader describe(int word, int bitRate) {
    int key = HeaderWord.formatKey(word);
    AudioHeader known = headers[key];
    if (known == null || known.bitRate() != bitRate) {
      ChannelMode mode =
          switch (HeaderWord.mode(word)) {
            case 0 -> ChannelMode.STEREO;
            case 1 -> ChannelMode.JOINT_STEREO;
            case 2 -> ChannelMode.DUAL_CHANNEL;
            default -> ChannelMode.MONO;
          };
      known = new AudioHeader(HeaderWord.layer(word), HeaderWord.sampleRate(word), mode, bitRate);
      headers[key] = known;
    }
    return known;
  }

  /** How many bytes were passed over so far: junk and tags. */
  public long skippedBytes() {
    return skippedBytes;
  }

  /** The current frame's format. */
  public AudioHeader header() {
    if (header == null) {
      throw new IllegalStateException("no current frame");
    }
    return header;
  }

  /**
   * Whether the frame's own header is ruined, so that {@link #header} is that of the one before.
   */
  public boolean headerLost() {
    return sync.headerLost();
  }

  /** The 32 bits that {@link #header} comes from. */
  public int headerWord() {
    return sync.header();
  }

  /** Whether junk or a tag lay between the frame and the one before. */
  public boolean followsGap() {
    return followsGap;
  }

  /** Whether the next frame began before this one was complete. */
  public boolean lostBytes() {
    return sync.lostBytes();
  }

  /** The latest tag that stood in place of a frame, or null. */
  public @Nullable EncoderTag encoderTag() {
    return encoderTag;
  }

  /** The first of the frame's samples that is not the encoder's delay. */
  public int firstSample() {
    return trim.first();
  }

  /** How many of the frame's samples in each channel are sound; perhaps none. */
  public int samples() {
    return trim.count();
  }

  /** How many samples of later frames come before the {@link #padding}, if there is any. */
  public long samplesLeft() {
    return trim.soundLeft();
  }

  /** How many samples of later frames are still to be cut off as padding. */
  public int padding() {
    return trim.padding();
  }

  /** The time of the first of the {@link #samples}. */
  public long timeUs() {
    return timeUs;
  }

  public long durationUs() {
    return durationUs;
  }

  /** Whether the frame's time is a stamp, not a count. */
  public boolean stamped() {
    return stamped;
  }

  /** The offset of the frame among the bytes written since construction or reset. */
  public long position() {
    return bytes.position();
  }

  /** The array that holds the frame. It and {@link #offset} may also change with a write. */
  public byte[] data() {
    return bytes.data();
  }

  public int offset() {
    return bytes.start();
  }

  /** The frame's bytes, header included; fewer than the header says if some were lost. */
  public int length() {
    return length;
  }

  /** How many bytes after a frame with a CRC may be read, to check that of the next frame. */
  public int lookahead() {
    return lookahead;
  }
}
