/** Where pictures go, and the direct way for them to get there. */
package io.github.cl450.app.player.engine.picture;
