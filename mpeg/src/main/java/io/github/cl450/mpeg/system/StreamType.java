package io.github.cl450.mpeg.system;

import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u16;
import static io.github.cl450.mpeg.io.Fields.u8;

import io.github.cl450.mpeg.foreign.ForeignVideo;
import org.jspecify.annotations.Nullable;

/** The codecs that a multiplex can announce. */
enum StreamType {
  MPEG_VIDEO(StreamKind.VIDEO, null),
  MPEG_AUDIO(StreamKind.AUDIO, null),
  PRIVATE(StreamKind.PRIVATE, null),
  MPEG4_VIDEO(StreamKind.OTHER_VIDEO, ForeignVideo.MPEG_4),
  H264(StreamKind.OTHER_VIDEO, ForeignVideo.H_264),
  H265(StreamKind.OTHER_VIDEO, ForeignVideo.H_265),
  H266(StreamKind.OTHER_VIDEO, "H.266"),
  VC1(StreamKind.OTHER_VIDEO, "VC-1"),
  AVS(StreamKind.OTHER_VIDEO, "AVS"),
  DIRAC(StreamKind.OTHER_VIDEO, "Dirac"),
  AAC(StreamKind.OTHER_AUDIO, "AAC"),
  AC3(StreamKind.OTHER_AUDIO, "AC-3"),
  EAC3(StreamKind.OTHER_AUDIO, "E-AC-3"),
  DTS(StreamKind.OTHER_AUDIO, "DTS"),
  TRUE_HD(StreamKind.OTHER_AUDIO, "TrueHD"),
  OPUS(StreamKind.OTHER_AUDIO, "Opus"),
  LPCM(StreamKind.OTHER_AUDIO, "LPCM");

  final StreamKind kind;
  final @Nullable String codec;

  StreamType(StreamKind kind, @Nullable String codec) {
    this.kind = kind;
    this.codec = codec;
  }

  /** From a program map's stream_type and descriptors; null where they do not tell. */
  static @Nullable StreamType announced(int streamType, byte[] data, int descriptors, int limit) {
    return switch (streamType) {
      case 0x01, 0x02 -> MPEG_VIDEO;
      case 0x03, 0x04 -> MPEG_AUDIO;
      case 0x0F, 0x11, 0x1C -> AAC;
      case 0x10 -> MPEG4_VIDEO;
      case 0x1B -> H264;
      case 0x24 -> H265;
      case 0x33 -> H266;
      case 0x42 -> AVS;
      case 0x80 -> LPCM;
      case 0x81 -> AC3;
      case 0x82, 0x85, 0x86 -> DTS;
      case 0x83 -> TRUE_HD;
      case 0x84, 0x87 -> EAC3;
      case 0xD1 -> DIRAC;
      case 0xEA -> VC1;
      default -> described(data, descriptors, limit);
    };
  }

  private static @Nullable StreamType described(byte[] data, int from, int limit) {
    for (int at = from; at + 2 <= limit; at += 2 + u8(data, at + 1)) {
      StreamType type =
          switch (u8(data, at)) {
            case 0x05 -> registered(data, at + 2, limit);
            case 0x6A -> AC3;
            case 0x7A -> EAC3;
            case 0x7B -> DTS;
            default -> null;
          };
      if (type != null) {
        return type;
      }
    }
    return null;
  }

  private static @Nullable StreamType registered(byte[] data, int formatIdentifier, int limit) {
    if (hasTag(data, formatIdentifier, limit, "Opus")) {
      return OPUS;
    }
    if (hasTag(data, formatIdentifier, limit, "BSSD")) {
      return LPCM;
    }
    return hasTag(data, formatIdentifier, limit, "DTS") ? DTS : null;
  }

  /** From the stream_id and payload of a stream's first packet, where no map tells. */
  static StreamType guessed(int streamId, byte[] data, int at, int limit) {
    if (streamId >= 0xC0 && streamId <= 0xDF) {
      return MPEG_AUDIO;
    }
    if (streamId >= 0xE0 && streamId <= 0xEF) {
      return startsH264(data, at, limit) ? H264 : MPEG_VIDEO;
    }
    return startsAc3(data, at, limit) ? AC3 : PRIVATE;
  }

  /** From the first byte of a private_stream_1 payload, as DVDs number their substreams. */
  static StreamType substream(byte[] data, int at, int limit) {
    return switch (u8(data, at) & 0xF8) {
      case 0x80 -> AC3;
      case 0x88 -> DTS;
      case 0xA0 -> LPCM;
      default -> startsAc3(data, at, limit) ? AC3 : PRIVATE;
    };
  }

  private static boolean startsAc3(byte[] data, int at, int limit) {
    return at + 2 <= limit && u16(data, at) == 0x0B77;
  }

  /** An access unit delimiter, which is too short for a slice, or a sequence parameter set. */
  private static boolean startsH264(byte[] data, int at, int limit) {
    if (!hasTag(data, at, limit, "\0\0\0\1") || at + 9 > limit) {
      return false;
    }
    int next = u8(data, at + 5);
    return switch (u8(data, at + 4)) {
      case 0x09 -> (next & 0x1F) == 0x10 && u16(data, at + 6) == 0;
      case 0x67 -> next == 66 || next == 77 || next == 100; // profile_idc
      default -> false;
    };
  }
}
