/** Turns time stamps into times on one line, across wraps, joints and damage. */
package io.github.cl450.mpeg.track.time;
