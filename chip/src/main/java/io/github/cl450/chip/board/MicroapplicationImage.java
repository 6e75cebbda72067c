package io.github.cl450.chip.board;

import io.github.cl450.chip.DramSize;
import io.github.cl450.chip.DramVariable;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Register;
import io.github.cl450.mpeg.MpegException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A microapplication's {@code .BIN} file (appendix B). Files in the field have the product ID and
 * the instructions high byte first, and files written to the letter of the manual low byte first;
 * the product ID tells them apart. An image never changes.
 */
public final class MicroapplicationImage {
  /** No file is longer: 1 MiB of DRAM, filled an instruction a segment. */
  public static final int MAX_BYTES = 4 << 20;

  private static final int MAGIC = 0xC3C3;
  private static final int HEADER_BYTES = 100;
  private static final int COMMENT_BYTES = 80;
  private static final int IMEM_BYTES = 2048;

  /**
   * A block of instructions or constants.
   *
   * @param address the DRAM byte address at which it is loaded
   * @param length its length in bytes
   */
  public record Segment(int address, int length) {}

  private final ByteBuffer file;
  private final boolean highByteFirst;
  private final List<Segment> segments = new ArrayList<>();

  private MicroapplicationImage(byte[] bytes) throws MpegException {
    file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (!isImage(bytes)) {
      throw new MpegException("this is not a microapplication: it does not begin with 0xC3C3", 0);
    }
    if (bytes.length < HEADER_BYTES) {
      throw corrupt("it ends within its 100-byte header", bytes.length);
    }
    // Feature sets are 0 to 2, and those of the manual's format exactly 2.
    highByteFirst = bytes[4] != 2 || bytes[5] == 2;
    int length = file.getInt(10);
    if (length != 0 && length != bytes.length && Integer.reverseBytes(length) != bytes.length) {
      throw corrupt("exe_length is not its " + bytes.length + " bytes", 10);
    }
    if (initialPc() >= IMEM_BYTES / 4) {
      throw corrupt("init_PC " + initialPc() + " lies outside IMEM", 6);
    }
    readSegments(file.getChar(14));
  }

  /**
   * Reads a file.
   *
   * @param bytes the whole file, which is copied
   * @return the image
   * @throws MpegException if it is not a microapplication or is corrupt, with the reason
   */
  public static MicroapplicationImage parse(byte[] bytes) throws MpegException {
    return new MicroapplicationImage(bytes.clone());
  }

  /**
   * Looks for the magic number.
   *
   * @param head a file's first bytes
   * @return whether they are those of a microapplication
   */
  public static boolean isImage(byte[] head) {
    return head.length >= 2 && ByteBuffer.wrap(head).getChar() == MAGIC;
  }

  /** {@return the project's own image, which holds only the version words of 2.00} */
  public static MicroapplicationImage builtIn() {
    ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + 16).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putChar((char) MAGIC).put((byte) 2).put((byte) 0).putChar((char) 2);
    bytes
        .putChar((char) 0)
        .putChar((char) 0x1000)
        .putInt(bytes.capacity())
        .putChar((char) 1)
        .putInt(0);
    bytes
        .put("cl450: version words only".getBytes(StandardCharsets.US_ASCII))
        .position(HEADER_BYTES);
    bytes.putInt(8).putInt(DramVariable.VERSION.address()).putChar((char) 0x0200).putChar((char) 2);
    try {
      return new MicroapplicationImage(bytes.array());
    } catch (MpegException e) {
      throw new AssertionError(e);
    }
  }

  /** {@return the version, such as "1.FD"} */
  public String version() {
    return String.format(Locale.ROOT, "%X.%02X", file.get(2), file.get(3));
  }

  /** {@return the feature set in the low bits, and in bit 15 whether it is experimental} */
  public int productId() {
    return word(4);
  }

  /** {@return what goes into CPU_pc} */
  public int initialPc() {
    return file.getChar(6);
  }

  /** {@return the DRAM byte address whose 2048 bytes also go into IMEM} */
  public int imemAddress() {
    return file.getChar(8);
  }

  /** {@return the header's comment, as it is in the file: it may hold control characters} */
  public String comment() {
    String text =
        new String(
            file.array(), HEADER_BYTES - COMMENT_BYTES, COMMENT_BYTES, StandardCharsets.ISO_8859_1);
    return text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0));
  }

  /** {@return the segments, in the file's order} */
  public List<Segment> segments() {
    return List.copyOf(segments);
  }

  /** Steps 1 and 2 of section 10.2.2. */
  void load(HostBus bus) {
    int at = HEADER_BYTES;
    for (Segment segment : segments) {
      at += 8;
      for (int address = segment.address();
          address < segment.address() + segment.length();
          address += 4, at += 4) {
        bus.write(address, word(at));
        bus.write(address + 2, word(at + 2));
        if (address >= imemAddress() && address <= imemAddress() + IMEM_BYTES - 4) {
          bus.write(Register.CPU_iaddr.address(), (address - imemAddress()) / 4 * 2);
          bus.write(Register.CPU_imem.address(), word(at));
          bus.write(Register.CPU_imem.address(), word(at + 2));
        }
      }
    }
  }

  private void readSegments(int count) throws MpegException {
    int at = HEADER_BYTES;
    for (int number = 1; number <= count; number++) {
      String name = "segment " + number + " of " + count;
      if (file.limit() - at < 8) {
        throw corrupt("it ends before " + name, at);
      }
      int length = file.getInt(at);
      int address = file.getInt(at + 4);
      if (length < 0 || length > file.limit() - at - 8) {
        throw corrupt("it ends within " + name, at);
      }
      // The manual gives seg_address as bytes in no order; the other one is no address in DRAM.
      address =
          fitsDram(address, length) || highByteFirst ? address : Integer.reverseBytes(address);
      if (length % 4 != 0 || address % 2 != 0) {
        throw corrupt(name + " is not made of whole instructions", at);
      }
      if (!fitsDram(address, length)) {
        throw corrupt(name + " lies outside DRAM", at + 4);
      }
      segments.add(new Segment(address, length));
      at += 8 + length;
    }
    if (at != file.limit()) {
      throw corrupt((file.limit() - at) + " bytes follow its last segment", at);
    }
  }

  private static boolean fitsDram(int address, int length) {
    return address >= 0 && address <= DramSize.TWO_BANKS.bytes() - length;
  }

  private int word(int at) {
    return highByteFirst ? Character.reverseBytes(file.getChar(at)) : file.getChar(at);
  }

  private static MpegException corrupt(String reason, int offset) {
    return new MpegException("the microapplication is corrupt: " + reason, offset);
  }
}
