package io.github.cl450.chip.host;

/** What the host interface tells the microapplication. */
public interface Firmware {
  boolean isRunning();

  /** CEn went to 1. */
  void start();

  /** CEn went to 0. */
  void halt();

  /** A hardware or software reset. */
  void reset();

  /** HOST_newcmd went to 1: take the command from HMEM. */
  void acceptCommand();

  /** A word entered CMEM. */
  void wordReceived();

  /**
   * Takes as many of these bytes as would go through an empty CMEM without a wait or a broken rule,
   * and gives their number, which is even.
   */
  int receiveBurst(byte[] bytes, int offset, int length);

  /** The same for bytes that would stay in CMEM, because the bitstream buffer is full. */
  int receiveWaiting(int length);

  /** CMEM may have words to give. */
  void drainCmem();

  /** The word of a picture that lies at a DRAM word address, or -1 if none does. */
  int pictureWord(int address);

  /** The host wrote a DRAM word, which a picture may hold. */
  void setPictureWord(int address, int value);
}
