package io.github.cl450.mpeg.source;

/**
 * What a disc's play item number stands for.
 *
 * @param title one of the source's movies or stills, the very object
 * @param entryPoint an index into its entry points, or -1 for the whole title
 */
public record TitlePlace(Title title, int entryPoint) {}
