package io.github.cl450.chip.cd32;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.Cl450;
import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The audio decoder, through the board's bus. */
class L64111Test {
  private static final int BARE = 0x08;

  /** Of a frame at 48 kHz. */
  private static final long FRAME_TICKS = 960_000;

  private final Amiga amiga = new Amiga();
  private final Cd32Module module = amiga.module;

  /** Frames of 96 bytes. */
  private final byte[] beep = Fixtures.bytes("sync/beep.mp2");

  private void feed(byte[] bytes) {
    for (byte value : bytes) {
      amiga.set(0, 0x5A00 | (value & 0xFF));
    }
  }

  private byte[] frames(int count) {
    return Arrays.copyOf(beep, 96 * count);
  }

  private short[] playAll() {
    amiga.set(1, 1);
    module.advance(1L << 60);
    return amiga.takeSound();
  }

  private List<Integer> registers(int... numbers) {
    return IntStream.of(numbers).map(amiga::get).boxed().toList();
  }

  /** Mono at 32 kHz and 448 kbit/s: chance samples, of four bits in each subband. */
  private static byte[] layer1(int count) {
    byte[] stream = Bytes.noise(1, 672 * count);
    for (int at = 0; at < stream.length; at += 672) {
      ByteBuffer.wrap(stream).putInt(at, 0xFFFFE8C0);
      Arrays.fill(stream, at + 4, at + 20, (byte) 0x33);
    }
    return stream;
  }

