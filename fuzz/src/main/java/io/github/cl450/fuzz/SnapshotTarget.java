package io.github.cl450.fuzz;

import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.board.SyncGenerator;
import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.testing.Fixtures;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.zip.CRC32;

/**
 * Snapshots of a board, as {@link Patches} to real ones, with their length and checksums put right.
 * A chip that accepts one must run on.
 */
final class SnapshotTarget implements Target {
  /** The sync generator's state and its checksum come before the chip's snapshot. */
  private static final int SYNC_BYTES = 17;

  private static final int CHIP = SYNC_BYTES + 4;
  private static final int STATE = CHIP + 16;
  private static final int WINDOW = 128;

  private final byte[] video = Fixtures.bytes("system/clip.m1v");
  private final List<byte[]> snapshots = new ArrayList<>();
  private final int[] field = new int[TvStandard.PAL.lineVclks() * TvStandard.PAL.fieldLines()];

  SnapshotTarget() {
    Cl450 chip = new Cl450();
    SyncGenerator sync = new SyncGenerator(chip, TvStandard.NTSC);
    Driver driver = new Driver(chip);
    driver.boot();
    driver.setInterruptMask(Interrupt.values());
    driver.newPacket(4000, 9000);
    driver.newPacket(4000, Driver.NO_PTS);
    feed(chip, 0, 8000);
    driver.play();
    for (int lines : new int[] {30, 2500, 1000}) {
      for (int line = 0; line < lines; line++) {
        sync.runLine();
      }
      snapshots.add(sync.saveSnapshot());
      driver.slowMotion(2);
    }
  }

  @Override
  public List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    for (int i = 0; i < snapshots.size(); i++) {
      byte[] snapshot = snapshots.get(i);
      BitSet exposed = new BitSet();
      exposed.set(0, STATE + 1);
      for (int at = STATE; at < snapshot.length; at += WINDOW) {
        int to = Math.min(at + WINDOW, snapshot.length);
        exposed.set(at, to, exposed.get(at) || holdsFields(snapshot, at, to));
      }
      seeds.add(Patches.exposing(snapshots, i, exposed));
    }
    return seeds;
  }

  @Override
  public boolean run(byte[] input) {
    Cl450 chip = new Cl450();
    SyncGenerator sync = new SyncGenerator(chip, TvStandard.NTSC);
    try {
      sync.restoreSnapshot(sealed(Patches.apply(snapshots, input)));
    } catch (MpegException refused) {
      return false;
    }
    chip.setFieldBuffer(field, TvStandard.PAL.lineVclks());
    sync.runField();
    feed(chip, 8000, 8400);
    // Whole fields without their lines: decoding and display go on at a fraction of the cost.
    for (int i = 0; i < 6; i++) {
      chip.vsync();
      chip.hsync();
      chip.advance(TvStandard.NTSC.fieldTicks());
    }
    BusTarget.look(chip.probe());
    return true;
  }

  private void feed(Cl450 chip, int from, int to) {
    ByteBuffer words = ByteBuffer.wrap(video);
    for (int at = from; at < to; at += 2) {
      chip.write(HostBus.CMEM, words.getChar(at));
    }
  }

  /** Numbers take eight bytes, most of them zero; samples and coded data have few zeros. */
  private static boolean holdsFields(byte[] snapshot, int from, int to) {
    int zeros = 0;
    for (int at = from; at < to; at++) {
      zeros += snapshot[at] == 0 ? 1 : 0;
    }
    return zeros >= 16 && zeros < to - from;
  }

  private static byte[] sealed(byte[] snapshot) {
    int end = snapshot.length - 4;
    if (end >= STATE) {
      ByteBuffer bytes = ByteBuffer.wrap(snapshot);
      bytes.putInt(SYNC_BYTES, checksum(snapshot, 0, SYNC_BYTES));
      bytes.putInt(STATE - 4, end - STATE);
      bytes.putInt(end, checksum(snapshot, CHIP, end));
    }
    return snapshot;
  }

  private static int checksum(byte[] bytes, int from, int to) {
    CRC32 crc = new CRC32();
    crc.update(bytes, from, to - from);
    return (int) crc.getValue();
  }
}
