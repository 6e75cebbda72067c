package io.github.cl450.app.io;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.Omission;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSelection;
import io.github.cl450.mpeg.system.StreamKind;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What to do about something that the library refuses or leaves out. */
public final class Advice {
  /** FFmpeg's default for this extension is MPEG-1, with Layer II sound. */
  private static final String CONVERT = "convert it with: ffmpeg -i FILE -q:v 2 out.mpg";

  private static final String CONVERT_SOUND =
      "convert it with: ffmpeg -i FILE -c:v copy -c:a mp2 out.mpg";

  private static final String IF_KNOWN = "if it is in a codec that FFmpeg knows, ";

  private Advice() {}

  /** The refusal, and any command that helps. */
  static String explain(MpegException refusal) {
    return refusal.getMessage()
        + switch (refusal.kind()) {
          case OTHER_CONTAINER ->
              "; if it holds MPEG-1, copy that out with: ffmpeg -i FILE -c:v copy out.mpg; else "
                  + CONVERT;
          case OTHER_CODEC -> "; " + CONVERT;
          case UNSUPPORTED_CHD -> "; convert it with: chdman copy -i FILE -o new.chd -c cdlz";
          case NEEDS_PARENT_CHD ->
              "; join them with: chdman copy -i FILE -ip parent.chd -o whole.chd";
          default -> "";
        };
  }

  /** The omission, and the command or the option that helps. */
  public static String explain(Omission omission, StreamSelection selection) {
    boolean video = omission.kind() == StreamKind.VIDEO;
    String option = video ? "--video" : "--audio";
    String convert = video ? CONVERT : CONVERT_SOUND;
    String what = omission.description();
    return switch (omission.reason()) {
      case ABSENT, NO_SUCH_STREAM -> what + list(selection);
      case OTHER_CODEC -> what + "; " + convert;
      case UNDECODABLE -> what + "; " + IF_KNOWN + convert;
      case OTHER_PROGRAMME -> what + ", and " + option + " picks another's" + list(selection);
      case SUCCESSOR ->
          "from " + Words.time(omission.fromUs()) + " on, " + what + ", which " + option + " picks";
    };
  }

  /** What to do about a stream of pictures or sound that cannot be decoded; else null. */
  public static @Nullable String remedy(StreamInfo stream) {
    return stream.isDecodable()
        ? null
        : switch (stream.kind()) {
          case OTHER_VIDEO -> CONVERT;
          case OTHER_AUDIO -> CONVERT_SOUND;
          case VIDEO -> IF_KNOWN + CONVERT;
          case AUDIO -> IF_KNOWN + CONVERT_SOUND;
          case PRIVATE -> null;
        };
  }

  /** Explains why a selection has no stream of a kind, which must be so. */
  public static String whyNo(StreamKind kind, StreamSelection selection) {
    return explain(Objects.requireNonNull(selection.whyNo(kind)), selection);
  }

  private static String list(StreamSelection selection) {
    StringJoiner list = new StringJoiner(", ", "; it has ", "").setEmptyValue("");
    for (StreamInfo stream : selection.streams()) {
      list.add(stream.label() + " (" + stream.codec() + ")");
    }
    return list.toString();
  }
}
