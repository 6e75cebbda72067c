package io.github.cl450.c.translate;

import io.github.cl450.chip.ColorMode;
import io.github.cl450.chip.Command;
import io.github.cl450.chip.DramVariable;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.Register;
import io.github.cl450.chip.RegisterField;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.VideoRegister;
import io.github.cl450.chip.board.Driver;
import java.util.Locale;
import java.util.function.ToIntFunction;

/** Writes {@code cl450_names.h} from the Java enums. */
final class NamesHeader {
  private final StringBuilder text =
      new StringBuilder(
          """
          /*
           * The CL450's registers, commands and interrupts, by the names in C-Cube's manual. It is generated
           * from the enums of io.github.cl450.chip; cl450's docs/chip-reference.md says what each one does.
           *
           * cl450.h does not include it, so that it takes no name from an emulator that has its own.
           */
          #ifndef CL450_NAMES_H
          #define CL450_NAMES_H
          """);

  private NamesHeader() {}

  @SuppressWarnings("EnumOrdinal") // as the commands' arguments are
  static String text() {
    NamesHeader header = new NamesHeader();
    header.group(
        "Registers: add CL450_REGISTERS, or 0x70000 on the CD32 module.",
        "REG_",
        Register.values(),
        register -> register.address() - HostBus.REGISTERS);
    header.comment("The masks of their bits and fields. The manual's 1Q is Q1 here, and so on.");
    for (RegisterField field : RegisterField.values()) {
      header.define(field.register().name() + "_" + field.name(), field.mask());
    }
    header.group(
        "The registers behind VID_regdata: write twice this to VID_control.",
        "VRID_",
        VideoRegister.values(),
        VideoRegister::id);
    header.group("Macro commands: the code for HMEM[0].", "CMD_", Command.values(), Command::code);
    header.group("SetVideoFormat's argument.", "FORMAT_", TvStandard.values(), TvStandard::format);
    header.group("SetColorMode's argument.", "COLOR_", ColorMode.values(), ColorMode::ordinal);
    header.group(
        "FlushBitstream's filter.", "RESUME_", Driver.Resume.values(), Driver.Resume::ordinal);
    header.group(
        "Interrupts: the bit in Interrupt Status, and in SetInterruptMask's argument.",
        "INT_",
        Interrupt.values(),
        Interrupt::mask);
    header.comment("Indexes in HMEM.");
    header.define("HMEM_INTERRUPT_STATUS", HostBus.INTERRUPT_STATUS);
    header.define("HMEM_BUFFER_FULLNESS", HostBus.BUFFER_FULLNESS);
    header.group(
        "DRAM variables: the byte address.", "DRAM_", DramVariable.values(), DramVariable::address);
    header.comment("What the host writes into a semaphore to take it.");
    header.define("SEMAPHORE_HOST_CODE", DramVariable.HOST_CODE);
    return header.text + "\n#endif\n";
  }

  private <E extends Enum<E>> void group(
      String comment, String prefix, E[] constants, ToIntFunction<E> value) {
    comment(comment);
    for (E constant : constants) {
      define(prefix + constant.name(), value.applyAsInt(constant));
    }
  }

  private void comment(String comment) {
    text.append("\n/* ").append(comment).append(" */\n");
  }

  private void define(String name, int value) {
    text.append(String.format(Locale.ROOT, "#define CL450_%-28s 0x%04X\n", name, value));
  }
}
