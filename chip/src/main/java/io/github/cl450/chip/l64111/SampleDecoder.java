package io.github.cl450.chip.l64111;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.mpeg.audio.core.Crc;
import io.github.cl450.mpeg.audio.core.FrameDecoder;
import io.github.cl450.mpeg.audio.frame.HeaderWord;
import java.util.Arrays;

/** Turns each frame into stereo samples, and a damaged one into what the error mode asks for. */
final class SampleDecoder implements Stateful {
  // Control 2's error modes. The others mute.
  private static final int IGNORE = 0;
  private static final int REPEAT = 2;

  /** The frame being played, and the two whose sound is still in the filter. */
  private static final int REMEMBERED = 3;

  /** Stands for the header of an empty slot, before any frame: Layer II, 44.1 kHz, stereo. */
  private static final int FIRST_HEADER = 0xFFFDB000;

  private final Events events;
  private final AncillaryFifo ancillary;
  private final FrameDecoder decoder = new FrameDecoder();
  private final Crc crc = new Crc();
  private final short[] samples = new short[2 * 1152];

  // Oldest first. A snapshot holds these, and not the filter's numbers. A muted frame is none.
  private final int[] headers = new int[REMEMBERED];
  private final byte[][] frames = {
    new byte[Frames.MAX_BYTES], new byte[Frames.MAX_BYTES], new byte[Frames.MAX_BYTES]
  };

  SampleDecoder(Events events, AncillaryFifo ancillary) {
    this.events = events;
    this.ancillary = ancillary;
    reset();
  }

  void reset() {
    Arrays.fill(headers, FIRST_HEADER);
    for (byte[] frame : frames) {
      frame[0] = 0;
    }
    decoder.reset();
  }

  /** Of the latest frame. */
  int header() {
    return headers[REMEMBERED - 1];
  }

  /** The header that a slot's frame plays by. */
  int headerOf(byte[] frame) {
    return Frames.isNone(frame) ? header() : Frames.header(frame, 0);
  }

  /** Left and right by turns. */
  short[] samples() {
    return samples;
  }

  void decode(byte[] frame, int errorMode) {
    int header = headerOf(frame);
    byte[] previous = frames[REMEMBERED - 1];
    boolean repeatable = !Frames.isNone(previous) && HeaderWord.sameStream(header, header());
    byte[] kept = frames[0];
    System.arraycopy(frames, 1, frames, 0, REMEMBERED - 1);
    System.arraycopy(headers, 1, headers, 0, REMEMBERED - 1);
    frames[REMEMBERED - 1] = kept;
    kept[0] = 0;
    if (!Frames.isNone(frame) && read(frame, errorMode)) {
      Frames.copy(frame, kept);
    } else if (errorMode == REPEAT && repeatable) {
      Frames.copy(previous, kept);
      decoder.read(kept, 0, Frames.length(kept));
    }
    headers[REMEMBERED - 1] = Frames.isNone(kept) ? header : Frames.header(kept, 0);
    synthesize(header(), Frames.isNone(kept));
  }

  /** Tells whether the frame is to be heard. */
  private boolean read(byte[] frame, int errorMode) {
    int length = Frames.length(frame);
    if (!crc.passes(frame, 0, length) && crc.wasPresent()) {
      events.raise(Events.CRC_ERROR);
      if (errorMode != IGNORE) {
        return false;
      }
    }
    if (!decoder.read(frame, 0, length)) {
      events.raise(Events.SYNTAX_ERROR);
      return false;
    }
    ancillary.put(frame, decoder.ancillaryStart(), length);
    return true;
  }

  private void synthesize(int header, boolean muted) {
    if (muted) {
      decoder.silence();
    }
    int count = HeaderWord.samples(header);
    decoder.synthesize(HeaderWord.channels(header), count, samples);
    if (muted) {
      Arrays.fill(samples, (short) 0);
    } else if (HeaderWord.channels(header) == 1) {
      for (int i = 2 * count - 1; i > 0; i--) {
        samples[i] = samples[i >> 1];
      }
    }
  }

  @Override
  public void transfer(State state) {
    for (int i = 0; i < REMEMBERED; i++) {
      headers[i] = state.range(headers[i], Integer.MIN_VALUE, 0);
      Frames.transfer(state, frames[i]);
      state.require(Frames.isPlayable(headers[i]));
      state.require(Frames.isNone(frames[i]) || Frames.header(frames[i], 0) == headers[i]);
    }
    if (state.isRestoring()) {
      decoder.reset();
      for (int i = 0; i < REMEMBERED; i++) {
        boolean muted = Frames.isNone(frames[i]);
        state.require(muted || decoder.read(frames[i], 0, Frames.length(frames[i])));
        synthesize(headers[i], muted);
      }
    }
  }
}
