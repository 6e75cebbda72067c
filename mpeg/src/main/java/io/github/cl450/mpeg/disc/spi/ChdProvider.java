package io.github.cl450.mpeg.disc.spi;

import io.github.cl450.mpeg.io.ByteSource;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Reads CHD images. It is a service, looked up only when such a file is opened. */
public interface ChdProvider {
  /**
   * A track.
   *
   * @param number from 1
   * @param audio whether it is labelled so
   * @param sectors from its INDEX 01, or a first track of audio from its gap; without subchannel
   *     data; those that cannot be unpacked are filled with 0x55. Any thread may read them.
   */
  record ChdTrack(int number, boolean audio, int sectorSize, ByteSource sectors) {}

  /**
   * Gives the tracks of a seekable file with CHD's signature, which stays the caller's to close.
   *
   * @param warnings takes what is wrong but does not stop the image from opening
   * @throws io.github.cl450.mpeg.MpegException if it is no CD image that can be read
   */
  List<ChdTrack> read(ByteSource file, Consumer<String> warnings) throws IOException;
}
