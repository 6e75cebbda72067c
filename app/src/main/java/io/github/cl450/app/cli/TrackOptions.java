package io.github.cl450.app.cli;

import io.github.cl450.app.io.Console;
import io.github.cl450.app.io.Wish;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.audio.Channel;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The options that pick a track and its streams. */
final class TrackOptions {

  private final Syntax syntax;
  private int track;
  private int still;
  private int video = -1;
  private int audio = -1;
  private Channel channel = Channel.BOTH;

  TrackOptions(Syntax syntax) {
    this.syntax = syntax;
    syntax.option(
        "--track",
        "N",
        Integer.class,
        new Converters.Ordinal(),
        "A disc's Nth movie, from 1.",
        value -> track = value);
    syntax.option(
        "--still",
        "N",
        Integer.class,
        new Converters.Ordinal(),
        "A disc's Nth still, at its highest resolution.",
        value -> still = value);
  }

  /** Adds {@code --video} and {@code --audio}. */
  void offerStreams() {
    syntax.option(
        "--video",
        "ID",
        Integer.class,
        new Converters.StreamId(),
        "The video stream, such as 0xE1. Default: the first.",
        value -> video = value);
    syntax.option(
        "--audio",
        "ID",
        Integer.class,
        new Converters.StreamId(),
        "The audio stream, such as 0xC1. Default: the first.",
        value -> audio = value);
  }

  /** Adds {@code --channel}, for a command that gives sound. */
  void offerChannel() {
    syntax.option(
        "--channel",
        "SIDE",
        Channel.class,
        "left or right: that channel alone, for karaoke and two-language discs.",
        value -> channel = value);
  }

  Channel channel() {
    return channel;
  }

  Wish wish() {
    if (track > 0 && still > 0) {
      throw syntax.misuse("--track and --still exclude each other");
    }
    return new Wish(track, still, video, audio);
  }

  /** The track that was named, or else every movie and still. */
  List<Track> pickAll(MpegFile file) throws IOException {
    return wish().namesTrack()
        ? List.of(wish().trackIn(file))
        : Stream.concat(file.tracks().stream(), file.stills().stream()).toList();
  }

  /** The track for a command that takes only one, which says so if the user did not choose. */
  Track pickOne(MpegFile file, Input input, Console console) throws IOException {
    Track picked = wish().trackIn(file);
    int count = (picked.isStill() ? file.stills() : file.tracks()).size();
    if (!wish().namesTrack() && count > 1) {
      console.warn(
          input.name(),
          "this is only the first of the disc's "
              + count
              + (picked.isStill() ? " stills; --still" : " movies; --track")
              + " picks another");
    }
    return picked;
  }

  ReadOptions readOptions() {
    return wish().options().withChannel(channel);
  }
}
