package io.github.cl450.app.script;

import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.DramVariable;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Register;
import io.github.cl450.chip.VideoRegister;
import io.github.cl450.chip.board.Driver;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Reads and writes whatever a script can name: registers, HMEM, DRAM, CMEM, addresses and pins. */
final class Places {
  private static final int MAX_ADDRESS = 0x1FFFFF;

  private final Cl450 chip;
  private final Driver driver;
  private final Map<String, Integer> addresses = new HashMap<>();
  private final Map<String, VideoRegister> indirect = new HashMap<>();

  Places(Cl450 chip) {
    this.chip = chip;
    driver = new Driver(chip);
    addresses.put("cmem", HostBus.CMEM);
    for (Register register : Register.values()) {
      addresses.put(lower(register.name()), register.address());
    }
    for (DramVariable variable : DramVariable.values()) {
      addresses.put(lower(variable.name()), variable.address());
    }
    for (VideoRegister register : VideoRegister.values()) {
      indirect.put(lower(register.name()), register);
    }
  }

  int read(String target) throws ScriptError {
    String name = lower(target);
    return switch (name) {
      case "int" -> chip.interruptRequest() ? 1 : 0;
      case "cflevel" -> chip.cflevel() ? 1 : 0;
      case "dmareq" -> chip.dmaRequest() ? 1 : 0;
      case "cmem" -> throw new ScriptError("CMEM can only be written");
      default -> {
        if (isIndexed(name, "hmem")) {
          yield driver.readHmem(index(name, 15));
        }
        yield isIndexed(name, "byte")
            ? chip.readByte(index(name, MAX_ADDRESS))
            : chip.read(address(target));
      }
    };
  }

  void write(String target, int value) throws ScriptError {
    String name = lower(target);
    if (name.equals("int") || name.equals("cflevel") || name.equals("dmareq")) {
      throw new ScriptError(target + " is an output pin, and can only be read");
    } else if (isIndexed(name, "hmem")) {
      driver.writeHmem(index(name, 15), value);
    } else if (isIndexed(name, "byte")) {
      chip.writeByte(index(name, MAX_ADDRESS), value);
    } else {
      chip.write(address(target), value);
    }
  }

  /** Selects an indirect register on the way. */
  private int address(String target) throws ScriptError {
    String name = lower(target);
    VideoRegister register = indirect.get(name);
    if (register != null) {
      chip.write(Register.VID_control.address(), register.id() << 1);
      return Register.VID_regdata.address();
    }
    if (isIndexed(name, "dram")) {
      return 2 * index(name, HostBus.REGISTERS / 2 - 1);
    }
    if (!name.isEmpty() && Character.isDigit(name.charAt(0))) {
      return (int) Statement.number(name, MAX_ADDRESS);
    }
    Integer address = addresses.get(name);
    if (address == null) {
      throw new ScriptError(
          Statement.quote(target)
              + " is not a register, hmem[N], dram[WORD], CMEM, an address or a pin");
    }
    return address;
  }

  private static boolean isIndexed(String name, String array) {
    return name.startsWith(array + "[") && name.endsWith("]");
  }

  private static int index(String name, int max) throws ScriptError {
    return (int) Statement.number(name.substring(name.indexOf('[') + 1, name.length() - 1), max);
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
