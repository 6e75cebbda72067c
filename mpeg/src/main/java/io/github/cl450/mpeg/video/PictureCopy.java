package io.github.cl450.mpeg.video;

import org.jspecify.annotations.Nullable;

/** A picture that owns its planes. */
record PictureCopy(
    VideoFormat format,
    Plane y,
    Plane cb,
    Plane cr,
    PictureType type,
    int temporalReference,
    long timeUs,
    long durationUs,
    @Nullable String damage)
    implements Picture {}
