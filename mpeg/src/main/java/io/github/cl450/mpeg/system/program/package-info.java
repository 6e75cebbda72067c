/** Follows a transport stream's programmes as its tables change. */
package io.github.cl450.mpeg.system.program;
