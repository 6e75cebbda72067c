package io.github.cl450.mpeg.audio;

import static io.github.cl450.mpeg.audio.Streams.id3v2;
import static io.github.cl450.mpeg.audio.Streams.join;
import static io.github.cl450.mpeg.audio.Streams.noise;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.audio.frame.AudioFramer;
import io.github.cl450.mpeg.testing.BitWriter;
import io.github.cl450.mpeg.testing.Fixtures;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ProbeTest {
  private final byte[] audio = Fixtures.bytes("audio/stereo-44k.mp2");

  private static @Nullable AudioHeader probe(byte[]... parts) {
    byte[] bytes = join(new byte[3], join(parts));
    return AudioFramer.probe(bytes, 3, bytes.length - 3);
  }

  @Test
  void recognisesAudioAfterTagsOrJunk() {
    AudioHeader header = new AudioHeader(2, 44_100, ChannelMode.STEREO, 224_000);
    assertThat(probe(audio)).isEqualTo(header);
    assertThat(probe(id3v2(noise(5000, 1)), audio)).isEqualTo(header);
    assertThat(probe(Arrays.copyOfRange(audio, 100, audio.length))).isEqualTo(header);
    assertThat(probe(new FrameWriter(1).frame())).isNotNull();
  }

  @Test
  void recognisesLayer3() {
    assertThat(probe(Fixtures.bytes("audio/layer3.mp3")))
        .extracting(AudioHeader::layer)
        .isEqualTo(3);
  }

  @Test
  void refusesOtherFilesEvenIfTheyHoldFrames() {
    byte[] cdSector = new byte[2352];
    Arrays.fill(cdSector, 1, 11, (byte) 0xFF);
    assertThat(probe()).isNull();
    assertThat(probe(noise(65_536, 4))).isNull();
    assertThat(probe(cdSector, cdSector, cdSector, cdSector, cdSector, cdSector)).isNull();
    assertThat(probe(new BitWriter().startCode(0xBA).bits(0, 64).toBytes(), audio)).isNull();
    assertThat(probe(noise(300, 5), audio, noise(20_000, 6))).isNull();
  }

  @Test
  void refusesAQuietToneInPcm() {
    byte[] pcm = new byte[20_000];
    for (int i = 0; i < pcm.length / 2; i++) {
      long sample = Math.round(40 * Math.sin(2 * Math.PI * i / 100));
      pcm[2 * i] = (byte) (sample >> 8);
      pcm[2 * i + 1] = (byte) sample;
    }
    assertThat(probe(pcm)).isNull();
  }
}
