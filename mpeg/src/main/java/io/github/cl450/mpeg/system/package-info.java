/**
 * Takes system streams (ISO 11172-1) and the MPEG-2 program and transport streams apart into
 * packets. It works alone:
 *
 * <pre>{@code
 * Demultiplexer demultiplexer = Demultiplexer.system();
 * demultiplexer.write(bytes, 0, bytes.length);
 * demultiplexer.end();
 * for (Packet packet; (packet = demultiplexer.next()) != null; ) {
 *   if (packet.kind() == StreamKind.VIDEO) {
 *     video.write(packet.data(), packet.offset(), packet.length());
 *   }
 * }
 * }</pre>
 */
package io.github.cl450.mpeg.system;
