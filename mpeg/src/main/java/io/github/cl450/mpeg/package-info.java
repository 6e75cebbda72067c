/**
 * Opens any MPEG-1 material, and reads its pictures and sound. Start with {@link
 * io.github.cl450.mpeg.MpegReader}; {@link io.github.cl450.mpeg.MpegFile} lists a disc's tracks,
 * and {@link io.github.cl450.mpeg.PushDecoder} is for programs that cannot block.
 */
package io.github.cl450.mpeg;
