package io.github.cl450.chip.board;

import static io.github.cl450.chip.Register.CPU_pc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.testing.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code .BIN} loader (appendix B and section 10.2.2). */
class MicroapplicationImageTest {

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eitherByteOrderLoadsTheSame(boolean asInTheField) throws MpegException {
    MicroapplicationImage image = MicroapplicationImage.parse(file(asInTheField));
    assertThat(image.version()).isEqualTo(asInTheField ? "1.FD" : "2.FD");
    assertThat(image.productId()).isEqualTo(asInTheField ? 1 : 2);
    assertThat(image.comment()).isEqualTo("test");
    Rig rig = new Rig();
    rig.host.boot(image);
    assertThat(rig.probe.register(CPU_pc) & 0x1FF).isEqualTo(0x123);
    assertThat(rig.dram(0xA0)).isEqualTo(0x01FD);
    assertThat(IntStream.range(0, 4).map(i -> rig.probe.dram(0x17FC / 2 + i)))
        .containsExactly(0x1122, 0x3344, 0x5566, 0x7788);
    assertThat(rig.probe.imem(511)).isEqualTo(0x11223344);
    assertThat(rig.probe.imem(0)).as("the instruction past the overlap").isZero();
    assertThat(rig.broken).isEmpty();
  }

  @Test
  void anEmptyImageStarts() throws MpegException {
    byte[] bytes = Arrays.copyOf(file(true), 100);
    bytes[14] = 0;
    Rig rig = new Rig();
    rig.host.boot(MicroapplicationImage.parse(bytes));
    assertThat(rig.play(Clip.of("S G I0 E")).run(8).shown()).isEqualTo("I0");
  }

  @ParameterizedTest
  @CsvSource({
    "0,0xC2,0xC3C3",
    "7,2,outside IMEM",
    "10,9,exe_length",
    "14,3,ends before segment 3",
    "14,1,16 bytes follow",
    "100,6,whole instructions",
    "104,0x41,whole instructions",
    "103,0x80,ends within segment 1",
    "106,0x10,outside DRAM"
  })
  void corruptionIsRefusedWithItsReason(int index, int value, String reason) {
    byte[] bytes = file(true);
    bytes[index] = (byte) value;
    assertThatThrownBy(() -> MicroapplicationImage.parse(bytes))
        .isInstanceOf(MpegException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyTruncationIsRefused(boolean asInTheField) {
    for (int length = 0; length < 128; length++) {
      byte[] bytes = Arrays.copyOf(file(asInTheField), length);
      assertThatThrownBy(() -> MicroapplicationImage.parse(bytes))
          .isInstanceOf(MpegException.class);
    }
  }

  private static byte[] file(boolean asInTheField) {
    ByteOrder little = ByteOrder.LITTLE_ENDIAN;
    ByteOrder words = asInTheField ? ByteOrder.BIG_ENDIAN : little;
    int major = asInTheField ? 1 : 2;
    ByteBuffer bytes = ByteBuffer.allocate(128);
    bytes
        .putChar((char) 0xC3C3)
        .put((byte) major)
        .put((byte) 0xFD)
        .order(words)
        .putChar((char) major);
    bytes.order(little).putChar((char) 0x123).putChar((char) 0x1000).putInt(asInTheField ? 0 : 128);
    bytes.putChar((char) 2).putInt(-1).put(Bytes.of("test")).position(100);
    bytes.putInt(4).putInt(2 * 0xA0).order(words).putChar((char) 0x01FD).putChar((char) major);
    bytes.order(little).putInt(8).putInt(0x17FC).order(words);
    IntStream.of(0x1122, 0x3344, 0x5566, 0x7788).forEach(word -> bytes.putChar((char) word));
    return bytes.array();
  }
}
