package io.github.cl450.chip.memory;

import static io.github.cl450.chip.DramVariable.FLAGS;
import static io.github.cl450.chip.DramVariable.HORIZONTAL_SIZE;
import static io.github.cl450.chip.DramVariable.HOST_CODE;
import static io.github.cl450.chip.DramVariable.INTRA_Q;
import static io.github.cl450.chip.DramVariable.NON_INTRA_Q;
import static io.github.cl450.chip.DramVariable.PICTURE_RATE;
import static io.github.cl450.chip.DramVariable.PIC_SEM;
import static io.github.cl450.chip.DramVariable.SEQ_CONTROL;
import static io.github.cl450.chip.DramVariable.SEQ_SEM;
import static io.github.cl450.chip.DramVariable.TEMPORAL_REFERENCE;
import static io.github.cl450.chip.DramVariable.TIME_CODE_0;
import static io.github.cl450.chip.DramVariable.TIME_CODE_1;
import static io.github.cl450.chip.DramVariable.VERSION;
import static io.github.cl450.chip.DramVariable.VERTICAL_SIZE;

import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.DramSize;
import io.github.cl450.chip.DramVariable;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.debug.Monitor;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.mpeg.video.syntax.GroupHeader;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
import org.jspecify.annotations.Nullable;

/**
 * The sequence and picture groups of chapter 14. The microapplication takes and frees a semaphore
 * within one step, so a host never finds it taken.
 */
public final class DramVariables implements Stateful {
  private static final int NEW_SEQ = 1;
  private static final int SEQ_WP = 2;
  private static final int SEQ_NO_DEF = 4;
  private static final int MAX_HOLD_TICKS = Cl450.GCLK_HZ / 10_000;

  private final Dram dram;
  private final Monitor monitor;
  private long heldTicks;

  public DramVariables(Dram dram, Monitor monitor) {
    this.dram = dram;
    this.monitor = monitor;
  }

  /** Table 10-7. */
  public void initialize() {
    set(SEQ_SEM, 0);
    set(SEQ_CONTROL, 0);
    set(PIC_SEM, 0);
    heldTicks = 0;
  }

  public boolean isHeldByHost() {
    return get(SEQ_SEM) == HOST_CODE || get(PIC_SEM) == HOST_CODE;
  }

  /** Whether the microapplication can have the group now. */
  public boolean acquire(DramVariable semaphore) {
    if (get(semaphore) != HOST_CODE) {
      set(semaphore, 0);
      return true;
    }
    monitor.check(heldTicks <= MAX_HOLD_TICKS, Rule.SEMAPHORE_HELD_TOO_LONG);
    heldTicks = heldTicks > MAX_HOLD_TICKS ? Long.MIN_VALUE : heldTicks; // once is enough
    return false;
  }

  /** Whether the host holds a semaphore, and has not yet done so for too long. */
  public boolean isCountingHold() {
    return heldTicks >= 0 && heldTicks <= MAX_HOLD_TICKS && isHeldByHost();
  }

  public void advance(long ticks) {
    if (isCountingHold()) {
      heldTicks = Math.min(heldTicks + ticks, MAX_HOLD_TICKS + 1);
    }
  }

  /** Writes a header from the bitstream, unless SeqWP forbids it. */
  public void storeSequence(SequenceHeader header) {
    store(header, SEQ_WP);
  }

  /** Writes the defaults, unless SeqNoDef forbids it. */
  public void storeDefaults(SequenceHeader defaults) {
    store(defaults, SEQ_NO_DEF);
  }

  /** Reads the group if NewSeq is set, clears that, and tells whether it did. */
  public boolean loadNewSequence(SequenceHeader into) {
    if ((get(SEQ_CONTROL) & NEW_SEQ) == 0) {
      return false;
    }
    set(SEQ_CONTROL, get(SEQ_CONTROL) & ~NEW_SEQ);
    into.horizontalSize = get(HORIZONTAL_SIZE) & 0xFFF;
    into.verticalSize = get(VERTICAL_SIZE) & 0xFFF;
    into.pictureRate = get(PICTURE_RATE) & 0xF;
    into.loadIntraMatrix = (get(FLAGS) & 1) != 0;
    into.loadNonIntraMatrix = (get(FLAGS) & 2) != 0;
    for (int i = 0; i < 64; i++) {
      into.intraMatrix[i] = (byte) dram.word(INTRA_Q.word() + i);
      into.nonIntraMatrix[i] = (byte) dram.word(NON_INTRA_Q.word() + i);
    }
    into.resetUnloadedMatrices();
    return true;
  }

