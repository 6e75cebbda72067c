package io.github.cl450.bench;

import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.color.Rgb;
import io.github.cl450.mpeg.video.Picture;
import java.io.IOException;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The direct decoder's colour conversion. An operation is a picture. */
@SuppressWarnings("NullAway.Init")
public class ColorBenchmark extends Measured {
  @Param({"auto", "plain"})
  public String kernels;

  private Picture picture;
  private int[] pixels;

  @Setup
  public void decodeOne() throws IOException {
    useKernels(kernels);
    picture =
        Objects.requireNonNull(
            MpegFile.open(Clip.file())
                .tracks()
                .get(0)
                .openReader(ReadOptions.DEFAULT)
                .nextPicture());
    pixels = new int[picture.width() * picture.height()];
  }

  @Benchmark
  public int[] pictures() {
    Rgb.convert(picture, pixels);
    return pixels;
  }
}
