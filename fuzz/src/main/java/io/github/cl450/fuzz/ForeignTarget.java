package io.github.cl450.fuzz;

import io.github.cl450.mpeg.foreign.ForeignAudio;
import io.github.cl450.mpeg.foreign.ForeignVideo;
import java.util.List;
import java.util.stream.Stream;

/** The headers of other codecs, from which their names and sizes are read. */
final class ForeignTarget implements Target {
  @Override
  public List<byte[]> seeds() {
    return Stream.of(
            "mpeg2.m2v", "mpeg4.m4v", "h264.h264", "h265.hevc", "aac.aac", "ac3.ac3", "eac3.eac3")
        .map(name -> Samples.head("foreign/" + name, 1200))
        .toList();
  }

  @Override
  public boolean run(byte[] input) {
    String whole = describe(input, input.length);
    Target.checkSame(whole, describe(input, Inputs.chunk(input)), "in pieces");
    return ForeignAudio.codec(input, 0, input.length) != null || !whole.startsWith("null");
  }

  private static String describe(byte[] input, int piece) {
    ForeignVideo video = new ForeignVideo(null);
    for (int at = 0; at < input.length; at += piece) {
      video.write(input, at, Math.min(piece, input.length - at));
    }
    video.end();
    return video.codec()
        + " "
        + video.width()
        + "x"
        + video.height()
        + " "
        + video.pictures()
        + " "
        + video.seconds();
  }
}
