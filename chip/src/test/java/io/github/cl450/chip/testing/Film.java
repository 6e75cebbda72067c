package io.github.cl450.chip.testing;

import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Decoded;
import io.github.cl450.mpeg.testing.VideoWriter;
import io.github.cl450.mpeg.video.PictureType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A seeded stream of open and closed groups in several sequences. Each picture bears its number in
 * display order in its first macroblock, and the others depend on its references.
 */
public final class Film {
  public static final int WIDTH = 48;
  public static final int HEIGHT = 32;
  private static final int BLACK = 16;
  private static final long FIRST_PTS = 20_000;
  private static final double[] PERIODS = {0, 3753.75, 3750, 3600, 3003, 3000};

  /** Where a picture's start code is, and whether it is the first of a sequence. */
  public record Start(int offset, int number, boolean opensSequence) {}

  public final int rate;
  public final boolean oneSequence;
  public final byte[] bytes;
  public final List<Start> starts = new ArrayList<>();
  public boolean hasLostHeader;

  /** The direct decoder's pictures of the film without its damage. */
  public final List<Decoded> pictures;

  private final Random random;
  private final boolean damaged;
  private final ByteArrayOutputStream whole = new ByteArrayOutputStream();
  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private final List<Long> stamps = new ArrayList<>();
  private int sequenceStart;

  public Film(long seed, boolean damaged) throws IOException {
    random = new Random(seed);
    this.damaged = damaged;
    rate = 1 + random.nextInt(5);
    oneSequence = random.nextBoolean();
    while (stamps.size() < 50) {
      group();
      if (!oneSequence && random.nextInt(3) == 0) {
        endSequence();
      }
    }
    endSequence();
    sent.writeBytes(new byte[sent.size() % 2]);
    bytes = sent.toByteArray();
    pictures = Decoded.all(whole.toByteArray());
  }

  /** The number of the picture that has this luminance in its top left corner. */
  public static int number(int luminance) {
    return luminance - BLACK;
  }

  /** The stamps start anew with each sequence. */
  public long pts(int number) {
    return stamps.get(number);
  }

  private void endSequence() {
    if (sequenceStart < stamps.size()) {
      add(new VideoWriter().end().toBytes());
      sequenceStart = stamps.size();
    }
  }

  private void group() {
    int first = stamps.size();
    if (first == sequenceStart || random.nextBoolean()) {
      add(new VideoWriter().sequence(WIDTH, HEIGHT, rate, null, null).toBytes());
    }
    boolean closed = first == sequenceStart || random.nextInt(3) == 0;
    byte[] header = new VideoWriter().group(closed).toBytes();
    whole.writeBytes(header);
    header[4] |= (byte) (damaged && random.nextInt(4) == 0 ? 0x7C : 0); // hour 31
    sent.writeBytes(header);
    for (int i = 0, references = 1 + random.nextInt(5); i < references; i++) {
      int from = stamps.size();
      int to = from + random.nextInt(4);
      for (int number = from; number <= to; number++) {
        stamps.add(FIRST_PTS + (long) ((number - sequenceStart) * PERIODS[rate]));
      }
      boolean intra = i == 0 || random.nextInt(5) == 0;
      picture(intra ? PictureType.I : PictureType.P, to, first, false, from == sequenceStart);
      for (int number = from; number < to; number++) {
        picture(PictureType.B, number, first, closed && i == 0, false);
      }
    }
  }

  private void picture(PictureType type, int number, int first, boolean backOnly, boolean opens) {
    VideoWriter out = new VideoWriter().picture(type, number - first);
    boolean slicePerRow = random.nextBoolean();
    int stuffing = random.nextInt(random.nextInt(6) == 0 ? 2500 : 300);
    for (int address = 0; address < 6; address++) {
      if (address == 0 || (address == 3 && slicePerRow)) {
        out.slice(address / 3, 8);
      }
      for (int i = 0; i < stuffing; i++) {
        out.bits(0xF, 11);
      }
      out.code("1");
      if (type == PictureType.I || address == 0) {
        out.code(type == PictureType.I ? "1" : "00011");
        out.flatBlocks(address == 0 ? BLACK + number : 60 + random.nextInt(130), 128, 128);
      } else if (type == PictureType.P) {
        out.code("01 111"); // no vector, and four blocks of luminance
        for (int block = 0; block < 4; block++) {
          out.escape(0, random.nextBoolean() ? 3 : -3).escape(random.nextInt(9), 2).endOfBlock();
        }
      } else {
        out.code(backOnly ? "010 1 1" : "10 1 1 1 1");
      }
    }
    byte[] coded = out.toBytes();
    whole.writeBytes(coded);
    byte[] kept = damaged && random.nextInt(9) == 0 ? damage(coded, type) : coded;
    if (kept[2] == 1) {
      starts.add(new Start(sent.size(), number, opens));
    } else {
      hasLostHeader = true;
    }
    sent.writeBytes(kept);
  }

  /** Only damage that can be noticed. The loss of a reference's header cannot (section 15.2). */
  private byte[] damage(byte[] coded, PictureType type) {
    int at = 14 + random.nextInt(coded.length - 18);
    byte[] head = Arrays.copyOf(coded, at);
    return switch (random.nextInt(type == PictureType.B ? 5 : 3)) {
      case 0 -> head;
      case 1 -> Bytes.join(head, new byte[] {0, 0, 1, (byte) 0xB4}, Bytes.from(coded, at));
      case 2 -> Bytes.join(head, new byte[] {0, 0, 0, 0, 2}, Bytes.from(coded, at));
      case 3 -> Bytes.join(new byte[4], Bytes.from(coded, 4));
      default -> Bytes.join(Arrays.copyOf(coded, 5), new byte[] {-1}, Bytes.from(coded, 6));
    };
  }

  private void add(byte[] unit) {
    whole.writeBytes(unit);
    sent.writeBytes(unit);
  }
}
