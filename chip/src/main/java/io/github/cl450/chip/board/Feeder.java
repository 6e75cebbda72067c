package io.github.cl450.chip.board;

import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Register;
import java.util.Objects;

/**
 * Sends a video stream to the chip with NewPacket commands. Queued pieces may have any length: they
 * are cut anew into even packets of 1 to 4 KiB, and each stamp stays with its picture (section
 * 13.5.5).
 */
public final class Feeder {
  /** How the words reach CMEM. */
  public enum Transfer {
    /** Bursts of 12 writes while CFLEVEL says that there is room. */
    PROGRAMMED,
    /** DMA cycles while DMAREQ is asserted, with DONE at the end of each packet. */
    DMA
  }

  /** A threshold for RDY at which the next packet always fits. */
  public static final int THRESHOLD = Packetizer.MAX_BYTES;

  private static final int CFLEVEL_AT_12_WORDS = 0x04;
  private static final int BURST_WORDS = 12;
  private static final int DMA_ENABLE = 0x01;

  private final HostBus bus;
  private final Driver driver;
  private final Transfer transfer;
  private final Packetizer packets = new Packetizer();
  private final byte[] packet = new byte[Packetizer.MAX_BYTES];
  private int sent;
  private int length;

  /**
   * A feeder with nothing queued.
   *
   * @param bus the pins of a chip that is booted and out of IDLE by the time of {@link #feed}
   * @param transfer how to move the words
   */
  public Feeder(HostBus bus, Transfer transfer) {
    this.bus = bus;
    this.transfer = transfer;
    driver = new Driver(bus);
  }

  /**
   * Queues a copy of the next bytes of the stream.
   *
   * @param data holds them
   * @param offset the index of the first
   * @param count their number
   * @param pts the 33-bit stamp of the first picture that starts in them, or {@link Driver#NO_PTS}
   * @throws IndexOutOfBoundsException if the bytes are not within the array
   * @throws IllegalStateException after {@link #end}, until {@link #clear}
   */
  public void queue(byte[] data, int offset, int count, long pts) {
    Objects.checkFromIndexSize(offset, count, data.length);
    if (packets.hasEnded()) {
      throw new IllegalStateException("bytes queued after end()");
    }
    packets.add(data, offset, count, pts);
  }

  /**
   * Says that the stream is whole. An end code is added if it lacks one, or its last picture stays
   * unshown.
   */
  public void end() {
    if (!packets.hasEnded()) {
      packets.end();
    }
  }

  /** Forgets what is queued, and the end; to go with FlushBitstream or Reset. */
  public void clear() {
    packets.clear();
    sent = 0;
    length = 0;
  }

  /**
   * Sends whole packets while the bitstream buffer has room. Call it on RDY and UND.
   *
   * @return whether it stopped for want of bytes: then {@link #queue} more, or {@link #end}
   * @throws IllegalStateException if there is a packet to send and the chip is not booted
   */
  public boolean feed() {
    int room = 0;
    while (send() && packets.hasPacket()) {
      room = room >= THRESHOLD ? room : Cl450.BUFFER_BYTES - driver.inquireBufferFullness();
      if (room < THRESHOLD) {
        return false;
      }
      int start = packets.takePacket();
      length = packets.length();
      sent = 0;
      room -= length;
      System.arraycopy(packets.data(), start, packet, 0, length);
      driver.newPacket(length, packets.pts());
      bus.write(
          Register.CMEM_dmactrl.address(),
          transfer == Transfer.DMA ? DMA_ENABLE : CFLEVEL_AT_12_WORDS);
    }
    return sent == length && !packets.hasEnded();
  }

  /** {@return whether the stream has ended, and all of it is in the chip} */
  public boolean isFinished() {
    return packets.hasEnded() && packets.queued() == 0 && sent == length;
  }

  /** Sends what it can of the current packet, and tells whether that is all of it. */
  private boolean send() {
    while (sent < length && (transfer == Transfer.DMA ? bus.dmaRequest() : bus.cflevel())) {
      if (transfer == Transfer.DMA) {
        bus.dmaWrite(nextWord());
        if (sent == length) {
          bus.dmaDone();
        }
      } else {
        int taken = bus.writeCmem(packet, sent, length - sent);
        sent += taken;
        for (int word = 0; taken == 0 && word < BURST_WORDS && sent < length; word++) {
          bus.write(HostBus.CMEM, nextWord());
        }
      }
    }
    return sent == length;
  }

  private int nextWord() {
    sent += 2;
    return ((packet[sent - 2] & 0xFF) << 8) | (packet[sent - 1] & 0xFF);
  }
}
