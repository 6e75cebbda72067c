package io.github.cl450.app.player.engine.chip;

import io.github.cl450.chip.CommandState;
import io.github.cl450.chip.DramVariable;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Probe;
import io.github.cl450.chip.Register;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.VideoRegister;
import io.github.cl450.mpeg.video.PictureType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the probe saw at the end of a field.
 *
 * @param shownType null while the output window is blank
 */
public record ChipState(
    CommandState commandState,
    TvStandard tv,
    @Nullable PictureType shownType,
    int shownTemporalReference,
    long scr,
    int threshold,
    int commandFifoEntries,
    List<Word> registers,
    List<Word> hmem,
    List<Word> variables) {

  /** A register or a word of memory, by its name in the manual. */
  public record Word(String name, int value) {}

  private static final List<String> HMEM_NAMES =
      IntStream.range(0, 16).mapToObj(ChipState::hmemName).toList();

  static ChipState of(Probe probe, TvStandard tv) {
    List<Word> registers = new ArrayList<>();
    for (Register register : Register.values()) {
      registers.add(new Word(register.name(), probe.register(register)));
    }
    for (VideoRegister register : VideoRegister.values()) {
      registers.add(new Word(register.name(), probe.register(register)));
    }
    List<Word> hmem = new ArrayList<>();
    for (int index = 0; index < HMEM_NAMES.size(); index++) {
      hmem.add(new Word(HMEM_NAMES.get(index), probe.hmem(index)));
    }
    List<Word> variables = new ArrayList<>();
    for (DramVariable variable : DramVariable.values()) {
      variables.add(new Word(variable.name(), probe.dram(variable.word())));
    }
    return new ChipState(
        probe.commandState(),
        tv,
        probe.shownType(),
        probe.shownTemporalReference(),
        probe.scr(),
        probe.threshold(),
        probe.commandFifoEntries(),
        registers,
        hmem,
        variables);
  }

  private static String hmemName(int index) {
    String use =
        switch (index) {
          case 0 -> "command";
          case 1, 2, 3, 4 -> "argument " + index;
          case HostBus.INTERRUPT_STATUS -> "int. status";
          case HostBus.BUFFER_FULLNESS -> "fullness";
          default -> "";
        };
    return ("[" + index + "] " + use).strip();
  }
}
