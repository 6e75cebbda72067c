package io.github.cl450.c.entry;

import io.github.cl450.mpeg.video.kernel.PlainPredictor;
import io.github.cl450.mpeg.video.kernel.PlainTransform;
import io.github.cl450.mpeg.video.kernel.Predictor;
import io.github.cl450.mpeg.video.kernel.Transform;

/** The C library's choice of kernels: the twins in {@code kernels/} if it has any, or the plain. */
public final class Twins {
  private static final Predictor[] PLAIN_PREDICTORS = PlainPredictor.values();
  private static final Transform PLAIN_TRANSFORM = new PlainTransform();

  private static final Predictor[] PREDICTORS = new Predictor[PLAIN_PREDICTORS.length];
  private static final Transform TRANSFORM = new TwinTransform(PLAIN_TRANSFORM);

  static {
    for (int position = 0; position < PREDICTORS.length; position++) {
      PREDICTORS[position] = new TwinPredictor(position, PLAIN_PREDICTORS[position]);
    }
  }

  private Twins() {}

  public static Predictor[] prediction(int macroblocks) {
    return Natives.hasTwins() ? PREDICTORS : PLAIN_PREDICTORS;
  }

  public static Transform transform(int macroblocks) {
    return Natives.hasTwins() ? TRANSFORM : PLAIN_TRANSFORM;
  }
}
