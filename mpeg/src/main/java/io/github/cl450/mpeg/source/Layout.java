package io.github.cl450.mpeg.source;

/** How the bytes of an MPEG stream are arranged. */
public enum Layout {
  VIDEO_ELEMENTARY("MPEG video elementary stream"),
  AUDIO_ELEMENTARY("MPEG audio elementary stream"),
  SYSTEM("MPEG-1 system stream"),
  PROGRAM("MPEG-2 program stream"),
  TRANSPORT("MPEG-2 transport stream");

  final String description;

  Layout(String description) {
    this.description = description;
  }

  /** Whether it is one bare stream, with no packets. */
  public boolean isElementary() {
    return this == VIDEO_ELEMENTARY || this == AUDIO_ELEMENTARY;
  }
}
