package io.github.cl450.mpeg.system;

import static io.github.cl450.mpeg.system.StreamKind.AUDIO;
import static io.github.cl450.mpeg.system.StreamKind.VIDEO;
import static io.github.cl450.mpeg.testing.Bytes.join;
import static io.github.cl450.mpeg.testing.Bytes.noise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.cl450.mpeg.system.Replay.Copy;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransportDemultiplexerTest {
  private static final byte[] STREAM = Fixtures.bytes("system/transport.ts");
  private static final byte[] VIDEO_CLIP = Fixtures.bytes("system/clip.m1v");
  private static final byte[] AUDIO_CLIP = Fixtures.bytes("system/clip.mp2");

  private static Replay replay(byte[] bytes) throws IOException {
    return Replay.of(Demultiplexer::transport, bytes);
  }

  private static byte[] eachPacket(UnaryOperator<byte[]> change) {
    return join(
        IntStream.range(0, STREAM.length / 188)
            .mapToObj(i -> change.apply(Arrays.copyOfRange(STREAM, 188 * i, 188 * (i + 1))))
            .toArray(byte[][]::new));
  }

  private static void assertWhole(byte[] bytes, int junk) throws IOException {
    Replay replay = replay(bytes);
    assertThat(replay.stream(VIDEO)).isEqualTo(VIDEO_CLIP);
    assertThat(replay.stream(AUDIO)).isEqualTo(AUDIO_CLIP);
    assertThat(replay.skippedBytes()).isEqualTo(junk);
  }

  @Test
  void givesBackWhatFfmpegMultiplexed() throws IOException {
    assertWhole(STREAM, 0);
    assertWhole(Fixtures.bytes("system/transport.m2ts"), 0);
  }

  @Test
  void readsTheStampsThatFfmpegReads() throws IOException {
    Replay replay = replay(STREAM);
    assertThat(replay.packets(VIDEO))
        .filteredOn(p -> p.pts() != Packet.NO_STAMP)
        .extracting(p -> p.pts() + "," + (p.dts() == Packet.NO_STAMP ? p.pts() : p.dts()))
        .isEqualTo(Files.readAllLines(Fixtures.path("system/transport-stamps.csv")));
    Copy first = replay.packets(VIDEO).get(0);
    assertThat(first.streamId()).isEqualTo(0x100);
    // FFmpeg's clock runs 0.7 seconds ahead of decoding.
    assertThat(first.pts() - first.scr()).isEqualTo(63_000);
  }

  @Test
  void readsPacketsWithParityBytes() throws IOException {
    assertWhole(eachPacket(packet -> join(packet, noise(packet[3], 16))), 0);
  }

  @Test
  void aTimeCodeThatLooksLikeASyncByteIsPassed() throws IOException {
    assertWhole(eachPacket(packet -> join(Bytes.of("G000"), packet)), 0);
  }

  @Test
  void needsNoTables() throws IOException {
    assertWhole(eachPacket(packet -> (packet[1] & 0x1F) == 1 ? packet : new byte[0]), 0);
  }

  @Test
  void dropsDuplicatePackets() throws IOException {
    assertWhole(eachPacket(packet -> join(packet, packet)), 0);
  }

  @Test
  void passesJunk() throws IOException {
    int cut = 20 * 188;
    assertWhole(
        join(noise(1, 500), Arrays.copyOf(STREAM, cut), noise(2, 77), Bytes.from(STREAM, cut)),
        577);
  }

  @Test
  void junkBeforeTheLastPacketDoesNotChangeThePacketSize() throws IOException {
    byte[] stream = Fixtures.bytes("system/transport.m2ts");
    int cut = stream.length - 192;
    assertWhole(join(Arrays.copyOf(stream, cut), noise(1, 300), Bytes.from(stream, cut)), 296);
  }

  @Test
  void lostBytesCostOnlyThemselves() throws IOException {
    int cut = 5 * 188 + 100;
    Replay replay = replay(join(Arrays.copyOf(STREAM, cut), Bytes.from(STREAM, cut + 50)));
    assertThat(replay.stream(VIDEO)).hasSize(VIDEO_CLIP.length - 50);
    assertThat(replay.stream(AUDIO)).isEqualTo(AUDIO_CLIP);
  }

  @Test
  void aCutPacketGivesWhatItHolds() throws IOException {
    byte[] whole = replay(Arrays.copyOf(STREAM, 6 * 188)).stream(VIDEO);
    assertThat(replay(Arrays.copyOf(STREAM, 6 * 188 - 30)).stream(VIDEO))
        .isEqualTo(Arrays.copyOf(whole, whole.length - 30));
  }

  @Test
  void namesOtherCodecs() throws IOException {
    assertThat(replay(Fixtures.bytes("system/h264-ac3.ts")).packets())
        .extracting(Copy::kind, Copy::codec)
        .containsOnly(
            tuple(StreamKind.OTHER_VIDEO, "H.264"), tuple(StreamKind.OTHER_AUDIO, "AC-3"));
  }
}
