/** The script language that drives a chip through its pins. */
package io.github.cl450.app.script;
