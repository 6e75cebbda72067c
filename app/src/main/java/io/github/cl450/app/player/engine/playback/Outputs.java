package io.github.cl450.app.player.engine.playback;

import io.github.cl450.app.player.engine.chip.ChipDecoder;
import io.github.cl450.app.player.engine.chip.ChipTrace;
import io.github.cl450.app.player.engine.chip.VideoSettings;
import io.github.cl450.app.player.engine.picture.Decoder;
import io.github.cl450.app.player.engine.picture.DirectDecoder;
import io.github.cl450.app.player.engine.picture.Screen;
import io.github.cl450.app.player.engine.sound.AudioLine;
import io.github.cl450.app.player.engine.sound.Speakers;
import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.VideoFormat;
import java.io.IOException;
import java.util.function.LongSupplier;

/** Where pictures and sound go, whatever is open, and the clock that times them. */
public record Outputs(Screen screen, ChipTrace trace, Speakers speakers, LongSupplier wallUs) {
  private static final int SILENT_RATE = 44_100;

  /** Opens a decoder and a clock, and gives the transport that owns them. */
  Transport connect(Programme programme, Route route, VideoSettings settings) throws IOException {
    Track track = programme.track();
    VideoFormat format = programme.format();
    ReadOptions pictures = programme.options(StreamKind.VIDEO);
    // First, so that the search for a picture knows that a pipe's sound is wanted too.
    MpegReader sound = track.openReader(programme.options(StreamKind.AUDIO));
    Decoder decoder =
        format != null && programme.takesChip(route)
            ? new ChipDecoder(track.openCodedVideo(pictures), format, settings, screen, trace)
            : new DirectDecoder(track.openReader(pictures), screen);
    StreamInfo audio = programme.audio();
    AudioHeader header = audio == null ? null : audio.audio();
    int rate = header == null ? SILENT_RATE : header.sampleRate();
    AudioLine line = header == null ? AudioLine.SILENT : speakers.open(rate);
    return new Transport(programme, decoder, new MasterClock(sound, line, rate, wallUs), wallUs);
  }
}
