package io.github.cl450.app.io;

import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.Track;
import java.io.IOException;
import java.util.List;

/**
 * The track and the streams that the user asks for.
 *
 * @param track a movie from 1, or 0
 * @param still a still from 1, or 0
 * @param videoId a stream, or -1 for the usual one; {@code audioId} likewise
 */
public record Wish(int track, int still, int videoId, int audioId) {
  public static final Wish NONE = new Wish(0, 0, -1, -1);

  /** Streams alone. */
  public static Wish streams(int videoId, int audioId) {
    return new Wish(0, 0, videoId, audioId);
  }

  public boolean namesTrack() {
    return track > 0 || still > 0;
  }

  /** The track that it names, or else the first. */
  public Track trackIn(MpegFile file) throws IOException {
    if (!namesTrack()) {
      return file.firstTrack();
    }
    List<Track> tracks = still > 0 ? file.stills() : file.tracks();
    int number = Math.max(track, still);
    if (number > tracks.size()) {
      String what = still > 0 ? "still" : "track";
      throw new IOException(
          "there is no " + what + " " + number + "; it has " + Words.count(tracks.size(), what));
    }
    return tracks.get(number - 1);
  }

  public ReadOptions options() {
    ReadOptions options =
        videoId < 0 ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withVideoStream(videoId);
    return audioId < 0 ? options : options.withAudioStream(audioId);
  }
}
