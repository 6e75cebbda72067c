package io.github.cl450.app.cli;

import io.github.cl450.app.io.Console;
import io.github.cl450.app.io.Failure;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.audio.Channel;
import io.github.cl450.mpeg.system.StreamKind;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;

/** The options that pick a track and its streams. */
final class TrackOptions {

  private final Syntax syntax;
  int track;
  int still;
  int video = -1;
  int audio = -1;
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

  boolean picksTrack() {
    return track > 0 || still > 0;
  }

  void check() {
    if (track > 0 && still > 0) {
      throw syntax.misuse("--track and --still exclude each other");
    }
  }

  Track pick(MpegFile file, Input input) throws IOException {
    check();
    boolean ofStills =
        still > 0 || (track == 0 && file.tracks().isEmpty() && !file.stills().isEmpty());
    List<Track> tracks = ofStills ? file.stills() : file.tracks();
    int number = Math.max(1, Math.max(track, still));
    if (number > tracks.size()) {
      String what = ofStills ? "still" : "track";
      throw new Failure(
          input.name(),
          "there is no " + what + " " + number + "; it has " + Words.count(tracks.size(), what));
    }
    return tracks.get(number - 1);
  }

  /** The same for a command that takes only one track, which says so if the user did not choose. */
  Track pickOne(MpegFile file, Input input, Console console) throws IOException {
    Track picked = pick(file, input);
    boolean ofStills = file.tracks().isEmpty();
    int count = (ofStills ? file.stills() : file.tracks()).size();
    if (!picksTrack() && count > 1) {
      console.warn(
          input.name(),
          "this is only the first of the disc's "
              + count
              + (ofStills ? " stills; --still" : " movies; --track")
              + " picks another");
    }
    return picked;
  }

  ReadOptions readOptions() {
    ReadOptions options = ReadOptions.DEFAULT.withChannel(channel);
    options = video < 0 ? options : options.withVideoStream(video);
    return audio < 0 ? options : options.withAudioStream(audio);
  }

  /** Says why there is nothing to decode of a kind, and what there is instead. */
  Failure nothing(Input input, StreamKind kind, List<StreamInfo> streams) {
    boolean ofVideo = kind == StreamKind.VIDEO;
    String what = ofVideo ? "video" : "audio";
    int id = ofVideo ? video : audio;
    boolean elsewhere = false;
    StringJoiner others = new StringJoiner(", ", "; it has ", "").setEmptyValue("");
    for (StreamInfo stream : streams) {
      boolean meant = id < 0 || id == stream.id();
      if (meant && stream.kind() == (ofVideo ? StreamKind.OTHER_VIDEO : StreamKind.OTHER_AUDIO)) {
        String decoded = ofVideo ? "MPEG-1 video" : "Layers I to III of MPEG-1";
        return new Failure(
            input.name(),
            "its "
                + what
                + " is "
                + stream.codec()
                + ", and only "
                + decoded
                + " can be decoded; "
                + stream.remedy());
      }
      if (meant && stream.kind() == kind && stream.remedy() != null) {
        return new Failure(
            input.name(),
            what
                + " stream "
                + stream.label()
                + " holds nothing that can be decoded; "
                + stream.remedy());
      }
      others.add(stream.label() + " (" + stream.codec() + ")");
      elsewhere |= id < 0 && stream.kind() == kind;
    }
    if (elsewhere) {
      return new Failure(
          input.name(),
          "the programme has no " + what + ", and --" + what + " picks another's" + others);
    }
    return new Failure(
        input.name(),
        "there is no " + what + (id < 0 ? "" : String.format(" stream 0x%X", id)) + others);
  }
}
