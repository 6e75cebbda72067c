package io.github.cl450.app.player.engine;

import io.github.cl450.app.player.engine.sound.AudioLine;
import io.github.cl450.app.player.engine.sound.Speakers;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.video.VideoFormat;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Where pictures and sound go, whatever is open; wires each programme to them. */
final class Outputs {
  private static final int SILENT_RATE = 44_100;

  final Screen screen = new Screen();
  final ChipTrace trace = new ChipTrace();
  final Speakers speakers;

  private final LongSupplier wallUs;

  Outputs(AudioLine.Device device, LongSupplier wallUs, Consumer<String> notices) {
    speakers = new Speakers(device, wallUs, notices);
    this.wallUs = wallUs;
  }

  /** Opens a decoder and a clock, and gives the transport that owns them. */
  Transport connect(Programme programme, Route route, VideoSettings settings) throws IOException {
    Track track = programme.item().track();
    VideoFormat format = programme.format();
    Decoder decoder =
        format != null && programme.takesChip(route)
            ? new ChipDecoder(
                track.openCodedVideo(programme.videoOptions()), format, settings, screen, trace)
            : new DirectDecoder(track.openReader(programme.videoOptions()), screen);
    StreamInfo audio = programme.audio();
    AudioHeader header = audio == null ? null : audio.audio();
    int rate = header == null ? SILENT_RATE : header.sampleRate();
    MasterClock clock =
        new MasterClock(
            track.openReader(programme.audioOptions()),
            header == null ? AudioLine.SILENT : speakers.open(rate),
            rate,
            wallUs);
    return new Transport(programme, decoder, clock, wallUs);
  }
}
