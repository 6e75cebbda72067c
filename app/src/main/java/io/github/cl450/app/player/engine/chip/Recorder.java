package io.github.cl450.app.player.engine.chip;

import io.github.cl450.chip.ChipListener;
import io.github.cl450.chip.Command;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.Probe;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.board.SyncGenerator;
import io.github.cl450.mpeg.video.PictureType;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Listens to a chip, and writes its {@link ChipTrace}. */
final class Recorder implements ChipListener {
  private static final int ROUTINE =
      Interrupt.RDY.mask() | Interrupt.PIC_V.mask() | Interrupt.PIC_D.mask();

  private final Probe probe;
  private final SyncGenerator sync;
  private final ChipTrace trace;
  private final Runnable onSkip;
  private final Set<Rule> brokenBefore = EnumSet.noneOf(Rule.class);
  private @Nullable PictureType shown;
  private int lead = ChipTrace.NO_LEAD;
  private boolean repeated;
  private boolean skipped;

  Recorder(Probe probe, SyncGenerator sync, ChipTrace trace, Runnable onSkip) {
    this.probe = probe;
    this.sync = sync;
    this.trace = trace;
    this.onSkip = onSkip;
  }

  /** Records the field that has ended, and tells whether it showed a new picture. */
  boolean endField(boolean followingScr) {
    lead = followingScr ? lead : ChipTrace.NO_LEAD;
    trace.add(new ChipTrace.Field(probe.bufferFullness(), lead, shown, repeated, skipped));
    boolean fresh = shown != null;
    shown = null;
    repeated = false;
    skipped = false;
    return fresh;
  }

  @Override
  public void ruleBroken(Rule rule) {
    log(ChipTrace.Subject.WARNING, !brokenBefore.add(rule), rule::description);
  }

  @Override
  public void commandAccepted(
      Command command, int argument1, int argument2, int argument3, int argument4) {
    boolean routine =
        command == Command.NewPacket
            || command == Command.InquireBufferFullness
            || command == Command.AccessSCR;
    log(
        ChipTrace.Subject.COMMAND,
        routine,
        () -> describe(command, argument1, argument2, argument3, argument4));
  }

  @Override
  public void interruptIssued(int status) {
    log(ChipTrace.Subject.INTERRUPT, (status & ~ROUTINE) == 0, () -> Interrupt.names(status));
  }

  @Override
  public void pictureShown(PictureType type, int temporalReference) {
    shown = type;
    long pts = probe.shownPts();
    long difference = ((pts - probe.scr()) << 31) >> 31;
    lead =
        pts == Probe.NO_PTS
            ? ChipTrace.NO_LEAD
            : (int) Math.max(-Integer.MAX_VALUE, Math.min(difference, Integer.MAX_VALUE));
  }

  @Override
  public void pictureRepeated() {
    repeated = true;
  }

  @Override
  public void pictureSkipped(int temporalReference) {
    skipped = true;
    onSkip.run();
  }

  private void log(ChipTrace.Subject kind, boolean routine, Supplier<String> text) {
    trace.add(new ChipTrace.Entry(sync.field(), sync.line(), kind, routine, text));
  }

  /** Bits 8 to 10 of a command's code count its arguments. */
  private static String describe(Command command, int... arguments) {
    StringBuilder text = new StringBuilder(command.name());
    for (int i = 0; i < ((command.code() >> 8) & 7); i++) {
      text.append(String.format(" %04X", arguments[i]));
    }
    return text.toString();
  }
}
