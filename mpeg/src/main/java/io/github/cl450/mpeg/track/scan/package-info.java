/**
 * Follows streams by their headers, without decoding: their formats, their extent in time, and
 * where decoding can start.
 */
package io.github.cl450.mpeg.track.scan;
