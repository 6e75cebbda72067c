/**
 * Lets {@link javax.sound.sampled.AudioSystem} open MPEG audio of any layer and the sound of MPEG
 * films, and convert them to PCM.
 *
 * <pre>{@code
 * try (AudioInputStream coded = AudioSystem.getAudioInputStream(new File("song.mp3"));
 *     AudioInputStream pcm = AudioSystem.getAudioInputStream(Encoding.PCM_SIGNED, coded)) {
 *   AudioSystem.write(pcm, AudioFileFormat.Type.WAVE, new File("song.wav"));
 * }
 * }</pre>
 */
package io.github.cl450.sound;
