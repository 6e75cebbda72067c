package io.github.cl450.app.cli;

import io.github.cl450.app.io.Advice;
import io.github.cl450.app.output.FilmWriter;
import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.Omission;
import io.github.cl450.mpeg.PcmReader;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSelection;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.audio.Channel;
import io.github.cl450.mpeg.system.StreamKind;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decodes a track's pictures and sound side by side, into one film. */
final class Filming implements Decoding.Accompaniment {
  /**
   * What a film is made of.
   *
   * @param options reads just that
   * @param sound the format that the sound is given; null if there is none
   */
  record Cast(ReadOptions options, boolean pictures, @Nullable AudioHeader sound) {
    /** Fails if a stream that was asked for cannot be had, or if there is neither kind. */
    static Cast of(Track track, ReadOptions options) throws IOException {
      StreamSelection chosen = track.select(options);
      if ((chosen.video() == null || chosen.audio() == null)
          && track.isSeekable()
          && !track.layout().isElementary()) {
        // It may begin late.
        track.summary();
        chosen = track.select(options);
      }
      Omission noVideo = chosen.whyNo(StreamKind.VIDEO);
      Omission noAudio = chosen.whyNo(StreamKind.AUDIO);
      if (noVideo != null && (noAudio != null || noVideo.reason() != Omission.Reason.ABSENT)) {
        throw new IOException(Advice.explain(noVideo, chosen));
      }
      if (noAudio != null && noAudio.reason() == Omission.Reason.NO_SUCH_STREAM) {
        throw new IOException(Advice.explain(noAudio, chosen));
      }
      StreamInfo audio = chosen.audio();
      AudioHeader sound = audio == null ? null : audio.audio();
      ReadOptions reading =
          sound == null
              ? options.only(StreamKind.VIDEO)
              : noVideo != null ? options.only(StreamKind.AUDIO) : options;
      return new Cast(reading, noVideo == null, sound);
    }
  }

  private final MpegReader reader;
  private final Decoding decoding;
  private final FilmWriter film;
  private final Cast cast;
  private final long startUs;
  private final Channel channel;
  private @Nullable PcmReader pcm;
  private boolean pictureSeen;

  Filming(
      MpegReader reader,
      Decoding decoding,
      FilmWriter film,
      Cast cast,
      long startUs,
      Channel channel) {
    this.reader = reader;
    this.decoding = decoding;
    this.film = film;
    this.cast = cast;
    this.startUs = startUs;
    this.channel = channel;
  }

  /** Tells whether there was anything to copy. */
  boolean copy() throws IOException {
    if (!cast.pictures) {
      reader.seek(startUs);
      begin();
    } else if (!decoding.copyPictures(film.pictures(), this)) {
      return false;
    }
    while (film.copySomeSound()) {
      decoding.advance();
    }
    if (film.isEmpty()) {
      return false;
    }
    if (pcm != null) {
      decoding.noteSound(pcm);
    }
    warnOfLeftOut();
    String said = film.finish();
    if (!said.isEmpty()) {
      decoding.warn("FFmpeg says: " + said);
    }
    return true;
  }

  @Override
  public void begin() throws IOException {
    if (cast.sound != null) {
      pcm =
          reader.openPcm(
              cast.sound.sampleRate(),
              channel == Channel.BOTH ? cast.sound.channels() : 1,
              PcmReader.Timing.TIME_LINE);
      decoding.stopWithPictures(pcm, cast.options);
      film.setSound(pcm);
    }
  }

  /** A pipe keeps too little for the sound to wait while the pictures go to the start. */
  @Override
  public void reach(long timeUs) throws IOException {
    pictureSeen = true;
    film.copySoundUntil(Math.min(timeUs, startUs - 1000));
  }

  /** In a pipe, the search for a picture goes no further than the sound allows. */
  @Override
  public boolean makeWay() throws IOException {
    return pictureSeen && !reader.track().isSeekable() && film.copySomeSound();
  }

  private void warnOfLeftOut() throws IOException {
    StreamSelection passed = reader.selection();
    Omission noAudio = passed.whyNo(StreamKind.AUDIO);
    if (cast.sound == null && noAudio != null && noAudio.reason() != Omission.Reason.ABSENT) {
      decoding.warn(Advice.explain(noAudio, passed));
    } else if ((cast.sound == null && noAudio == null)
        || (!cast.pictures && passed.video() != null)) {
      decoding.warn(
          (cast.pictures ? "the sound begins" : "the pictures begin")
              + " too late to be found in a pipe, and the film goes without; open the file itself");
    }
  }
}
