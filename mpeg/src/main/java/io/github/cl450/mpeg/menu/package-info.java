/** A Video CD's playback control. */
package io.github.cl450.mpeg.menu;
