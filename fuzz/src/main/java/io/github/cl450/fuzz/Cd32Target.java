package io.github.cl450.fuzz;

import io.github.cl450.chip.cd32.Cd32Module;
import io.github.cl450.chip.l64111.L64111;
import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/**
 * A program for the CD32 module's bus, in steps like those of {@link BusTarget}. Nothing may throw
 * or hang, and a state that it reaches must survive a snapshot.
 */
final class Cd32Target implements Target {
  /** Kept inputs rely on this order. */
  private enum ModuleOperation {
    WRITE_AUDIO,
    READ_AUDIO,
    WRITE_ANYWHERE,
    READ_ANYWHERE,
    FEED_FILM,
    FEED_FRAMES,
    FEED_BYTES,
    ADVANCE,
    COLLECT,
    PULSE,
    CHANGE_SNAPSHOT
  }

  private static final ModuleOperation[] OPERATIONS = ModuleOperation.values();
  private static final int L64111 = 0x50000;
  private static final int MAX_STEPS = 128;

  private final byte[] film = Fixtures.bytes("sync/count.mpg");
  private final byte[] frames =
      Bytes.join(Fixtures.bytes("audio/joint-48k-crc.mp2"), Fixtures.bytes("audio/mono-44k.mp2"));
  private final short[] samples = new short[2 * 0x10000];

  @Override
  public List<byte[]> seeds() {
    byte[] play =
        Bytes.join(
            step(ModuleOperation.WRITE_AUDIO, 5, 0xFF),
            step(ModuleOperation.WRITE_AUDIO, 1, 1),
            step(ModuleOperation.ADVANCE, 6, 40_000),
            step(ModuleOperation.READ_AUDIO, 5, 0),
            step(ModuleOperation.COLLECT, 0, 1000));
    byte[] bare = step(ModuleOperation.WRITE_AUDIO, 2, 0x88);
    return List.of(
        Bytes.join(step(ModuleOperation.FEED_FILM, 255, 0), play),
        Bytes.join(bare, step(ModuleOperation.FEED_FRAMES, 100, 0), play),
        Bytes.join(
            bare, step(ModuleOperation.FEED_BYTES, 0, 800), Arrays.copyOf(frames, 800), play),
        Bytes.join(
            bare,
            step(ModuleOperation.FEED_FRAMES, 50, 0),
            step(ModuleOperation.CHANGE_SNAPSHOT, 1, 5),
            play));
  }

  @Override
  public boolean run(byte[] input) throws MpegException {
    Cd32Module module = new Cd32Module();
    ByteBuffer program = ByteBuffer.wrap(input);
    for (int step = 0; step < MAX_STEPS && program.remaining() >= 4; step++) {
      execute(module, program);
    }
    BusTarget.look(module.probe());
    if (Inputs.pick(input, 8) == 0) {
      byte[] snapshot = module.saveSnapshot();
      Cd32Module twin = new Cd32Module();
      twin.restoreSnapshot(snapshot);
      module.advance(1_000_000);
      twin.advance(1_000_000);
      Target.checkSame(
          -1,
          Arrays.mismatch(module.saveSnapshot(), twin.saveSnapshot()),
          "where snapshots differ");
    }
    return input.length >= 4;
  }

  private void execute(Cd32Module module, ByteBuffer program) {
    ModuleOperation operation = OPERATIONS[(program.get() & 0xFF) % OPERATIONS.length];
    int small = program.get() & 0xFF;
    int word = program.getChar();
    switch (operation) {
      case WRITE_AUDIO -> module.write(L64111 + 2 * small, word);
      case READ_AUDIO ->
          Target.checkSame(0, module.read(L64111 + 2 * small) >> 8, "a register's high byte");
      case WRITE_ANYWHERE -> {
        module.write((small << 16) | word, word);
        module.writeByte((small << 16) | word, small);
      }
      case READ_ANYWHERE -> {
        module.read((small << 16) | word);
        module.readByte((small << 16) | word);
      }
      case FEED_FILM -> feed(module, film, word, 32 * small);
      case FEED_FRAMES -> feed(module, frames, word, 32 * small);
      case FEED_BYTES -> {
        for (int i = 0; i < word && program.hasRemaining(); i++) {
          module.writeByte(L64111, program.get());
        }
      }
      case ADVANCE -> module.advance((long) word << (small % 45));
      case COLLECT -> module.readAudio(samples, 0, word);
      case PULSE -> {
        switch (small % 3) {
          case 0 -> module.hsync();
          case 1 -> module.vsync();
          default -> module.reset();
        }
      }
      case CHANGE_SNAPSHOT -> changeSnapshot(module, word, small);
    }
  }

  private static void feed(Cd32Module module, byte[] stream, int from, int count) {
    for (int i = 0; i < count; i++) {
      module.writeByte(L64111, stream[(from + i) % stream.length]);
    }
  }

  /** Changes a byte near the end, where the L64111 is, and mends the checksum. */
  private static void changeSnapshot(Cd32Module module, int place, int change) {
    byte[] before = module.saveSnapshot();
    byte[] snapshot = before.clone();
    int chip = new String(before, StandardCharsets.ISO_8859_1).indexOf("CL450SNP");
    snapshot[chip - 1 - place % 8192] ^= (byte) change;
    CRC32 crc = new CRC32();
    crc.update(snapshot, 0, snapshot.length - 4);
    ByteBuffer.wrap(snapshot).putInt(snapshot.length - 4, (int) crc.getValue());
    try {
      module.restoreSnapshot(snapshot);
    } catch (MpegException refused) {
      Target.checkSame(
          -1, Arrays.mismatch(before, module.saveSnapshot()), "what a refused snapshot changed");
    }
  }

  private static byte[] step(ModuleOperation operation, int small, int word) {
    int code = List.of(OPERATIONS).indexOf(operation);
    return ByteBuffer.allocate(4).put((byte) code).put((byte) small).putChar((char) word).array();
  }
}