  public void storeGroup(int header) {
    set(TIME_CODE_0, GroupHeader.hoursAndMinutes(header));
    set(TIME_CODE_1, GroupHeader.secondsAndPictures(header));
  }

  public void storePicture(int temporalReference) {
    set(TEMPORAL_REFERENCE, temporalReference);
  }

  /** Checks an access that the host makes while the microapplication runs. */
  public void checkHostAccess(int word) {
    DramVariable semaphore = semaphoreOf(word);
    if (semaphore != null) {
      monitor.check(
          word == semaphore.word() || get(semaphore) == HOST_CODE, Rule.VARIABLE_WITHOUT_SEMAPHORE);
    } else {
      boolean version = word >= VERSION.word() && word < VERSION.word() + 4;
      boolean secondBank = word >= DramSize.ONE_BANK.bytes() / 2;
      monitor.check(word < SEQ_SEM.word() || version || secondBank, Rule.DRAM_WHILE_RUNNING);
    }
  }

  public void checkHostWrite(int word, int value) {
    checkHostAccess(word);
    if (word == SEQ_SEM.word() || word == PIC_SEM.word()) {
      monitor.check(value == 0 || value == HOST_CODE, Rule.SEMAPHORE_VALUE);
      DramVariable other = word == SEQ_SEM.word() ? PIC_SEM : SEQ_SEM;
      monitor.check(value != HOST_CODE || get(other) != HOST_CODE, Rule.BOTH_SEMAPHORES);
      heldTicks = 0;
    } else if (word == SEQ_CONTROL.word()) {
      monitor.check((get(SEQ_CONTROL) & ~value & NEW_SEQ) == 0, Rule.NEW_SEQ_CLEARED);
    } else if (semaphoreOf(word) == SEQ_SEM) {
      int bits =
          word >= INTRA_Q.word()
              ? 8
              : word == FLAGS.word() ? 2 : word == PICTURE_RATE.word() ? 4 : 12;
      monitor.check(value >> bits == 0, Rule.VARIABLE_RANGE);
    }
  }

  private static @Nullable DramVariable semaphoreOf(int word) {
    if (word >= PIC_SEM.word() && word <= TEMPORAL_REFERENCE.word()) {
      return PIC_SEM;
    }
    boolean scalar = word >= SEQ_SEM.word() && word <= FLAGS.word();
    return scalar || (word >= INTRA_Q.word() && word < VERSION.word()) ? SEQ_SEM : null;
  }

  private void store(SequenceHeader header, int protection) {
    if ((get(SEQ_CONTROL) & protection) != 0) {
      return;
    }
    set(SEQ_CONTROL, get(SEQ_CONTROL) | NEW_SEQ);
    set(HORIZONTAL_SIZE, header.horizontalSize);
    set(VERTICAL_SIZE, header.verticalSize);
    set(PICTURE_RATE, header.pictureRate);
    set(FLAGS, (header.loadIntraMatrix ? 1 : 0) | (header.loadNonIntraMatrix ? 2 : 0));
    for (int i = 0; i < 64; i++) {
      if (header.loadIntraMatrix) {
        dram.setWord(INTRA_Q.word() + i, header.intraMatrix[i] & 0xFF);
      }
      if (header.loadNonIntraMatrix) {
        dram.setWord(NON_INTRA_Q.word() + i, header.nonIntraMatrix[i] & 0xFF);
      }
    }
  }

  private int get(DramVariable variable) {
    return dram.word(variable.word());
  }

  private void set(DramVariable variable, int value) {
    dram.setWord(variable.word(), value);
  }

  @Override
  public void transfer(State state) {
    heldTicks = state.range(heldTicks, Long.MIN_VALUE, MAX_HOLD_TICKS + 1L);
  }
}
