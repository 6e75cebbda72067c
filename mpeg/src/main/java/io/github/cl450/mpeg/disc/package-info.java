/** Finds the movies and stills of a Video CD or a CD-i in its sectors, by its tables. */
package io.github.cl450.mpeg.disc;
