package io.github.cl450.mpeg.video.stream;

import io.github.cl450.mpeg.video.syntax.GroupHeader;
import io.github.cl450.mpeg.video.syntax.PictureHeader;

/** What the parser knows of a picture, short of its slices. Reusable. */
public final class CodedPicture {
  public final PictureHeader header = new PictureHeader();

  /** Its own time stamp, or {@link Ticks#NONE}. */
  public long stamp;

  /** The latest group header before it, as {@link GroupHeader} reads it. */
  public int group;

  /** The tag of the packet in which its start code begins. */
  public long packetTag;

  /** How far into that packet. */
  public int packetOffset;

  public void copyFrom(CodedPicture other) {
    header.copyFrom(other.header);
    stamp = other.stamp;
    group = other.group;
    packetTag = other.packetTag;
    packetOffset = other.packetOffset;
  }
}
