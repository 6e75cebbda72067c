package io.github.cl450.chip.memory;

import io.github.cl450.chip.DramSize;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;

/** The ring of coded data, between the microapplication and the pictures in DRAM. */
public final class BitstreamBuffer implements Stateful {
  private static final int SIZE = DramLayout.BITSTREAM_BYTES;
  private static final int START = 2 * DramLayout.BITSTREAM_BUFFER;

  /** Where snapshots of format 1 have it. */
  private static final int OLD_START = DramSize.ONE_BANK.bytes() - SIZE;

  private final Dram dram;
  private int first;
  private int fullness;

  public BitstreamBuffer(Dram dram) {
    this.dram = dram;
  }

  public void clear() {
    first = 0;
    fullness = 0;
  }

  /** In bytes; always even. */
  public int fullness() {
    return fullness;
  }

  public int room() {
    return SIZE - fullness;
  }

  /** Takes words from a ring whose length is a power of two. */
  public void put(int[] ring, int from, int count) {
    int to = wrap(first + fullness);
    for (int i = from; i < from + count; i++, to = wrap(to + 2)) {
      dram.store(START + to, ring[i & (ring.length - 1)]);
    }
    fullness += 2 * count;
  }

  public void put(byte[] bytes, int offset, int length) {
    int to = wrap(first + fullness);
    int part = Math.min(length, SIZE - to);
    dram.store(START + to, bytes, offset, part);
    dram.store(START, bytes, offset + part, length - part);
    fullness += length;
  }

  /** Copies bytes from {@code skip} past the oldest, and leaves them in the buffer. */
  public void peek(int skip, byte[] into, int at, int length) {
    int from = wrap(first + skip);
    int part = Math.min(length, SIZE - from);
    dram.copy(START + from, into, at, part);
    dram.copy(START, into, at + part, length - part);
  }

  /** Frees an even number of the oldest bytes. */
  public void release(int length) {
    first = wrap(first + length);
    fullness -= length;
  }

  private static int wrap(int index) {
    return index >= SIZE ? index - SIZE : index;
  }

  @Override
  public void transfer(State state) {
    first = 2 * state.range(first / 2, 0, SIZE / 2 - 1);
    fullness = 2 * state.range(fullness / 2, 0, SIZE / 2);
    for (int i = 0; state.format() < 2 && i < fullness; i += 2) {
      int at = wrap(first + i);
      dram.setWord((START + at) >> 1, dram.word((OLD_START + at) >> 1));
    }
  }
}
