package io.github.cl450.app.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.github.cl450.app.io.Advice;
import io.github.cl450.chip.board.MicroapplicationImage;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.PictureSize;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.VideoSummary;
import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.video.VideoFormat;
import java.util.List;
import java.util.regex.Pattern;

/** What {@code info --json} prints. Programs rely on its keys. */
final class InfoJson {
  private InfoJson() {}

  static String of(String name, MpegFile file, List<TrackReport> reports) {
    JsonObject json = new JsonObject();
    json.addProperty("file", name);
    json.addProperty("format", file.description());
    json.addProperty("disc", file.isDisc());
    JsonArray tracks = array(json, "tracks");
    JsonArray stills = array(json, "stills");
    for (TrackReport report : reports) {
      (report.track().isStill() ? stills : tracks).add(track(report));
    }
    json.add("menu", MenuJson.of(file));
    file.warnings().forEach(array(json, "warnings")::add);
    return text(json);
  }

  static String of(MicroapplicationImage image) {
    JsonObject json = new JsonObject();
    json.addProperty("format", "CL450 microapplication");
    json.addProperty("version", image.version());
    json.addProperty("productId", image.productId());
    json.addProperty("initialPc", image.initialPc());
    json.addProperty("imemAddress", image.imemAddress());
    json.addProperty("comment", image.comment());
    JsonArray segments = array(json, "segments");
    for (MicroapplicationImage.Segment segment : image.segments()) {
      JsonObject entry = new JsonObject();
      entry.addProperty("address", segment.address());
      entry.addProperty("length", segment.length());
      segments.add(entry);
    }
    return text(json);
  }

  private static JsonObject track(TrackReport report) {
    JsonObject json = new JsonObject();
    json.addProperty("number", report.track().number());
    json.addProperty("name", report.track().name());
    json.addProperty("bytes", report.track().size());
    json.addProperty("durationSeconds", seconds(report.summary().durationUs()));
    JsonArray entryPoints = array(json, "entryPointSeconds");
    report.summary().entryPointsUs().forEach(us -> entryPoints.add(seconds(us)));
    JsonArray streams = array(json, "streams");
    report.summary().streams().forEach(stream -> streams.add(stream(stream, report.track())));
    report.track().losses().forEach(array(json, "losses")::add);
    JsonObject chip = new JsonObject();
    chip.addProperty("playable", report.obstacles().isEmpty());
    chip.addProperty("basis", "headers");
    chip.addProperty("tv", report.tv() == null ? null : report.tv().name());
    report.obstacles().forEach(array(chip, "reasons")::add);
    json.add("cl450", chip);
    return json;
  }

  private static JsonObject stream(StreamSummary stream, Track track) {
    StreamInfo info = stream.info();
    JsonObject json = new JsonObject();
    json.addProperty("id", info.id());
    json.addProperty("label", info.label());
    json.addProperty("kind", TrackReport.kind(info));
    json.addProperty("codec", info.codec());
    json.addProperty("decodable", stream.frames() > 0);
    json.addProperty("bytes", stream.bytes());
    json.addProperty("frames", stream.frames());
    json.addProperty("startSeconds", seconds(stream.startUs()));
    json.addProperty("endSeconds", seconds(stream.endUs()));
    json.addProperty("bitRate", stream.meanBitRate());
    if (Advice.remedy(info) != null) {
      json.addProperty("remedy", Advice.remedy(info));
    }
    PictureSize size = track.pictureSize(info.id());
    if (size != null) {
      json.addProperty("width", size.width());
      json.addProperty("height", size.height());
    }
    VideoSummary video = stream.video();
    if (video != null) {
      addFormat(json, video.formats().get(0));
      JsonObject pictures = new JsonObject();
      pictures.addProperty("I", video.iPictures());
      pictures.addProperty("P", video.pPictures());
      pictures.addProperty("B", video.bPictures());
      pictures.addProperty("D", video.dPictures());
      json.add("pictures", pictures);
      JsonArray later = array(json, "laterFormats");
      video.formats().stream()
          .skip(1)
          .forEach(format -> later.add(addFormat(new JsonObject(), format)));
    }
    AudioHeader audio = info.audio();
    if (audio != null) {
      json.addProperty("layer", audio.layer());
      json.addProperty("sampleRate", audio.sampleRate());
      json.addProperty("channels", audio.channels());
      json.addProperty("mode", TrackReport.mode(audio));
    }
    return json;
  }

  private static JsonObject addFormat(JsonObject json, VideoFormat format) {
    json.addProperty("width", format.width());
    json.addProperty("height", format.height());
    json.addProperty("pictureRate", format.pictureRate());
    json.addProperty("pixelAspectRatio", format.pixelAspectRatio());
    json.addProperty("declaredBitRate", format.bitRate());
    json.addProperty("constrainedParameters", format.constrained());
    return json;
  }

  private static double seconds(long us) {
    return (double) us / 1e6;
  }

  private static JsonArray array(JsonObject parent, String key) {
    JsonArray array = new JsonArray();
    parent.add(key, array);
    return array;
  }

  /** Gson leaves DEL and the C1 controls as they are, and a terminal would act on them. */
  private static String text(JsonObject json) {
    String text =
        new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .serializeNulls()
            .create()
            .toJson(json);
    return Pattern.compile("[\\x7F-\\x9F]")
            .matcher(text)
            .replaceAll(c -> String.format("\\\\u%04x", (int) c.group().charAt(0)))
        + "\n";
  }
}
