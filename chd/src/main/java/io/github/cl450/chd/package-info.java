/** MAME's Compressed Hunks of Data, version 5, as far as images of CDs use it. */
package io.github.cl450.chd;
