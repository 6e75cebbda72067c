package io.github.cl450.mpeg.video.core;

import static io.github.cl450.mpeg.video.core.MacroblockCodes.BACKWARD;
import static io.github.cl450.mpeg.video.core.MacroblockCodes.FORWARD;
import static io.github.cl450.mpeg.video.core.MacroblockCodes.INTRA;
import static io.github.cl450.mpeg.video.core.MacroblockCodes.PATTERN;
import static io.github.cl450.mpeg.video.core.MacroblockCodes.QUANT;

import io.github.cl450.mpeg.video.PictureType;
import io.github.cl450.mpeg.video.kernel.Predictions;
import io.github.cl450.mpeg.video.kernel.Residuals;
import io.github.cl450.mpeg.video.syntax.Bits;
import io.github.cl450.mpeg.video.syntax.PictureHeader;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
import org.jspecify.annotations.Nullable;

/**
 * The slice and macroblock layers. No read leaves the padded data: zeros are an invalid code within
 * a few bytes wherever they are met, and the position is checked after each macroblock.
 */
final class SliceDecoder {
  private final Reconstruction reconstruction;
  private final Residuals residuals;
  private final BlockDecoder blocks;
  private final Weights weights = new Weights();
  private final MotionVector forward = new MotionVector();
  private final MotionVector backward = new MotionVector();

  private byte[] data = new byte[0];
  private int endPosition;
  private PictureType pictureType = PictureType.I;
  private int[] macroblockTypes = MacroblockCodes.macroblockTypes(PictureType.I);
  private int columns;
  private int macroblocks;

  /** The macroblocks to decode, which a limit may make fewer. */
  private int total;

  private int position;
  private int address;
  private int column;
  private int row;
  private int quantizerScale;
  private int previousType;
  private boolean overran;

  SliceDecoder(Reconstruction reconstruction) {
    this.reconstruction = reconstruction;
    residuals = reconstruction.residuals();
    blocks = new BlockDecoder(residuals);
  }

  void start(
      SequenceHeader sequence, PictureHeader header, byte[] data, int end, int columns, int total) {
    this.data = data;
    this.columns = columns;
    this.total = total;
    macroblocks = columns * Frame.macroblocks(sequence.verticalSize);
    endPosition = 8 * end;
    pictureType = header.type;
    macroblockTypes = MacroblockCodes.macroblockTypes(pictureType);
    weights.load(sequence);
    forward.configure(header.forwardFCode, header.fullPelForward);
    backward.configure(header.backwardFCode, header.fullPelBackward);
  }

  /** Reads a slice's header and first address, from the byte after its start code. */
  @Nullable Fault open(int verticalPosition, int offset) {
    position = 8 * offset;
    quantizerScale = Bits.field(data, position, 5);
    position += 5;
    while (Bits.field(data, position++, 1) == 1) {
      position += 8; // extra_information_slice
    }
    int increment = addressIncrement();
    address = verticalPosition * columns + increment - 1;
    return quantizerScale == 0 ? Fault.QUANTIZER_SCALE : increment == 0 ? Fault.ADDRESS : null;
  }

  /** The address of the next macroblock: every one from the slice's first up to it is decoded. */
  int address() {
    return address;
  }

  /** The byte that reading has reached. */
  int offset() {
    return position >>> 3;
  }

  boolean overran() {
    return overran;
  }

  /** Decodes the macroblocks of the slice just opened. */
  @Nullable Fault decode() {
    column = address % columns;
    row = address / columns;
    previousType = 0;
    overran = false;
    forward.reset();
    backward.reset();
    while (true) {
      int blockCount = residuals.blockCount;
      int coefficientCount = residuals.coefficientCount;
      Fault fault = macroblock();
      if (fault != null || position > endPosition) {
        residuals.blockCount = blockCount;
        residuals.coefficientCount = coefficientCount;
        return position + 64 > endPosition ? Fault.TRUNCATED : fault;
      }
      if ((previousType & INTRA) == 0) {
        predict(previousType);
      }
      advance();
      long window = Bits.window(data, position);
      if (window < 0 && address < total) {
        position++; // an increment of 1
        continue;
      }
      if (window >>> (64 - 23) == 0) {
        return null;
      }
      if (address >= total) {
        overran = true;
        return null;
      }
      fault = skip(addressIncrement() - 1);
      if (fault != null || overran) {
        return fault;
      }
    }
  }

