package io.github.cl450.mpeg.io;

/**
 * A place at which some of the input is missing.
 *
 * @param position where, in the bytes of the source that reports it
 * @param description what, and where on the medium: "sectors 500 to 539 are unreadable"
 */
public record Loss(long position, String description) {}
