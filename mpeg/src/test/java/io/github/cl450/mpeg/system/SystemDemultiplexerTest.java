package io.github.cl450.mpeg.system;

import static io.github.cl450.mpeg.system.Packet.NO_STAMP;
import static io.github.cl450.mpeg.system.StreamKind.AUDIO;
import static io.github.cl450.mpeg.system.StreamKind.VIDEO;
import static io.github.cl450.mpeg.testing.Bytes.join;
import static io.github.cl450.mpeg.testing.Bytes.noise;
import static io.github.cl450.mpeg.testing.SystemStreamWriter.mpeg1;
import static io.github.cl450.mpeg.testing.SystemStreamWriter.mpeg2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.tuple;

import io.github.cl450.mpeg.system.Replay.Copy;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SystemDemultiplexerTest {
  private static final byte[] A = noise(1, 493);
  private static final byte[] B = noise(2, 493);
  private static final byte[] C = noise(3, 493);

  private static Replay replay(byte[] bytes) throws IOException {
    return Replay.of(Demultiplexer::system, bytes);
  }

  /** Three packs of 512 bytes. */
  private static byte[] threePacks() {
    return mpeg1()
        .pack(0)
        .packet(0xE0, A)
        .pack(1)
        .packet(0xE0, B)
        .pack(2)
        .packet(0xE0, C)
        .toBytes();
  }

  @ParameterizedTest
  @ValueSource(strings = {"system.mpg", "program.vob"})
  void givesBackWhatFfmpegMultiplexed(String name) throws IOException {
    Replay replay = replay(Fixtures.bytes("system/" + name));
    assertThat(replay.stream(VIDEO)).isEqualTo(Fixtures.bytes("system/clip.m1v"));
    assertThat(replay.stream(AUDIO)).isEqualTo(Fixtures.bytes("system/clip.mp2"));
    assertThat(replay.skippedBytes()).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsAll33BitsOfEachClock(boolean program) throws IOException {
    SystemStreamWriter writer = (program ? mpeg2() : mpeg1()).packet(0xE3, A);
    writer.pack(0x1_2345_6789L).packet(0xE0, A, 0x1_FFFF_FFFFL, 0x0_8765_4321L);
    writer.padding(20).packet(0xC1, B, 7, NO_STAMP).endCode();
    int rate = SystemStreamWriter.MUX_RATE;
    assertThat(replay(writer.toBytes()).packets())
        .extracting(Copy::streamId, Copy::pts, Copy::dts, Copy::scr, Copy::muxRate)
        .containsExactly(
            tuple(0xE3, NO_STAMP, NO_STAMP, NO_STAMP, 0),
            tuple(0xE0, 0x1_FFFF_FFFFL, 0x0_8765_4321L, 0x1_2345_6789L, rate),
            tuple(0xC1, 7L, NO_STAMP, 0x1_2345_6789L, rate));
  }

  @Test
  void passesStuffingAndBufferSize() throws IOException {
    byte[] body = join(Bytes.of("\377\377\377\140\056\041\0\1\0\013"), A);
    Replay replay = replay(mpeg1().pack(0).prefix(0xE0, body.length).raw(body).toBytes());
    assertThat(replay.stream(VIDEO)).isEqualTo(A);
    assertThat(replay.packets().get(0).pts()).isEqualTo(5);
  }

  @Test
  void countsJunkButNotZeroPadding() throws IOException {
    byte[] packs = threePacks();
    Replay replay = replay(join(noise(4, 100), packs, new byte[5000], packs, noise(5, 9), packs));
    assertThat(replay.stream(VIDEO)).isEqualTo(join(A, B, C, A, B, C, A, B, C));
    assertThat(replay.skippedBytes()).isEqualTo(109);
  }

  @Test
  void goesOnAfterAnEndCode() throws IOException {
    byte[] joined = mpeg1().pack(9).packet(0xE0, A).endCode().pack(0).packet(0xE0, B).toBytes();
    assertThat(replay(joined).stream(VIDEO)).isEqualTo(join(A, B));
  }

  @Test
  void aCutPacketGivesWhatItHolds() throws IOException {
    assertThat(replay(Arrays.copyOf(threePacks(), 3 * 512 - 93)).stream(VIDEO))
        .isEqualTo(join(A, B, Arrays.copyOf(C, 400)));
  }

  /** The true length is 494; 1006 lands on a later start code, and 0 leaves the length open. */
  @ParameterizedTest
  @ValueSource(ints = {0, 495, 496, 497, 700, 1006, 0xFFFF})
  void aLengthThatIsTooLongLosesNothing(int length) throws IOException {
    byte[] bytes = threePacks();
    ByteBuffer.wrap(bytes).putShort(16, (short) length);
    assertThat(replay(bytes).stream(VIDEO)).isEqualTo(join(A, B, C));
  }

  @Test
  void aLengthThatIsTooShortLosesOnlyThePacketsEnd() throws IOException {
    byte[] bytes = threePacks();
    ByteBuffer.wrap(bytes).putShort(16, (short) 101);
    assertThat(replay(bytes).stream(VIDEO)).isEqualTo(join(Arrays.copyOf(A, 100), B, C));
  }

  @Test
  void aFalseStartCodeInJunkMakesNoPacket() throws IOException {
    byte[] junk = join(noise(4, 10), Bytes.of("\0\0\1\300\1\0\017"), noise(5, 10));
    assertThat(replay(join(junk, threePacks())).packets())
        .extracting(Copy::streamId)
        .containsExactly(0xE0, 0xE0, 0xE0);
  }

  @Test
  void startCodesInsideAudioAreData() throws IOException {
    byte[] audio = join(A, mpeg1().pack(0).toBytes(), B, Bytes.of("\0\0\1\340\0\020\017"), C);
    assertThat(replay(mpeg1().pack(0).packet(0xC0, audio).endCode().toBytes()).stream(AUDIO))
        .isEqualTo(audio);
  }

  @Test
  void namesOtherCodecs() throws IOException {
    assertThat(replay(Fixtures.bytes("system/h264-ac3.vob")).packets())
        .extracting(Copy::kind, Copy::codec)
        .containsOnly(
            tuple(StreamKind.OTHER_VIDEO, "H.264"), tuple(StreamKind.OTHER_AUDIO, "AC-3"));
  }

  @Test
  void believesAProgramStreamMap() throws IOException {
    byte[] map = Bytes.of("\340\377\0\0\0\4\017\300\0\0CRC!");
    SystemStreamWriter writer = mpeg2().pack(0).prefix(0xBC, map.length).raw(map).packet(0xC0, A);
    writer.packet(0xBD, Bytes.of("\240pcm")).packet(0xBD, Bytes.of(" subtitle"));
    assertThat(replay(writer.toBytes()).packets())
        .extracting(Copy::codec)
        .containsExactly("AAC", "LPCM", null);
  }

  @Test
  void refusesBytesAfterTheEnd() {
    Demultiplexer demultiplexer = Demultiplexer.system();
    demultiplexer.end();
    assertThatIllegalStateException().isThrownBy(() -> demultiplexer.write(A, 0, 1));
  }
}
