/** Reads and seeks one stream's pictures, sound or coded bytes. */
package io.github.cl450.mpeg.track.cursor;
