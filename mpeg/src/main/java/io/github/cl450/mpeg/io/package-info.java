/** Bytes read by position, from files, arrays, channels and pipes. */
package io.github.cl450.mpeg.io;
