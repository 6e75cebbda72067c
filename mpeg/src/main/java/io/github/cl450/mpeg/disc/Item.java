package io.github.cl450.mpeg.disc;

import io.github.cl450.mpeg.io.ByteSource;
import java.util.List;
import java.util.Map;

/**
 * A movie track or segment item.
 *
 * @param name its file's name, without the extension
 * @param bytes its packs
 * @param mpeg2 whether those are MPEG-2's, as on a Super Video CD
 * @param entryPoints the positions of its chapters in {@code bytes}
 * @param playItems the play item numbers that lead to it, each with an index into {@code
 *     entryPoints}, or -1 for the whole item
 */
public record Item(
    String name,
    ByteSource bytes,
    boolean mpeg2,
    List<Long> entryPoints,
    Map<Integer, Integer> playItems) {}
