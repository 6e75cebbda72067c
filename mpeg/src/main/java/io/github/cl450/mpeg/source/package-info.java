/** Recognises an input by its content, and names what is not MPEG-1. */
package io.github.cl450.mpeg.source;
