/** Decoded pictures, and a decoder for video elementary streams (ISO 11172-2) that works alone. */
package io.github.cl450.mpeg.video;
