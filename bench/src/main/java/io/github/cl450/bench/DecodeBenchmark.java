package io.github.cl450.bench;

import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.color.Rgb;
import io.github.cl450.mpeg.video.Picture;
import java.io.IOException;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The direct decoder. An operation is a picture. */
@SuppressWarnings("NullAway.Init")
public class DecodeBenchmark extends Measured {
  @Param({"auto", "plain"})
  public String kernels;

  private MpegReader reader;
  private int[] pixels = new int[0];

  @Setup
  public void open() throws IOException {
    useKernels(kernels);
    reader = MpegReader.open(BenchClip.video(4000));
  }

  @TearDown
  public void close() throws IOException {
    reader.close();
  }

  @Benchmark
  public Picture pictures() throws IOException {
    Picture picture = reader.nextPicture();
    if (picture == null) {
      reader.seek(0);
      picture = Objects.requireNonNull(reader.nextPicture());
    }
    return picture;
  }

  @Benchmark
  public int[] picturesAsRgb() throws IOException {
    Picture picture = pictures();
    int size = picture.width() * picture.height();
    pixels = pixels.length < size ? new int[size] : pixels;
    Rgb.convert(picture, pixels);
    return pixels;
  }
}
