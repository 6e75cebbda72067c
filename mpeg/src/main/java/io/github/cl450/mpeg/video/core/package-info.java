/** Decodes one picture from its slices and references. It holds no policy. */
package io.github.cl450.mpeg.video.core;
