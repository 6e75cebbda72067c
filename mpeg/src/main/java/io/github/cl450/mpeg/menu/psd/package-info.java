/**
 * Reads the tables of playback control: the List ID Offset Table and the Play Sequence Descriptor.
 */
package io.github.cl450.mpeg.menu.psd;
