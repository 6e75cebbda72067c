package io.github.cl450.c.entry;

import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.PcmReader;
import io.github.cl450.mpeg.PushDecoder;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.StreamSelection;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.video.Picture;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a handle of {@code cl450_mpeg.h} is: an open input or a pushed one, and its reader. */
public final class Film {
  private @Nullable MpegFile file;
  private @Nullable MpegReader reader;
  private @Nullable PushDecoder pushed;
  private boolean anyPushed;
  private ReadOptions options = ReadOptions.DEFAULT;

  @Nullable Picture picture;
  @Nullable PcmReader pcm;
  int[] rgb = new int[0];

  /** What the caller may point into until its next call of the same kind. */
  final @Nullable Object[] lent = new Object[MpegEntry.LOANS];

  void open(long size) throws IOException {
    file = MpegFile.open(new CallersInput(size));
    reader = file.firstTrack().openReader(options);
  }

  void openPushed() {
    pushed = new PushDecoder(options);
  }

  /** The stills follow the movies. */
  void choose(int track, ReadOptions chosen) throws IOException {
    if (pushed != null && (anyPushed || track != 0)) {
      throw new IllegalStateException(
          "a pushed stream has one track, whose streams are chosen before the first bytes");
    }
    Track next = pushed != null ? null : track(track);
    if (next == null && pushed == null) {
      throw new IllegalArgumentException("there is no track " + track);
    }
    options = chosen;
    picture = null;
    pcm = null;
    if (next == null) {
      openPushed();
    } else {
      reader().close();
      reader = next.openReader(options);
    }
  }

  @Nullable Track track(int index) {
    List<Track> movies = file().tracks();
    List<Track> stills = file().stills();
    return index < 0 || index - movies.size() >= stills.size()
        ? null
        : index < movies.size() ? movies.get(index) : stills.get(index - movies.size());
  }

  StreamSelection selection() throws IOException {
    return reader().track().isSeekable() || reader().position() == 0
        ? reader().track().select(options)
        : reader().selection();
  }

  @Nullable Picture nextPicture() throws IOException {
    picture = null;
    picture = pushed != null ? pushed.nextPicture() : reader().nextPicture();
    return picture;
  }

  @Nullable AudioBlock nextAudio() throws IOException {
    return pushed != null ? pushed.nextAudio() : reader().nextAudio();
  }

  List<String> warnings() {
    if (pushed != null) {
      return pushed.warnings();
    }
    List<String> lines = new ArrayList<>(file().warnings());
    lines.addAll(reader().warnings());
    lines.addAll(reader().track().losses());
    return lines;
  }

  PushDecoder pushed() {
    if (pushed == null) {
      throw new IllegalStateException("only a handle from cl450_mpeg_open_push takes bytes");
    }
    anyPushed = true;
    return pushed;
  }

  MpegFile file() {
    if (file == null) {
      throw notPushed();
    }
    return file;
  }

  MpegReader reader() {
    if (reader == null) {
      throw notPushed();
    }
    return reader;
  }

  private static IllegalStateException notPushed() {
    return new IllegalStateException(
        "a pushed stream gives only pictures, blocks of audio and warnings");
  }
}
