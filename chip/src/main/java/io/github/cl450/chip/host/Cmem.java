package io.github.cl450.chip.host;

import io.github.cl450.chip.RegisterField;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.debug.Monitor;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.memory.BitstreamBuffer;

/** The 16-word FIFO for coded data, with its three registers and the DMA logic (section 8.3.1). */
public final class Cmem implements Stateful {
  static final int RST = RegisterField.Rst.mask();

  static final int WORDS = 16;
  private static final int BS = RegisterField.BS.mask();
  private static final int CR = RegisterField.CR.mask();
  private static final int CRE = RegisterField.CRE.mask();
  private static final int CRST = RegisterField.CRst.mask();
  private static final int LEVEL_ENABLES =
      RegisterField.Q1E.mask()
          | RegisterField.Q2E.mask()
          | RegisterField.Q3E.mask()
          | RegisterField.Q4E.mask();
  private static final int DE = RegisterField.DE.mask();

  private final Monitor monitor;
  private final int[] words = new int[WORDS];
  private int readCounter;
  private int count;
  private int control;
  private int dmaControl;

  /** Not the same as DE, which also reads 1 after it was written in vain. */
  private boolean dmaEnabled;

  public Cmem(Monitor monitor) {
    this.monitor = monitor;
  }

  void reset() {
    clear();
    control = 0;
    dmaControl = 0;
    dmaEnabled = false;
  }

  /** What the microapplication does at its start and on Reset(), besides a flush. */
  public void initialize() {
    control = (control & (RST | BS)) | CRE;
  }

  /** A pulse on CRst. */
  public void clear() {
    readCounter = 0;
    count = 0;
    control &= ~CR;
  }

  /** Takes a word from the host, and tells whether there was room. */
  boolean put(int value) {
    if (!monitor.check((control & (CRST | RST)) == 0, Rule.CMEM_IN_RESET)
        || !monitor.check(count < WORDS, Rule.CMEM_OVERFLOW)) {
      return false;
    }
    words[(readCounter + count++) & 15] =
        (control & BS) == 0 ? value : Character.reverseBytes((char) value);
    updateRequest();
    return true;
  }

  boolean hasRoom() {
    return count < WORDS && (control & (CRST | RST)) == 0;
  }

  /** Whether a word would go straight through, as it is. */
  boolean isTransparent() {
    return count == 0 && control == CRE;
  }

  /**
   * Leaves a {@link #isTransparent} CMEM as a burst would, of which so many bytes went through and
   * so many more have to wait.
   */
  void noteBurst(byte[] bytes, int offset, int passed, int waiting) {
    int[] ring = words;
    int first = readCounter;
    int total = (passed + waiting) / 2;
    for (int i = Math.max(0, total - WORDS); i < total; i++) {
      ring[(first + i) & 15] = wordAt(bytes, offset + 2 * i);
    }
    readCounter = (first + passed / 2) & 15;
    count = waiting / 2;
    updateRequest();
  }

  static int wordAt(byte[] bytes, int at) {
    return ((bytes[at] & 0xFF) << 8) | (bytes[at + 1] & 0xFF);
  }

  /** Lets the DRAM controller move as many words as it may, and as fit. */
  public void drainInto(BitstreamBuffer buffer) {
    int moved = (control & CRE) == 0 ? 0 : Math.min(count, buffer.room() / 2);
    if (moved > 0) {
      buffer.put(words, readCounter, moved);
      readCounter = (readCounter + moved) & 15;
      count -= moved;
      updateRequest();
    }
  }

  int take() {
    int value = front();
    if (count > 0) {
      readCounter = (readCounter + 1) & 15;
      count--;
      updateRequest();
    }
    return value;
  }

  int front() {
    return words[readCounter];
  }

  int control() {
    return control;
  }

  void setControl(int value) {
    control = (value & (RST | BS | CRE | CRST)) | (control & CR);
    if ((value & CRST) != 0) {
      clear();
    }
    updateRequest();
  }

  int status() {
    return (count << 8) | (((readCounter + count) & 15) << 4) | readCounter;
  }

  int dmaControl() {
    return (levels() << 4) | dmaControl;
  }

  void setDmaControl(int value) {
    boolean enable = (value & DE) != 0;
    dmaEnabled = enable && (dmaEnabled || monitor.check(count < WORDS, Rule.DMA_ENABLED_WHEN_FULL));
    dmaControl = value & (LEVEL_ENABLES | DE);
  }

  /** Each level includes those below it, so the lowest one enabled decides, as in Table 8-6. */
  public boolean cflevel() {
    return (levels() & dmaControl) != 0;
  }

  public boolean dmaRequest() {
    return dmaEnabled && count < WORDS;
  }

  boolean isDmaEnabled() {
    return dmaEnabled;
  }

  public void dmaDone() {
    if (monitor.check(count < WORDS, Rule.DONE_WHEN_FULL)) {
      dmaEnabled = false;
      dmaControl &= ~DE;
    }
  }

  /** 1Q to 4Q, in the places of their enable bits. */
  private int levels() {
    return (0x1E0 >> ((WORDS - count) >> 2)) & LEVEL_ENABLES;
  }

  private void updateRequest() {
    if ((control & CRE) == 0 || count <= 1) {
      control &= ~CR;
    } else if (count >= 4) {
      control |= CR;
    }
  }

  @Override
  public void transfer(State state) {
    state.words(words, 0xFFFF);
    readCounter = state.range(readCounter, 0, WORDS - 1);
    count = state.range(count, 0, WORDS);
    control = state.word(control, RST | BS | CR | CRE | CRST);
    dmaControl = state.word(dmaControl, LEVEL_ENABLES | DE);
    dmaEnabled = state.flag(dmaEnabled);
  }
}
