/** Names codecs other than MPEG-1 from their headers, and says what to do with them. */
package io.github.cl450.mpeg.foreign;
