package io.github.cl450.chd;

import io.github.cl450.mpeg.disc.spi.ChdProvider;
import io.github.cl450.mpeg.io.ByteSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The service through which the mpeg module opens a CHD image. */
public final class ChdReader implements ChdProvider {
  /** For the service loader. */
  public ChdReader() {}

  @Override
  public List<ChdTrack> read(ByteSource file, Consumer<String> warnings) throws IOException {
    ChdHeader header = ChdHeader.read(file);
    ChdMetadata metadata = new ChdMetadata(file, header);
    List<TrackLayout> layouts = metadata.tracks();
    header.checkIsCd();
    Hunks hunks = new Hunks(file, header, HunkMap.read(file, header));
    if (!metadata.matchesChecksum()) {
      warnings.accept("the CHD image's track table fails its checksum; tracks may be misplaced");
    }
    List<ChdTrack> tracks = new ArrayList<>();
    long frame = 0;
    for (TrackLayout track : layouts) {
      if (frame + track.frames() > header.frames()) {
        throw ChdHeader.damaged("its tracks are longer than its data");
      }
      int gap = track.audio() && tracks.isEmpty() ? 0 : track.storedGap();
      TrackBytes bytes =
          new TrackBytes(hunks, frame + gap, (long) track.frames() - gap, track.sectorSize());
      tracks.add(new ChdTrack(track.number(), track.audio(), track.sectorSize(), bytes));
      frame += track.paddedFrames();
    }
    return tracks;
  }
}
