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

  private final Quantizers intraQuantizers = new Quantizers(true);
  private final Quantizers nonIntraQuantizers = new Quantizers(false);
  private final MotionVector forward = new MotionVector();
  private final MotionVector backward = new MotionVector();
  private final MotionVector[] vectors = {forward, backward};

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
    intraQuantizers.setMatrix(sequence.intraMatrix);
    nonIntraQuantizers.setMatrix(sequence.nonIntraMatrix);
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

  /** Whether all that was read lies within the data. */
  boolean isWithinData() {
    return position <= endPosition;
  }

  boolean overran() {
    return overran;
  }

  /** Decodes the macroblocks of the slice just opened. */
  @Nullable Fault decode() {
    reconstruction.moveTo(address);
    previousType = 0;
    overran = false;
    forward.reset();
    backward.reset();
    long window = Bits.window(data, position);
    while (true) {
      int blockCount = residuals.blockCount;
      int coefficientCount = residuals.coefficientCount;
      Fault fault = macroblock(window);
      if (fault != null || position > endPosition) {
        residuals.blockCount = blockCount;
        residuals.coefficientCount = coefficientCount;
        // Its prediction may be queued, and must not come after what a later slice puts there.
        reconstruction.flush();
        return position + 64 > endPosition ? Fault.TRUNCATED : fault;
      }
      advance();
      window = Bits.window(data, position);
      if (window < 0 && address < total) {
        window <<= 1;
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
      window = Bits.window(data, position);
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

    reconstruction.endMacroblock();
  }

  private void predict(int type) {
    if ((type & FORWARD) != 0) {
      reconstruction.predict(Predictions.FORWARD, forward.right(), forward.down());
    }
    if ((type & BACKWARD) != 0) {
      int pass = (type & FORWARD) != 0 ? Predictions.AVERAGE : Predictions.BACKWARD;
      reconstruction.predict(pass, backward.right(), backward.down());
    }
  }

  /**
   * The window has at least 56 bits: enough for the type, the scale, one vector and the pattern.
   */
  private @Nullable Fault macroblock(long first) {
    int code = macroblockTypes[(int) (first >>> 58)];
    if (code == 0) {
      return Fault.MACROBLOCK_TYPE;
    }
    long window = first << code;
    position += code & 0xFF;
    int type = code >> 8;
    if ((type & QUANT) != 0) {
      quantizerScale = (int) (window >>> 59);
      window <<= 5;
      position += 5;
    }
    if ((type & INTRA) != 0) {
      return intraMacroblock();
    }
    if ((type & (FORWARD | BACKWARD)) == 0) {
      // A P-picture's macroblock with no vector is predicted with a zero one.
      forward.reset();
      type |= FORWARD;
      reconstruction.predict(Predictions.FORWARD, 0, 0);
    } else {
      // Which vector comes first cannot be foreseen, so it is chosen by index and not by a branch.
      int direction = (~type & FORWARD) / FORWARD;
      int length = vector(vectors[direction], direction * Predictions.BACKWARD, window);
      if (length != 0 && (~type & (FORWARD | BACKWARD)) == 0) {
        window = Bits.window(data, position);
        length = vector(backward, Predictions.AVERAGE, window);
      }
      if (length == 0) {
        return Fault.MOTION_VECTOR;
      }
      window <<= length;
    }
    previousType = type;
    return (type & PATTERN) == 0 ? null : codedBlocks(window);
  }

  private int vector(MotionVector vector, int pass, long window) {
    int length = vector.read(window);
    position += length;
    reconstruction.predict(pass, vector.right(), vector.down());
    return length;
  }

  private @Nullable Fault intraMacroblock() {
    if ((previousType & INTRA) == 0) {
      blocks.resetDcPredictors();
      forward.reset();
      backward.reset();
    }
    previousType = INTRA;
    boolean dcOnly = pictureType == PictureType.D;

    Quantizer quantizer = dcOnly ? null : intraQuantizers.at(quantizerScale);
    for (int block = 0; block < 6; block++) {
      int destination = reconstruction.destination(block);
      if (!advanceTo(blocks.intra(data, position, block, quantizer, destination))) {
        return Fault.COEFFICIENT;
      }
    }
    return dcOnly && Bits.field(data, position++, 1) == 0 ? Fault.END_OF_MACROBLOCK : null;
  }

  private @Nullable Fault codedBlocks(long window) {
    int code = MacroblockCodes.BLOCK_PATTERN[(int) (window >>> 55)];
    if (code == 0) {
      return Fault.BLOCK_PATTERN;
    }
    position += code & 0xFF;

    reconstruction.addBlocks(code >> 8);
    int end =
        blocks.nonIntra(
            data, position, Integer.bitCount(code >> 8), nonIntraQuantizers.at(quantizerScale));
    return advanceTo(end) ? null : Fault.COEFFICIENT;
  }

  private boolean advanceTo(int next) {
    if (next == BlockDecoder.INVALID) {
      position = blocks.faultPosition();
      return false;
    }
    position = next;
    return true;
  }
}