  /** Reads stuffing, escapes and macroblock_address_increment; 0 for an invalid code. */
  private int addressIncrement() {
    int increment = 0;
    while (increment <= macroblocks) {
      int code = MacroblockCodes.ADDRESS_INCREMENT[Bits.field(data, position, 11)];
      position += code & 0xFF;
      int value = code >> 8;
      if (value < MacroblockCodes.ESCAPE) {
        return value == 0 ? 0 : increment + value;
      }
      increment += value == MacroblockCodes.ESCAPE ? 33 : 0;
    }
    return increment;
  }

  private @Nullable Fault skip(int count) {
    if (count <= 0) {
      return count < 0 ? Fault.ADDRESS : null;
    }
    if (pictureType == PictureType.P) {
      forward.reset();
      previousType = FORWARD;
    } else if ((previousType & INTRA) != 0) {
      return Fault.SKIP;
    }
    if (address + count >= macroblocks) {
      return Fault.ADDRESS;
    }
    // Only a macroblock limit lets a run pass the total.
    overran = address + count >= total;
    for (int left = Math.min(count, total - address); left > 0; left--) {
      predict(previousType);
      advance();
    }
    return null;
  }

  private void advance() {
    address++;
    if (++column == columns) {
      column = 0;
      row++;
    }
    reconstruction.endMacroblock();
  }

  private void predict(int type) {
    if ((type & FORWARD) != 0) {
      reconstruction.predict(Predictions.FORWARD, column, row, forward.right(), forward.down());
    }
    if ((type & BACKWARD) != 0) {
      int pass = (type & FORWARD) != 0 ? Predictions.AVERAGE : Predictions.BACKWARD;
      reconstruction.predict(pass, column, row, backward.right(), backward.down());
    }
  }

  private @Nullable Fault macroblock() {
    long window = Bits.window(data, position);
    int code = macroblockTypes[(int) (window >>> 58)];
    if (code == 0) {
      return Fault.MACROBLOCK_TYPE;
    }
    position += code & 0xFF;
    int type = code >> 8;
    if ((type & QUANT) != 0) {
      quantizerScale = (int) ((window << code) >>> 59);
      position += 5;
    }
    if ((type & INTRA) != 0) {
      return intraMacroblock();
    }
    if ((type & FORWARD) != 0) {
      if (!advanceTo(forward.read(data, position))) {
        return Fault.MOTION_VECTOR;
      }
    } else if ((type & BACKWARD) == 0) {
      // A P-picture's macroblock with no vector is predicted with a zero one.
      forward.reset();
      type |= FORWARD;
    }
    if ((type & BACKWARD) != 0 && !advanceTo(backward.read(data, position))) {
      return Fault.MOTION_VECTOR;
    }
    previousType = type;
    return (type & PATTERN) == 0 ? null : codedBlocks();
  }

  private @Nullable Fault intraMacroblock() {
    if ((previousType & INTRA) == 0) {
      blocks.resetDcPredictors();
      forward.reset();
      backward.reset();
    }
    previousType = INTRA;
    boolean dcOnly = pictureType == PictureType.D;
    int[] table = dcOnly ? null : weights.intra(quantizerScale);
    for (int block = 0; block < 6; block++) {
      int destination = reconstruction.destination(column, row, block);
      if (!advanceTo(blocks.intra(data, position, block, table, destination))) {
        return Fault.COEFFICIENT;
      }
    }
    return dcOnly && Bits.field(data, position++, 1) == 0 ? Fault.END_OF_MACROBLOCK : null;
  }

  private @Nullable Fault codedBlocks() {
    int code = MacroblockCodes.BLOCK_PATTERN[Bits.field(data, position, 9)];
    if (code == 0) {
      return Fault.BLOCK_PATTERN;
    }
    position += code & 0xFF;
    int[] table = weights.nonIntra(quantizerScale);
    for (int pattern = code >> 8; pattern != 0; ) {
      int block = Integer.numberOfLeadingZeros(pattern) - 26;
      pattern ^= 32 >> block;
      int destination = reconstruction.destination(column, row, block);
      if (!advanceTo(blocks.nonIntra(data, position, table, destination))) {
        return Fault.COEFFICIENT;
      }
    }
    return null;
  }

  private boolean advanceTo(int next) {
    if (next == BlockDecoder.INVALID) {
      return false;
    }
    position = next;
    return true;
  }
}
