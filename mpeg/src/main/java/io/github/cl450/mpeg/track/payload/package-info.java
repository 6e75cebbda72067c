/** Cuts a track of any layout into the payloads of its streams, and picks the streams to decode. */
package io.github.cl450.mpeg.track.payload;
