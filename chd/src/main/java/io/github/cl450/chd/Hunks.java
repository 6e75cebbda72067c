package io.github.cl450.chd;

import io.github.cl450.chd.HunkMap.StoredHunk;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks hunks on demand, on any thread, and keeps the latest. It works ahead of a reader that
 * goes straight on.
 */
final class Hunks {
  /** What rippers put in a sector that they cannot read. */
  private static final byte UNREADABLE = 0x55;

  /** Enough for a reader of pictures and one of sound to unpack each hunk once between them. */
  private static final int CACHE_BYTES = 4 << 20;

  private static final int SPARE_PROCESSORS = Runtime.getRuntime().availableProcessors() - 1;

  private final ByteSource file;
  private final int hunkBytes;
  private final StoredHunk[] map;
  private final HunkCodec[] codecs = new HunkCodec[ChdHeader.CODECS];

  /** The least recently used comes first. */
  private final Map<StoredHunk, CachedHunk> cache = new LinkedHashMap<>(16, 0.75f, true);

  Hunks(ByteSource file, ChdHeader header, StoredHunk[] map) throws IOException {
    this.file = file;
    this.hunkBytes = header.hunkBytes();
    this.map = map;
    for (StoredHunk hunk : map) {
      int kind = hunk.kind();
      if (kind >= 0 && kind < codecs.length && codecs[kind] == null) {
        codecs[kind] = HunkCodec.named(header.codec(kind));
      }
    }
  }

  int framesEach() {
    return hunkBytes / ChdHeader.FRAME_BYTES;
  }

  /** A hunk's bytes, which are shared; a filler if it is damaged. */
  byte[] get(int index) throws IOException {
    CachedHunk hunk;
    synchronized (cache) {
      hunk = cached(map[index]);
      if (index > 0 && cache.containsKey(map[index - 1])) {
        unpackAhead(index);
      }
    }
    return hunk.bytes();
  }

  private CachedHunk cached(StoredHunk stored) {
    CachedHunk hunk = cache.computeIfAbsent(stored, CachedHunk::new);
    if (cache.size() > CACHE_BYTES / hunkBytes) {
      cache.remove(cache.keySet().iterator().next());
    }
    return hunk;
  }

  /** LZMA on MPEG data is several times slower than decoding the pictures in it. */
  private void unpackAhead(int index) {
    int ahead = Math.min(2 * SPARE_PROCESSORS, CACHE_BYTES / hunkBytes / 4);
    for (int i = index + 1; i <= index + ahead && i < map.length; i++) {
      if (!cache.containsKey(map[i])) {
        ForkJoinPool.commonPool().execute(cached(map[i]));
      }
    }
  }

  /** Unpacked once, by whoever comes first, so that a reader never waits for a busy pool. */
  private final class CachedHunk implements Runnable {
    private final StoredHunk stored;
    private byte @Nullable [] bytes;

    CachedHunk(StoredHunk stored) {
      this.stored = stored;
    }

    synchronized byte[] bytes() throws IOException {
      if (bytes == null) {
        byte[] hunk = new byte[hunkBytes];
        try {
          unpack(stored, hunk);
        } catch (DataFormatException damaged) {
          // Whoever reads these sectors reports them.
          Arrays.fill(hunk, UNREADABLE);
        }
        bytes = hunk;
      }
      return bytes;
    }

    @Override
    public void run() {
      try {
        bytes();
      } catch (IOException closedOrFailing) {
        // A reader that gets this far tries again, and has the error for itself.
      }
    }
  }

  private void unpack(StoredHunk stored, byte[] hunk) throws IOException, DataFormatException {
    if (stored.kind() == HunkMap.ZEROS) {
      return;
    }
    if (stored.length() > hunkBytes || stored.position() > file.size() - stored.length()) {
      throw new DataFormatException("misplaced");
    }
    if (stored.kind() == HunkMap.UNCOMPRESSED) {
      ByteSources.readFully(file, stored.position(), hunk, 0, hunkBytes);
    } else {
      codecs[stored.kind()].unpack(
          ByteSources.readPadded(file, stored.position(), stored.length()), hunk);
    }
    if (stored.crc() >= 0 && stored.crc() != Crc16.update(Crc16.INITIAL, hunk)) {
      throw new DataFormatException("wrong checksum");
    }
  }
}
