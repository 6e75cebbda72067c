package io.github.cl450.mpeg.system;

/** How the bytes of an MPEG stream are arranged. */
public enum Layout {
  /** Bare video, with no packets. */
  VIDEO_ELEMENTARY("MPEG video elementary stream"),
  /** Bare audio, with no packets. */
  AUDIO_ELEMENTARY("MPEG audio elementary stream"),
  /** The packs and packets of ISO 11172-1. */
  SYSTEM("MPEG-1 system stream"),
  /** Their successors in MPEG-2. */
  PROGRAM("MPEG-2 program stream"),
  /** The 188-byte packets of MPEG-2. */
  TRANSPORT("MPEG-2 transport stream");

  private final String description;

  Layout(String description) {
    this.description = description;
  }

  /** {@return its name for people: "MPEG-1 system stream"} */
  public String description() {
    return description;
  }

  /** {@return whether it is one bare stream, with no packets} */
  public boolean isElementary() {
    return this == VIDEO_ELEMENTARY || this == AUDIO_ELEMENTARY;
  }
}
