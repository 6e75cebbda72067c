package io.github.cl450.app.output;

import io.github.cl450.mpeg.video.VideoFormat;
import java.io.IOException;

/** Takes planar 4:2:0 pictures. */
interface FrameSink {
  /** Comes before the first frame. */
  void begin(VideoFormat format) throws IOException;

  void frame(byte[] bytes, int length) throws IOException;
}
