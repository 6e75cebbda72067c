package io.github.cl450.mpeg.video;

/**
 * What a sequence header says of the pictures that follow it.
 *
 * @param width samples in a row of luminance, 1 to 4095
 * @param height rows of luminance, 1 to 4095
 * @param pixelAspectRatio a pixel's width over its height; 1 where the stream's code is reserved
 * @param rateNumerator with {@code rateDenominator}, pictures a second: 30000 over 1001
 * @param rateDenominator see {@code rateNumerator}
 * @param bitRate bits a second as the stream declares them, or 0 for a variable rate
 * @param bufferBytes the decoder buffer that the stream declares it needs
 * @param constrained whether the stream declares that it keeps to the constrained parameters
 */
public record VideoFormat(
    int width,
    int height,
    double pixelAspectRatio,
    int rateNumerator,
    int rateDenominator,
    int bitRate,
    int bufferBytes,
    boolean constrained) {

  /** {@return pictures a second} */
  public double pictureRate() {
    return (double) rateNumerator / rateDenominator;
  }

  /** {@return the picture's width over its height, as it should be shown} */
  public double displayAspectRatio() {
    return pixelAspectRatio * width / height;
  }
}
