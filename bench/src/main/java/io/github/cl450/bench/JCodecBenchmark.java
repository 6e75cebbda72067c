package io.github.cl450.bench;

import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.video.VideoFormat;
import io.github.cl450.mpeg.video.syntax.StartCode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jcodec.codecs.mpeg12.MPEGDecoder;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Picture;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The other MPEG-1 decoder in Java, given its pictures ready cut. An operation is a picture. */
@SuppressWarnings("NullAway.Init")
public class JCodecBenchmark extends Measured {
  private final MPEGDecoder decoder = new MPEGDecoder();
  private final List<ByteBuffer> pictures = new ArrayList<>();
  private byte[][] planes;
  private int next;

  @Setup
  public void cut() throws IOException {
    byte[] stream = BenchClip.video(1);
    int start = 0;
    boolean inSlices = false;
    for (int at = 0;
        (at = StartCode.find(stream, at, stream.length)) >= 0;
        at += StartCode.LENGTH) {
      boolean slice = StartCode.isSlice(StartCode.at(stream, at));
      if (inSlices && !slice) {
        pictures.add(ByteBuffer.wrap(stream, start, at - start).slice());
        start = at;
      }
      inSlices = slice;
    }
    try (MpegReader reader = MpegReader.open(stream)) {
      VideoFormat format = Objects.requireNonNull(reader.nextPicture()).format();
      planes =
          Picture.create(format.width() + 16, format.height() + 16, ColorSpace.YUV444).getData();
    }
  }

  @Benchmark
  public Picture pictures() {
    Picture picture = decoder.decodeFrame(pictures.get(next).duplicate(), planes);
    next = (next + 1) % pictures.size();
    return picture;
  }
}
