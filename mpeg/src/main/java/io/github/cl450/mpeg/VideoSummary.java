package io.github.cl450.mpeg;

import io.github.cl450.mpeg.video.VideoFormat;
import java.util.List;

/**
 * What the picture headers of a whole stream say.
 *
 * @param formats the first 16 different formats, in the order in which they come
 * @param iPictures how many I-pictures decoding it gives
 * @param pPictures how many P-pictures
 * @param bPictures how many B-pictures
 * @param dPictures how many D-pictures
 * @param maxFCode the largest f_code, which sets the range of motion vectors
 */
public record VideoSummary(
    List<VideoFormat> formats,
    long iPictures,
    long pPictures,
    long bPictures,
    long dPictures,
    int maxFCode) {}
