package io.github.cl450.mpeg.track;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys of one stream, in order of time. They can be thinned out to save memory. */
final class Keys {
  private static final int KEY_BYTES = 64;

  /** What a key holds on to that does not share the sequence header of the one before. */
  private static final int SEQUENCE_BYTES = 1024;

  private List<Key> keys = new ArrayList<>();
  private long interval;
  private long bytes;

  /** Keys will lie at least {@code interval} ticks apart. */
  Keys(long interval) {
    this.interval = interval;
  }

  /** Whether a key at this time lies far enough from the last. */
  boolean wants(long time) {
    return keys.isEmpty() || time - last().time() >= interval;
  }

  @SuppressWarnings("ReferenceEquality") // it is the object that takes the memory
  void add(Key key) {
    boolean shares = keys.isEmpty() || key.sequence() == last().sequence();
    bytes += shares ? KEY_BYTES : KEY_BYTES + SEQUENCE_BYTES;
    keys.add(key);
  }

  /** The last key that is not later than {@code time}, or null if there is none. */
  @Nullable Key at(long time) {
    Key wanted = new Key(0, 0, time, null, 0);
    int found = Collections.binarySearch(keys, wanted, Comparator.comparingLong(Key::time));
    int index = found >= 0 ? found : -found - 2;
    return index < 0 ? null : keys.get(index);
  }

  List<Key> all() {
    return keys;
  }

  /** About how much memory they take. */
  long bytes() {
    return bytes;
  }

  /** Drops every other key, and takes later ones as sparsely. */
  void thin() {
    List<Key> dense = keys;
    keys = new ArrayList<>();
    bytes = 0;
    for (int i = 0; i < dense.size(); i += 2) {
      add(dense.get(i));
    }
    if (!keys.isEmpty()) {
      interval = Math.max(interval, (last().time() - keys.get(0).time()) / keys.size());
    }
  }

  private Key last() {
    return keys.get(keys.size() - 1);
  }
}
