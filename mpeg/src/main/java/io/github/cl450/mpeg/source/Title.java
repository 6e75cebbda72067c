package io.github.cl450.mpeg.source;

import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.system.Layout;
import java.util.List;

/**
 * One movie or still.
 *
 * @param name its name on a disc, such as "AVSEQ01" or "ITEM0001"; empty for a plain file
 * @param bytes the MPEG stream without sector framing, owned by the {@link Source}
 * @param layout how those bytes are arranged
 * @param entryPoints the positions in them at which a disc's chapters start, in rising order
 */
public record Title(String name, ByteSource bytes, Layout layout, List<Long> entryPoints) {}
