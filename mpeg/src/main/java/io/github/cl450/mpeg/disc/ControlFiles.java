package io.github.cl450.mpeg.disc;

import java.io.IOException;

/** Reads a disc's control files when they are asked for. */
public interface ControlFiles {
  /** A file's bytes, up to the most that the standard allows it; none if the disc lacks it. */
  byte[] read(ControlFile file) throws IOException;
}
