/** Writers of pictures, fields and sound in the formats that other programs read. */
package io.github.cl450.app.output;
