package io.github.cl450.fuzz;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.video.VideoDecoder;
import java.util.List;

/** Video elementary streams. Threads and chunking must change nothing. */
final class VideoTarget implements Target {
  @Override
  public List<byte[]> seeds() {
    return List.of(
        Samples.tinyVideo(),
        Samples.head("system/clip.m1v", 600),
        Samples.head("system/clip.m1v", 5000));
  }

  @Override
  public boolean run(byte[] input) {
    byte[] stream = Inputs.withSmallPictures(input);
    List<String> whole = decode(stream, 1, Math.max(1, stream.length));
    // Starting a thread costs more than a small stream does.
    int threads = Inputs.pick(input, 5) == 0 ? 2 : 1;
    int chunk = Inputs.chunk(input);
    Target.checkSame(
        whole, decode(stream, threads, chunk), threads + " threads, chunks of " + chunk);
    return !whole.isEmpty();
  }

  private static List<String> decode(byte[] stream, int threads, int chunk) {
    Transcript pictures = new Transcript();
    try (VideoDecoder decoder = new VideoDecoder(threads)) {
      for (int at = 0; at < stream.length; at += chunk) {
        decoder.write(stream, at, Math.min(chunk, stream.length - at));
        drain(decoder, pictures);
      }
      decoder.end();
      drain(decoder, pictures);
    } catch (MpegException refused) {
      // The pictures before the refusal must agree too.
    }
    return pictures.lines();
  }

  private static void drain(VideoDecoder decoder, Transcript pictures) throws MpegException {
    for (boolean more = pictures.hasRoom(); more; ) {
      more = pictures.add(decoder.next());
    }
  }
}
