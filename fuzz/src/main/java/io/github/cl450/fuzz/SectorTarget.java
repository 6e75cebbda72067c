package io.github.cl450.fuzz;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * A .DAT file or an image that slips. After a byte that picks one, each six bytes are a 24-bit
 * position, a signed 16-bit number of bytes to add or take away, and the byte that is added.
 */
final class SectorTarget implements Target {
  private static final int EDIT_BYTES = 6;
  private static final int MAX_EDITS = 16;

  private final VideoCdWriter disc = Samples.disc();
  private final List<byte[]> originals =
      List.of(
          disc.riffCdxa(1),
          Bytes.from(disc.image(VideoCdWriter.MODE_2_BYTES), 690 * VideoCdWriter.MODE_2_BYTES),
          disc.image(VideoCdWriter.RAW_BYTES));

  @Override
  public List<byte[]> seeds() {
    return List.of(
        new byte[] {0, 1, 0x20, 0, -1, -1, 0},
        new byte[] {1, 0, (byte) 0x90, 0, 9, 0x20, 0x55},
        new byte[] {2, 0x19, 0x60, 0, -20, 0, 0});
  }

  @Override
  public boolean run(byte[] input) throws IOException {
    byte[] file = edited(input);
    try (MpegFile seekable = MpegFile.open(file);
        MpegFile piped = MpegFile.open(new ByteArrayInputStream(file))) {
      for (Track track : seekable.tracks()) {
        Target.checkSame(track.size(), (long) readAll(track).length, "the bytes of a track");
      }
      if (!seekable.isDisc()) {
        // Only a file's rear margin is left out.
        byte[] movie = readAll(seekable.tracks().get(0));
        byte[] start = Arrays.copyOf(readAll(piped.tracks().get(0)), movie.length);
        Target.checkSame(movie, start, "a file and a pipe");
      }
      return true;
    } catch (MpegException refused) {
      return false;
    }
  }

  private byte[] edited(byte[] input) {
    ByteBuffer edits = ByteBuffer.wrap(input);
    byte[] file = originals.get(edits.hasRemaining() ? (edits.get() & 0xFF) % originals.size() : 0);
    for (int i = 0; i < MAX_EDITS && edits.remaining() >= EDIT_BYTES; i++) {
      int at = ((edits.get() & 0xFF) << 16 | edits.getChar()) % (file.length + 1);
      int count = edits.getShort();
      byte[] added = new byte[Math.max(0, count)];
      Arrays.fill(added, edits.get());
      int end = Math.min(file.length, at - Math.min(0, count));
      file = Bytes.join(Arrays.copyOf(file, at), added, Bytes.from(file, end));
    }
    return file;
  }

  private static byte[] readAll(Track track) throws IOException {
    try (InputStream bytes = track.openBytes()) {
      return bytes.readAllBytes();
    }
  }
}
