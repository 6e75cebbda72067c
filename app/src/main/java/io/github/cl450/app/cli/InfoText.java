package io.github.cl450.app.cli;

import io.github.cl450.app.io.Advice;
import io.github.cl450.app.io.Console;
import io.github.cl450.app.io.Words;
import io.github.cl450.chip.board.MicroapplicationImage;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.PictureSize;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.VideoSummary;
import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.video.VideoFormat;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** What {@code info} prints for people. */
final class InfoText {
  /** Encoders start their sound some milliseconds off, which nobody can tell. */
  private static final long LEAST_LATE_START_US = 40_000;

  private final StringBuilder text = new StringBuilder();

  private InfoText() {}

  static String of(String name, MpegFile file, List<TrackReport> reports) {
    InfoText info = new InfoText();
    String contents =
        file.isDisc()
            ? ", "
                + Words.count(file.tracks().size(), "track")
                + ", "
                + Words.count(file.stills().size(), "still")
            : "";
    info.line(name + ": " + file.description() + contents);
    for (TrackReport report : reports) {
      if (file.isDisc()) {
        info.line("");
        info.line(Words.label(report.track()) + "  " + report.track().name());
      }
      info.track(report);
    }
    return info.text + MenuText.of(file);
  }

  static String of(MicroapplicationImage image) {
    InfoText info = new InfoText();
    info.line("CL450 microapplication " + image.version());
    info.row("Product ID", String.format("0x%04X", image.productId()));
    info.row("Initial PC", String.format("0x%03X", image.initialPc()));
    info.row("IMEM from", String.format("DRAM byte 0x%04X", image.imemAddress()));
    info.row("Comment", image.comment());
    for (MicroapplicationImage.Segment segment : image.segments()) {
      info.row(
          "Segment",
          Words.count(segment.length(), "byte") + String.format(" at 0x%05X", segment.address()));
    }
    return info.text.toString();
  }

  private void track(TrackReport report) {
    long durationUs = report.summary().durationUs();
    row("Duration", durationUs == 0 ? "unknown" : Words.time(durationUs));
    for (StreamSummary stream : report.summary().streams()) {
      stream(stream, report.track());
      if (stream.startUs() >= LEAST_LATE_START_US) {
        row("", "starts late, at " + Words.time(stream.startUs()));
      }
    }
    // Converting the pictures converts the sound too.
    report.summary().streams().stream()
        .map(StreamSummary::info)
        .filter(info -> Advice.remedy(info) != null)
        .min(Comparator.comparing(info -> !TrackReport.kind(info).equals("video")))
        .ifPresent(info -> row("Remedy", Objects.requireNonNull(Advice.remedy(info))));
    for (String loss : report.track().losses()) {
      row("Damage", loss);
    }
    if (report.summary().entryPointsUs().size() > 1) {
      row(
          "Entries",
          report.summary().entryPointsUs().stream()
              .map(Words::time)
              .collect(Collectors.joining(", ")));
    }
    row(
        "CL450",
        report.obstacles().isEmpty()
            ? "yes, it can play this, in "
                + report.tv()
                + ", going by the headers; 'cl450 render' tries it"
            : "no, it cannot play this, going by the headers: "
                + String.join("; ", report.obstacles()));
  }

  private void stream(StreamSummary stream, Track track) {
    StreamInfo info = stream.info();
    String kind = TrackReport.kind(info);
    String label = Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + " " + info.label();
    String rate = Math.round((double) stream.meanBitRate() / 1000) + " kbit/s";
    VideoSummary video = stream.video();
    AudioHeader audio = info.audio();
    if (video != null) {
      row(label, info.codec() + ", " + format(video.formats().get(0)) + ", " + rate);
      String dPictures = video.dPictures() == 0 ? "" : ", D " + video.dPictures();
      row(
          "",
          Words.count(stream.frames(), "picture")
              + " (I "
              + video.iPictures()
              + ", P "
              + video.pPictures()
              + ", B "
              + video.bPictures()
              + dPictures
              + ")");
      video.formats().stream()
          .map(InfoText::format)
          .distinct()
          .skip(1)
          .forEach(later -> row("", "later " + later));
    } else if (audio != null) {
      row(
          label,
          info.codec()
              + ", "
              + audio.sampleRate()
              + " Hz, "
              + TrackReport.mode(audio)
              + ", "
              + rate);
    } else {
      PictureSize size = track.pictureSize(info.id());
      row(
          label,
          info.codec()
              + (size == null ? "" : ", " + size.width() + "x" + size.height())
              + (stream.endUs() == 0 ? "" : ", " + Words.time(stream.endUs()))
              + ", "
              + Words.count(stream.bytes(), "byte")
              + ", not decoded");
    }
  }

  private static String format(VideoFormat format) {
    return format.width()
        + "x"
        + format.height()
        + ", "
        + Words.decimal(format.pictureRate())
        + " Hz, pixel aspect "
        + Words.decimal(format.pixelAspectRatio());
  }

  private void row(String label, String value) {
    line(String.format("  %-12s %s", label, value));
  }

  private void line(String line) {
    text.append(Console.printable(line)).append('\n');
  }
}
