/** The bits, start codes, headers and tables of ISO 11172-2. */
package io.github.cl450.mpeg.video.syntax;
