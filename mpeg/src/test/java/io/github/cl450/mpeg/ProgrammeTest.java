package io.github.cl450.mpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Decoded;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProgrammeTest {
  private static final byte[] TWO = Fixtures.bytes("system/programmes.ts");
  private static final byte[] CLIP = Fixtures.bytes("system/transport.ts");

  @ParameterizedTest
  @CsvSource({"-1, -1, 32", "0x100, -1, 32", "0x101, -1, 48", "-1, 0x102, 48", "-1, 0x103, 32"})
  void picturesAndSoundAreOfOneProgramme(int video, int audio, int widthAndKilohertz)
      throws IOException {
    ReadOptions options =
        video < 0 ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withVideoStream(video);
    options = audio < 0 ? options : options.withAudioStream(audio);
    try (MpegFile file = MpegFile.open(TWO);
        MpegReader reader = file.tracks().get(0).openReader(options);
        PushDecoder pushed = new PushDecoder(options)) {
      assertThat(reader.nextAudio().sampleRate()).isEqualTo(1000 * widthAndKilohertz);
      assertThat(reader.nextPicture().width()).isEqualTo(widthAndKilohertz);
      pushed.write(TWO, 0, TWO.length);
      assertThat(pushed.nextAudio().sampleRate()).isEqualTo(1000 * widthAndKilohertz);
      assertThat(pushed.nextPicture().width()).isEqualTo(widthAndKilohertz);
    }
  }

  @Test
  void eachProgrammeGoesByItsOwnClock() throws IOException {
    byte[] apart = TWO.clone();
    for (int at = 0; at < apart.length; at += 188) {
      int pid = (apart[at + 1] & 0x1F) << 8 | (apart[at + 2] & 0xFF);
      if (pid == 0x101 || pid == 0x102) {
        moveClock(apart, at);
      }
    }
    for (int video : new int[] {0x100, 0x101}) {
      ReadOptions options = ReadOptions.DEFAULT.withVideoStream(video);
      List<Long> expected = times(TWO, options);
      List<Long> times = times(apart, options);
      long shift = times.get(0) - expected.get(0);
      assertThat(times).isEqualTo(expected.stream().map(time -> time + shift).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"moved.ts", "exchanged.ts"})
  void aProgrammeIsFollowedToNewPids(String name) throws IOException {
    byte[] moved = Fixtures.bytes("system/" + name);
    byte[] joined = Bytes.join(CLIP, moved, CLIP, moved);
    assertThat(times(joined, ReadOptions.DEFAULT))
        .isEqualTo(times(Bytes.join(CLIP, CLIP, CLIP, CLIP), ReadOptions.DEFAULT));
    List<Decoded> all;
    try (MpegReader reader = MpegReader.open(joined)) {
      all = Decoded.all(reader);
      assertThat(all).hasSize(60).noneMatch(Decoded::concealed);
      assertThat(reader.track().summary().streams()).hasSize(2);
    }
    for (int i = 0; i < all.size(); i += 7) {
      try (MpegReader reader = MpegReader.open(joined)) {
        reader.seek(all.get(i).timeUs());
        assertThat(Decoded.all(reader)).isEqualTo(all.subList(i, all.size()));
        assertThat(reader.nextAudio().timeUs()).isCloseTo(all.get(i).timeUs(), within(40_000L));
      }
    }
  }

  @Test
  void aRepeatedPacketIsDroppedEvenWithANewClock() throws IOException {
    ByteArrayOutputStream twice = new ByteArrayOutputStream();
    for (int at = 0; at < CLIP.length; at += 188) {
      byte[] packet = Arrays.copyOfRange(CLIP, at, at + 188);
      twice.write(packet);
      if (hasPcr(packet, 0)) {
        packet[11] ^= 1;
        twice.write(packet);
      }
    }
    assertThat(twice.size()).isGreaterThan(CLIP.length);
    try (MpegReader once = MpegReader.open(CLIP);
        MpegReader reader = MpegReader.open(twice.toByteArray())) {
      assertThat(Decoded.all(reader)).isEqualTo(Decoded.all(once));
    }
  }

  private static boolean hasPcr(byte[] stream, int at) {
    return (stream[at + 3] & 0x20) != 0 && stream[at + 4] != 0 && (stream[at + 5] & 0x10) != 0;
  }

  /** Sets bit 30 of a packet's PCR, PTS and DTS. */
  private static void moveClock(byte[] stream, int at) {
    if (hasPcr(stream, at)) {
      stream[at + 6] |= 0x20;
    }
    if ((stream[at + 1] & 0x40) != 0) {
      int pes = at + 4 + ((stream[at + 3] & 0x20) == 0 ? 0 : 1 + (stream[at + 4] & 0xFF));
      for (int stamp = 0; stamp < Integer.bitCount(stream[pes + 7] & 0xC0); stamp++) {
        stream[pes + 9 + 5 * stamp] |= 2;
      }
    }
  }

  /** Of each picture, then of each audio block. */
  private static List<Long> times(byte[] stream, ReadOptions options) throws IOException {
    try (MpegFile file = MpegFile.open(stream);
        MpegReader reader = file.tracks().get(0).openReader(options)) {
      List<Long> times =
          new ArrayList<>(Decoded.all(reader).stream().map(Decoded::timeUs).toList());
      for (AudioBlock block; (block = reader.nextAudio()) != null; ) {
        times.add(block.timeUs());
      }
      return times;
    }
  }
}
