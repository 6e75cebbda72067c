/** What the module that reads CHD images provides, so that this one needs no library. */
package io.github.cl450.mpeg.disc.spi;
