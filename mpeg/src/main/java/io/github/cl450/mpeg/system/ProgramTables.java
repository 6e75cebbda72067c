package io.github.cl450.mpeg.system;

import static io.github.cl450.mpeg.io.Fields.u16;
import static io.github.cl450.mpeg.io.Fields.u8;

import io.github.cl450.mpeg.system.program.ProgramMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a transport stream's PAT and PMTs, to learn what each PID carries. */
final class ProgramTables {

  private static final int MAX_SECTION_BYTES = 1024;
  private static final int SECTION_PREFIX_BYTES = 3;
  private static final int LEAST_SECTION_BYTES = 12;
  private static final int CRC_BYTES = 4;
  private static final int CRC_POLYNOMIAL = 0x04C11DB7;
  private static final int PAT_ID = 0;
  private static final int PMT_ID = 2;

  private static final class Section {
    final byte[] bytes = new byte[MAX_SECTION_BYTES];
    int length;
    int counter = -1;
  }

  private final ProgramMap programs;
  private final @Nullable Section[] sections = new Section[ProgramMap.PID_COUNT];
  private final @Nullable StreamType[] types = new StreamType[ProgramMap.PID_COUNT];

  ProgramTables(ProgramMap programs) {
    this.programs = programs;
    sections[0] = new Section();
  }

  @Nullable StreamType typeOf(int pid) {
    return types[pid];
  }

  /** Takes a packet's payload, which is not empty, if its PID carries tables. */
  void offer(int pid, boolean unitStart, int counter, byte[] data, int from, int end) {
    Section section = sections[pid];
    if (section == null || (!unitStart && counter == section.counter)) {
      return;
    }
    section.counter = counter;
    int first = unitStart ? Math.min(end, from + 1 + u8(data, from)) : end; // pointer_field
    if (section.length > 0) {
      collect(section, data, unitStart ? from + 1 : from, first);
    }
    for (int at = first; at < end && data[at] != (byte) 0xFF; ) {
      section.length = 0;
      at = collect(section, data, at, end);
    }
  }

  /** Adds bytes until the section is whole, and gives the index of the first not used. */
  private int collect(Section section, byte[] data, int from, int end) {
    for (int at = from; at < end; ) {
      section.bytes[section.length++] = data[at++];
      if (section.length < SECTION_PREFIX_BYTES) {
        continue;
      }
      int total = SECTION_PREFIX_BYTES + (u16(section.bytes, 1) & 0xFFF);
      if (total > MAX_SECTION_BYTES) {
        section.length = 0;
        return end;
      }
      if (section.length == total) {
        section.length = 0;
        // The last bit is current_next_indicator.
        if (total >= LEAST_SECTION_BYTES
            && crc(section.bytes, total) == 0
            && (section.bytes[5] & 1) == 1) {
          read(section.bytes, total - CRC_BYTES);
        }
        return at;
      }
    }
    return end;
  }

  private void read(byte[] section, int limit) {
    if (section[0] == PAT_ID) {
      readAssociations(section, limit);
    } else if (section[0] == PMT_ID) {
      readMap(section, limit);
    }
  }

  private void readAssociations(byte[] section, int limit) {
    List<Integer> numbers = new ArrayList<>();
    for (int at = 8; at + 4 <= limit; at += 4) {
      numbers.add(u16(section, at));
      int pid = u16(section, at + 2) & 0x1FFF;
      if (sections[pid] == null) {
        sections[pid] = new Section();
      }
    }
    if (section[7] == 0) { // last_section_number
      programs.associate(numbers);
    }
  }

  @SuppressWarnings("EnumOrdinal") // the numbers are only compared
  private void readMap(byte[] section, int limit) {
    List<ProgramMap.Listing> listings = new ArrayList<>();
    int at = 12 + (u16(section, 10) & 0xFFF); // program_info_length
    while (at + 5 <= limit) {
      int next = at + 5 + (u16(section, at + 3) & 0xFFF);
      int pid = u16(section, at + 1) & 0x1FFF;
      StreamType type =
          StreamType.announced(u8(section, at), section, at + 5, Math.min(next, limit));
      types[pid] = type;
      listings.add(
          new ProgramMap.Listing(pid, type == null ? -u8(section, at) - 1 : type.ordinal()));
      at = next;
    }
    programs.map(u16(section, 3), u16(section, 8) & 0x1FFF, listings);
  }

  private static int crc(byte[] bytes, int length) {
    int crc = -1;
    for (int i = 0; i < length; i++) {
      crc ^= bytes[i] << 24;
      for (int bit = 0; bit < 8; bit++) {
        crc = crc << 1 ^ (crc >> 31 & CRC_POLYNOMIAL);
      }
    }
    return crc;
  }
}
