package io.github.cl450.mpeg.track.payload;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something for each stream, in the order in which the streams were met. */
public final class StreamTable<T> {
  /** A system stream has at most 16 of video and 32 of audio. Streams past this are left out. */
  private static final int MAX_STREAMS = 64;

  private final int[] ids = new int[MAX_STREAMS];
  private final List<T> values = new ArrayList<>();

  public @Nullable T get(int id) {
    for (int i = 0; i < values.size(); i++) {
      if (ids[i] == id) {
        return values.get(i);
      }
    }
    return null;
  }

  public boolean isFull() {
    return values.size() == MAX_STREAMS;
  }

  public boolean add(int id, T value) {
    if (isFull()) {
      return false;
    }
    ids[values.size()] = id;
    return values.add(value);
  }

  public List<T> values() {
    return values;
  }
}
