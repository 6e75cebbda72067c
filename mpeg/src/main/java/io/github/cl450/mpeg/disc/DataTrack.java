package io.github.cl450.mpeg.disc;

import io.github.cl450.mpeg.disc.sector.Sectors;
import org.jspecify.annotations.Nullable;

/**
 * A track of an image that is not audio.
 *
 * @param number from 1
 * @param sectors from its INDEX 01; null if its file is missing
 */
public record DataTrack(int number, @Nullable Sectors sectors) {}
