/** The shapes of the headers of ISO 11172-1, and of MPEG-2's program and transport streams. */
package io.github.cl450.mpeg.system.syntax;
