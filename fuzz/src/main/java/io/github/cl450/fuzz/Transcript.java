package io.github.cl450.fuzz;

import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.video.Picture;
import io.github.cl450.mpeg.video.Plane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** What a decoder gave, a line for each picture or block, up to a budget that keeps a run short. */
final class Transcript {
  private static final int BUDGET_BYTES = 1 << 20;
  private static final int MAX_LINES = 32;

  private final List<String> lines = new ArrayList<>();
  private long bytes;

  List<String> lines() {
    return lines;
  }

  boolean hasRoom() {
    return lines.size() < MAX_LINES && bytes < BUDGET_BYTES;
  }

  /** Tells whether to ask for another. */
  boolean add(@Nullable Picture picture) {
    if (picture == null) {
      return false;
    }
    CRC32 crc = new CRC32();
    for (Plane plane : List.of(picture.y(), picture.cb(), picture.cr())) {
      for (int y = 0; y < plane.height(); y++) {
        crc.update(plane.data(), plane.offset() + y * plane.stride(), plane.width());
      }
      bytes += (long) plane.width() * plane.height();
    }
    lines.add(
        picture.type() + " " + picture.timeUs() + " " + picture.damage() + " " + crc.getValue());
    return hasRoom();
  }

  /** Tells whether to ask for another. */
  boolean add(@Nullable AudioBlock block) {
    if (block == null) {
      return false;
    }
    int hash = Arrays.hashCode(Arrays.copyOf(block.samples(), block.length()));
    lines.add(block.position() + " " + block.timeUs() + " " + block.concealed() + " " + hash);
    return hasRoom();
  }
}
