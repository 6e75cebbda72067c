package io.github.cl450.mpeg.video;

/** How a picture is coded: the standard's picture_coding_type. */
public enum PictureType {
  /** Intra-coded: needs no other picture. */
  I,
  /** Predicted from the I- or P-picture before it. */
  P,
  /** Predicted from the I- or P-pictures on both sides of it. */
  B,
  /** DC coefficients only: a coarse picture for fast search. */
  D
}
