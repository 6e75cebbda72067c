package io.github.cl450.fuzz;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.testing.SectorWriter;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Disc images, raw and Nero's, a CD-i, and RIFF/CDXA files, as {@link Patches} to good ones. */
final class DiscTarget implements Target {
  private static final int MAX_TRACKS = 4;
  private static final int HEAD_BYTES = 4 * VideoCdWriter.USER_BYTES;

  /** What the volume descriptor, directories, disc tables and Nero's tables hold. */
  private static final Pattern LANDMARK =
      Pattern.compile("CD001|CD-I|RTF|;1|SEGMENT|VIDEO_CD|ENTRYVCD|RIFF|DAO[IX]|ETN[F2]|NER[O5]");

  private static final Pattern PACK = Pattern.compile("\\x00\\x00\\x01\\xBA");

  private final List<byte[]> images;

  DiscTarget() {
    VideoCdWriter disc = Samples.disc();
    images =
        List.of(
            disc.image(VideoCdWriter.RAW_BYTES),
            disc.image(VideoCdWriter.MODE_2_BYTES),
            disc.nrg(1, true),
            disc.nrg(1, false),
            disc.nrg(2, true),
            disc.nrg(2, false),
            disc.riffCdxa(1),
            cdI());
  }

  private static byte[] cdI() {
    byte[] movie =
        SystemStreamWriter.mpeg1().sectors(0xE0, Samples.tinyVideo(), 0, 3600, 0).toBytes();
    SectorWriter disc = new SectorWriter().cdIVolume(SectorWriter.cdIRecord("A.RTF", 19, 1));
    for (int i = 0; i < 6; i++) {
      disc.addAll(1, i % 2, SectorWriter.MPEG_VIDEO, movie);
    }
    return disc.toBytes();
  }

  @Override
  public List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    for (int i = 0; i < images.size(); i++) {
      String text = new String(images.get(i), StandardCharsets.ISO_8859_1);
      Matcher landmark = LANDMARK.matcher(text);
      BitSet exposed = new BitSet();
      landmark
          .results()
          .forEach(found -> exposed.set(Math.max(0, found.start() - 40), found.start() + 170));
      // A pack's start stands for its sector's header; a few of those are enough.
      Matcher pack = PACK.matcher(text);
      pack.results()
          .limit(4)
          .forEach(found -> exposed.set(Math.max(0, found.start() - 24), found.start() + 24));
      seeds.add(Patches.exposing(images, i, exposed));
    }
    return seeds;
  }

  @Override
  public boolean run(byte[] input) throws IOException {
    try (MpegFile file = MpegFile.open(Patches.apply(images, input))) {
      visit(file, input);
      return true;
    } catch (MpegException refused) {
      return false;
    }
  }

  /** Reads a little of the first tracks; decoding is left to other targets. */
  static void visit(MpegFile file, byte[] input) throws IOException {
    for (List<Track> tracks : List.of(file.tracks(), file.stills())) {
      for (Track track : tracks.subList(0, Math.min(MAX_TRACKS, tracks.size()))) {
        try (InputStream bytes = track.openBytes()) {
          int read = bytes.readNBytes(HEAD_BYTES).length;
          Target.checkSame(Math.min(HEAD_BYTES, track.size()), (long) read, "the bytes of a track");
        }
      }
    }
    // The summary places the entry points, but reads the whole track.
    if (!file.tracks().isEmpty() && Inputs.pick(input, 4) == 0) {
      file.tracks().get(0).summary();
    }
  }
}