  @ParameterizedTest
  @CsvSource({
    "stereo-44k,44100,2",
    "joint-48k-crc,48000,2",
    "dual-32k,32000,2",
    "mono-44k,44100,1"
  })
  void samplesAreFfmpegsToWithinOne(String name, int rate, int channels) {
    amiga.set(2, BARE);
    feed(Fixtures.bytes("audio/" + name + ".mp2"));
    assertThat(module.sampleRate()).isEqualTo(rate);
    short[] heard = playAll();
    ShortBuffer ffmpeg =
        ByteBuffer.wrap(Fixtures.bytes("audio/" + name + ".pcm"))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asShortBuffer();
    assertThat(heard).hasSize(ffmpeg.limit() * 2 / channels);
    assertThat(
            IntStream.range(0, heard.length)
                .map(i -> Math.abs(heard[i] - ffmpeg.get(i * channels / 2)))
                .max()
                .orElseThrow())
        .isLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"layer3.mp3", "mono-22k.mp2"})
  void otherLayersAndRatesArePassedOver(String name) {
    amiga.set(2, BARE);
    feed(Fixtures.bytes("audio/" + name));
    assertThat(amiga.get(18)).isZero();
  }

  @Test
  void layer1Has128SlotsAndSurvivesASnapshotAtAnySample() throws MpegException {
    amiga.set(2, BARE);
    feed(layer1(100));
    assertThat(registers(18, 19, 20, 9, 10, 11)).containsExactly(100, 100, 0, 0xFE, 0x8C, 0);
    amiga.set(1, 1);
    for (int i = 0; i < 12; i++) {
      module.advance(333_333);
      module.restoreSnapshot(module.saveSnapshot());
    }
    assertThat(playAll()).isEqualTo(Movie.stereo(layer1(100)));
  }

  @Test
  void aResetRestoresTheRegisters() {
    IntStream.of(2, 3, 4, 5, 6, 7, 8).forEach(register -> amiga.set(register, 0x127F));
    assertThat(registers(2, 3, 6, 7, 8)).containsExactly(0x7F, 0x7F, 0x0F, 0x7F, 0x7F);
    amiga.set(1, 0x86);
    assertThat(registers(1, 2, 3, 6, 18)).containsExactly(0x84, 0, 0x80, 0, 0);
    amiga.set(2, BARE);
    feed(frames(2));
    assertThat(amiga.get(18)).isZero();
    amiga.set(1, 0);
    feed(frames(2));
    assertThat(amiga.get(18)).isEqualTo(2);
    assertThat(module.interruptRequest()).isFalse();
  }

  @Test
  void aFullBufferLosesTheFrameAndSaysSo() {
    amiga.set(2, BARE);
    amiga.set(4, 0x08);
    feed(frames(64));
    assertThat(module.interruptRequest()).isFalse();
    feed(frames(1));
    assertThat(module.interruptRequest()).isTrue();
    assertThat(registers(4, 4, 5, 5, 18, 19)).containsExactly(0x08, 0, 0x14, 0x10, 64, 0);
    assertThat(module.interruptRequest()).isFalse();
  }

  @Test
  void theSlotsAreWritable() {
    amiga.set(2, BARE);
    feed(frames(30));
    amiga.set(20, 21);
    amiga.set(26, 64 + 24);
    assertThat(registers(18, 19, 25)).containsExactly(3, 24, 21);
    assertThat(playAll()).isEqualTo(Movie.stereo(Arrays.copyOfRange(beep, 21 * 96, 24 * 96)));
    amiga.set(20, 40);
    amiga.set(19, 42);
    assertThat(playAll()).isEqualTo(new short[2 * 2 * 1152]);
  }

  @Test
  void thePtsIsLatchedAsItsHeaderIsParsedAndOnlyForTheChosenStream() {
    amiga.set(3, 2);
    amiga.set(5, 0x40);
    feed(SystemStreamWriter.mpeg1().pack(0).packet(0xC0, frames(1), 5, -1).toBytes());
    assertThat(module.interruptRequest()).isFalse();
    byte[] packet = SystemStreamWriter.mpeg1().packet(0xC2, frames(1), 0x1_8765_4321L, 7).toBytes();
    feed(Arrays.copyOf(packet, packet.length - 96));
    assertThat(module.interruptRequest()).isTrue();
    assertThat(registers(16, 15, 14, 13, 12, 5, 18))
        .containsExactly(1, 0x87, 0x65, 0x43, 0x21, 0x28, 0);
    feed(frames(1));
    amiga.set(3, 0x80);
    feed(SystemStreamWriter.mpeg1().packet(0xE0, frames(1)).packet(0xDF, frames(1)).toBytes());
    assertThat(amiga.get(18)).isEqualTo(2);
  }

  @Test
  void syncRisesAfterThreeHeadersAndItsLossIsASyntaxError() {
    amiga.set(2, BARE);
    amiga.set(5, 0x20);
    feed(frames(2));
    assertThat(amiga.get(5)).isEqualTo(0x04);
    feed(frames(1));
    assertThat(module.interruptRequest()).isTrue();
    assertThat(registers(5, 5)).containsExactly(0x14, 0x10);
    feed(Bytes.join(new byte[] {1}, Arrays.copyOf(beep, 50), frames(4)));
    assertThat(registers(5, 18)).containsExactly(0x54, 7);
  }

  @Test
  void aFrameLeavesWithItsLastSampleAndAnEmptyBufferResumes() {
    amiga.set(2, BARE);
    amiga.set(5, 0x01);
    feed(frames(3));
    amiga.set(1, 1);
    module.advance(FRAME_TICKS);
    assertThat(registers(18, 20)).containsExactly(2, 1);
    module.advance(FRAME_TICKS - 1);
    assertThat(module.interruptRequest()).isFalse();
    module.advance(1);
    assertThat(module.interruptRequest()).isTrue();
    assertThat(amiga.get(5) & 1).isOne();
    module.advance(10 * FRAME_TICKS);
    assertThat(amiga.takeSound()).hasSize(2 * 3 * 1152);
    feed(frames(1));
    amiga.set(2, BARE | 0x20);
    assertThat(playAll()).isEqualTo(new short[2 * 1152]);
  }

  @Test
  void emptyingTheBufferInMidFrameLosesNoLaterFrame() {
    amiga.set(2, BARE);
    feed(frames(3));
    amiga.set(1, 1);
    module.advance(FRAME_TICKS / 2);
    amiga.set(1, 4);
    amiga.set(1, 0);
    feed(frames(2));
    assertThat(playAll()).hasSize(2 * (576 + 2 * 1152));
  }

  @Test
  void timeIsExactToTheSampleOverHoursHoweverItIsCut() {
    byte[] stream = Fixtures.bytes("audio/mono-44k.mp2");
    short[] samples = new short[2 * Cd32Module.MAX_WAITING_PAIRS];
    Random dice = new Random(450);
    amiga.set(2, BARE);
    amiga.set(1, 1);
    long pairs = 0;
    for (long ticks = 0; ticks < 2 * 3600L * Cl450.GCLK_HZ; ) {
      while (amiga.get(18) < 50) {
        feed(stream);
      }
      long step = dice.nextInt(Cl450.GCLK_HZ >> dice.nextInt(20));
      module.advance(step);
      ticks += step;
      pairs += module.readAudio(samples, 0, samples.length / 2);
      assertThat(pairs).isEqualTo(ticks * 44_100 / Cl450.GCLK_HZ);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aBadCrcFollowsTheErrorMode(int mode) {
    byte[] good = Fixtures.bytes("audio/joint-48k-crc.mp2");
    int length = good.length / 6;
    byte[] bad = good.clone();
    bad[3 * length + 4] ^= 1;
    amiga.set(2, BARE | mode << 6);
    feed(bad);
    short[] heard = playAll();
    assertThat(amiga.get(5) & 0x02).isEqualTo(0x02);
    if (mode == 2) {
      System.arraycopy(good, 2 * length, good, 3 * length, length);
    }
    short[] expected = Movie.stereo(mode == 1 ? bad : good);
    Arrays.fill(expected, 3 * 2304, mode == 1 ? 4 * 2304 : 3 * 2304, (short) 0);
    assertThat(heard).isEqualTo(expected);
  }

  @Test
  void ancillaryBytesGoToTheirFifo() {
    byte[] frame = layer1(1);
    int start = 4 + 16 + 24 + 192;
    amiga.set(2, BARE);
    feed(frame);
    playAll();
    assertThat(registers(4, 17, 17))
        .containsExactly(0xE0, frame[start] & 0xFF, frame[start + 1] & 0xFF);
    amiga.set(1, 0x80);
    assertThat(amiga.get(17)).isZero();
  }

  @Test
  void anyHostLeavesAStateThatSurvivesASnapshot() throws MpegException {
    byte[] stream =
        Bytes.join(
            layer1(8), Fixtures.bytes("audio/joint-48k-crc.mp2"), Fixtures.bytes("sync/count.mpg"));
    Random dice = new Random(64111);
    Amiga twin = new Amiga();
    long heard = 0;
    for (int round = 0; round < 40; round++) {
      twin.module.restoreSnapshot(module.saveSnapshot());
      for (int step = 0; step < 40; step++) {
        int register = 1 + dice.nextInt(dice.nextBoolean() ? 3 : 31);
        int value = register == 1 && dice.nextInt(4) > 0 ? 1 : dice.nextInt(256);
        int from = dice.nextInt(stream.length - 3000);
        long ticks = dice.nextInt(3_000_000);
        for (Amiga each : List.of(amiga, twin)) {
          each.set(register, value);
          each.send(stream, from, from + 3000);
          each.module.advance(ticks);
        }
        assertThat(twin.get(register)).isEqualTo(amiga.get(register));
      }
      short[] sound = amiga.takeSound();
      assertThat(twin.takeSound()).isEqualTo(sound);
      heard += sound.length;
    }
    assertThat(heard).isGreaterThan(100_000);
  }
}
