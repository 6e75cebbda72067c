package io.github.cl450.mpeg.video.core;

import io.github.cl450.mpeg.video.syntax.Bits;
import io.github.cl450.mpeg.video.syntax.PictureHeader;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
import io.github.cl450.mpeg.video.syntax.StartCode;
import java.util.Arrays;

/**
 * Decodes one picture into a frame and reports what failed. It holds no policy: which pictures to
 * decode, their order and the answer to an error belong to its users. It never throws on bad data.
 */
public final class PictureDecoder {
  private final Reconstruction reconstruction = new Reconstruction();
  private final SliceDecoder slices = new SliceDecoder(reconstruction);
  private int macroblockLimit = Integer.MAX_VALUE;
  private boolean stopsAtLastMacroblock;

  /** Ends each picture that has had no fault with its last macroblock, whatever slices follow. */
  public void stopAtLastMacroblock() {
    stopsAtLastMacroblock = true;
  }

  /** Leaves every macroblock from this address on undecoded, as no fault. */
  public void setMacroblockLimit(int limit) {
    macroblockLimit = limit;
  }

  /**
   * Decodes the slices in {@code data} up to {@code end}; the {@link Bits#PADDING} bytes after it
   * are overwritten. All three frames have one size, and need not reach below the macroblock limit.
   * A reference that the picture's type does not use may be any frame, the target too.
   */
  public void decode(
      SequenceHeader sequence,
      PictureHeader header,
      byte[] data,
      int end,
      Frame forward,
      Frame backward,
      Frame target,
      Coverage coverage) {
    reconstruction.start(target.macroblockColumns(), target.macroblockRows());
    reconstruction.bind(forward, backward, target);
    decodeSlices(sequence, header, data, end, target.macroblockColumns(), coverage);
  }

  /** Reports what {@link #decode} would, without making a picture. */
  public void check(
      SequenceHeader sequence, PictureHeader header, byte[] data, int end, Coverage coverage) {
    int columns = Frame.macroblocks(sequence.horizontalSize);
    reconstruction.start(columns, Frame.macroblocks(sequence.verticalSize));
    decodeSlices(sequence, header, data, end, columns, coverage);
  }

  private void decodeSlices(
      SequenceHeader sequence,
      PictureHeader header,
      byte[] data,
      int end,
      int columns,
      Coverage coverage) {
    Arrays.fill(data, end, end + Bits.PADDING, (byte) 0);
    int total = Math.min(macroblockLimit, reconstruction.macroblocks());
    coverage.start(total);
    slices.start(sequence, header, data, end, columns, total);

    int settled = -1;
    int expected = 0;
    for (int at = StartCode.find(data, 0, end); at >= 0; at = StartCode.find(data, at, end)) {
      int code = StartCode.at(data, at);
      at += StartCode.LENGTH;
      if (code == StartCode.SEQUENCE_ERROR) {
        coverage.markFault(Fault.SEQUENCE_ERROR, at);
      }
      if (!StartCode.isSlice(code)) {
        continue;
      }
      Fault fault = slices.open(code - StartCode.FIRST_SLICE, at);
      int first = slices.address();
      if (fault == null && first >= total) {
        coverage.markOverrun();
      } else if (fault != null || first <= settled) {
        // A slice from before one that was in its place is false, or belongs to another picture.
        coverage.markFault(fault == null ? Fault.ADDRESS : fault, Math.min(slices.offset(), end));
      } else {
        if (first < expected) {
          reconstruction.flush(); // so that the later slice wins
        }
        fault = slices.decode();
        coverage.markDecoded(first, slices.address());
        if (slices.overran()) {
          coverage.markOverrun();
        }
        if (fault != null) {
          coverage.markFault(fault, Math.min(slices.offset(), end));
        } else if (stopsAtLastMacroblock && isWhole(coverage, total)) {
          coverage.markWhole(slices.offset());
          break;
        } else {
          settled = first == expected ? first : settled;
          at = Math.max(at, slices.offset() - 1);
        }
        expected = slices.address();
      }
    }
    reconstruction.flush();
    if (coverage.firstMissing() < total) {
      coverage.markFault(Fault.MISSING_SLICE, end);
    }
  }

  private boolean isWhole(Coverage coverage, int total) {
    return slices.address() >= total
        && slices.isWithinData()
        && coverage.fault() == null
        && coverage.firstMissing() >= total;
  }
}
