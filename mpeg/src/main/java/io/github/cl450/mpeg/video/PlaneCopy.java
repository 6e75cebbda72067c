package io.github.cl450.mpeg.video;

/** A plane that owns its samples. */
@SuppressWarnings("ArrayRecordComponent") // planes are never compared
record PlaneCopy(byte[] data, int offset, int stride, int width, int height) implements Plane {
  static Plane of(Plane plane) {
    byte[] data = new byte[plane.width() * plane.height()];
    plane.copyTo(data, 0);
    return new PlaneCopy(data, 0, plane.width(), plane.width(), plane.height());
  }
}
