package io.github.cl450.fuzz;

import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.board.MicroapplicationImage;
import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.testing.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Microapplication files. One that parses must boot. */
final class BinTarget implements Target {
  @Override
  public List<byte[]> seeds() {
    return List.of(file(ByteOrder.LITTLE_ENDIAN), file(ByteOrder.BIG_ENDIAN));
  }

  @Override
  public boolean run(byte[] input) {
    MicroapplicationImage image;
    try {
      image = MicroapplicationImage.parse(input);
    } catch (MpegException refused) {
      return false;
    }
    Target.checkSame(true, image.comment().length() <= 80, "the comment keeps to its field");
    Driver driver = new Driver(new Cl450());
    driver.boot(image);
    driver.play();
    return true;
  }

  /** Two segments, the first in IMEM; an exe_length of 0 lets the fuzzer change the length. */
  private static byte[] file(ByteOrder productOrder) {
    ByteBuffer file = ByteBuffer.allocate(128).order(productOrder);
    file.putChar((char) 0xC3C3).put((byte) 2).put((byte) 0).putChar((char) 2);
    file.order(ByteOrder.LITTLE_ENDIAN).putChar((char) 1).putChar((char) 0x1000);
    file.putInt(0).putChar((char) 2).putInt(0).put(Bytes.of("a seed")).position(100);
    file.putInt(8).putInt(0x1000).putLong(0x0123456789ABCDEFL);
    return file.putInt(4).putInt(0x20000).putInt(1).array();
  }
}
