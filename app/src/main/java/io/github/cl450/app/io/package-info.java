/**
 * What the commands need of the process: messages, progress, failures, and files that appear whole
 * or not at all.
 */
package io.github.cl450.app.io;
