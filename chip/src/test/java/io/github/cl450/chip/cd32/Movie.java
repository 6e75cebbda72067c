package io.github.cl450.chip.cd32;

import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.audio.AudioDecoder;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** A film as a driver sees it: sectors, each with one packet. */
final class Movie {
  static final int VIDEO = 0xE0;
  static final int AUDIO = 0xC0;

  /** From the pack header to the end of the packet. */
  static final class Pack {
    final byte[] bytes;
    final int stream;
    final long pts;
    private final int data;

    Pack(byte[] whole) {
      ByteBuffer in = ByteBuffer.wrap(whole);
      stream = in.getInt(0) == 0x1BA ? whole[15] & 0xFF : 0;
      bytes = stream == 0 ? whole : Arrays.copyOf(whole, 18 + in.getChar(16));
      int at = 18;
      boolean media = stream == VIDEO || stream == AUDIO;
      while (media && (whole[at] & 0xC0) != 0) {
        at += whole[at] == -1 ? 1 : 2;
      }
      int stamps = media ? whole[at] >> 4 : 0;
      long high = (long) (whole[at] & 14) << 29 | (long) (in.getChar(at + 1) >> 1) << 15;
      pts = stamps == 0 ? -1 : high | in.getChar(at + 3) >> 1;
      data = at + (stamps == 0 ? 1 : 5 * (stamps - 1));
    }

    byte[] payload() {
      return Bytes.from(bytes, data);
    }
  }

  final List<Pack> sectors = new ArrayList<>();

  /** Three seconds, multiplexed by FFmpeg. */
  static Movie videoCd() throws IOException {
    byte[] file = gunzip("cd32/movie.mpg.gz");
    Movie movie = new Movie();
    for (int at = 0; at + 2324 <= file.length; at += 2324) {
      movie.sectors.add(new Pack(Arrays.copyOfRange(file, at, at + 2324)));
    }
    return movie;
  }

  /** A flash and a beep in the middle of each second. Packets of sound cut frames, as on a disc. */
  static Movie flashAndBeep(int seconds) {
    byte[] video = Fixtures.bytes("sync/flash.m1v");
    byte[] audio = Fixtures.bytes("sync/beep.mp2");
    Movie movie = new Movie();
    for (long start = 90_000; start <= 90_000L * seconds; start += 3 * 90_000) {
      movie.addPictures(video, start);
      for (int at = 0; at < audio.length; at += 300) {
        int frame = (at + 95) / 96;
        movie.add(AUDIO, Arrays.copyOfRange(audio, at, at + 300), start + 2160L * frame);
      }
    }
    return movie;
  }

  /** A packet for each picture, with the headers before it, and stuffed to a sector's size. */
  private void addPictures(byte[] video, long start) {
    ByteBuffer in = ByteBuffer.wrap(video);
    int from = 0;
    int pictures = 0;
    int firstOfGroup = 0;
    long pts = -1;
    for (int at = 0; at <= video.length; at++) {
      int code = at == video.length ? 0x1B3 : at + 4 < video.length ? in.getInt(at) : 0;
      if (pts >= 0 && (code == 0x100 || code == 0x1B3 || code == 0x1B8)) {
        add(VIDEO, Arrays.copyOf(Arrays.copyOfRange(video, from, at), 2280), pts);
        from = at;
        pts = -1;
      }
      firstOfGroup = code == 0x1B8 ? pictures : firstOfGroup;
      if (code == 0x100) {
        pts = start + 3000L * (firstOfGroup + (in.getChar(at + 4) >> 6));
        pictures++;
      }
    }
  }

  private void add(int stream, byte[] payload, long pts) {
    sectors.add(
        new Pack(SystemStreamWriter.mpeg1().pack(0).packet(stream, payload, pts, -1).toBytes()));
  }

  List<Pack> of(int stream) {
    return sectors.stream().filter(sector -> sector.stream == stream).toList();
  }

  byte[] elementary(int stream) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    of(stream).forEach(sector -> out.writeBytes(sector.payload()));
    return out.toByteArray();
  }

  /** What the direct decoder makes of a stream, with mono in both channels. */
  static short[] stereo(byte[] stream) {
    AudioDecoder decoder = new AudioDecoder();
    decoder.write(stream, 0, stream.length);
    decoder.end();
    ShortBuffer out = ShortBuffer.allocate(60 * stream.length);
    for (AudioBlock block = decoder.next(); block != null; block = decoder.next()) {
      for (int i = 0; i < 2 * block.samplesPerChannel(); i++) {
        out.put(block.samples()[i * block.channels() / 2]);
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  static byte[] gunzip(String fixture) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(Fixtures.path(fixture)))) {
      return in.readAllBytes();
    }
  }
}
