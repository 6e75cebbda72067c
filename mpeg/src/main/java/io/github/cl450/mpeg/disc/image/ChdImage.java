package io.github.cl450.mpeg.disc.image;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.disc.Contents;
import io.github.cl450.mpeg.disc.DataTrack;
import io.github.cl450.mpeg.disc.Disc;
import io.github.cl450.mpeg.disc.Discs;
import io.github.cl450.mpeg.disc.sector.Sectors;
import io.github.cl450.mpeg.disc.spi.ChdProvider;
import io.github.cl450.mpeg.disc.spi.ChdProvider.ChdTrack;
import io.github.cl450.mpeg.io.ByteSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceLoader;

/** MAME's compressed image, which another module unpacks. */
final class ChdImage {
  private ChdImage() {}

  static Disc read(ByteSource file) throws IOException {
    if (!file.seekable()) {
      throw new MpegException(
          MpegException.Kind.NEEDS_PATH,
          "this is a CHD image, which cannot be read from a pipe; open its file",
          0);
    }
    // Not the thread's loader: an application server or a plug-in host may have set any.
    Iterator<ChdProvider> providers =
        ServiceLoader.load(ChdProvider.class, ChdProvider.class.getClassLoader()).iterator();
    if (!providers.hasNext()) {
      throw new MpegException(
          MpegException.Kind.NEEDS_FILE,
          "this is a CHD image; to open it, add the artifact io.github.cl450:cl450-chd",
          0);
    }
    Contents contents = new Contents();
    List<DataTrack> tracks = new ArrayList<>();
    for (ChdTrack track : providers.next().read(file, contents::warn)) {
      DataTrack.add(
          tracks,
          track.number(),
          Sectors.at(track.sectors(), 0, track.sectorSize()),
          track.audio());
    }
    return Discs.read(tracks, "CHD image", contents);
  }
}
