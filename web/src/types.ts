/** The input is not MPEG-1, or a call was wrong. The message is the library's. */
export class MpegError extends Error {
  override name = "MpegError";
}

/** Bytes that are read by position, such as a file's. */
export interface ByteSource {
  readonly size: number;
  /** Fills the start of `into`, and gives the number of bytes: at least one, unless the input has ended. */
  read(position: number, into: Uint8Array): number;
}

export interface VideoFormat {
  width: number;
  height: number;
  /** Pictures a second. */
  rate: number;
  /** A pixel's width over its height. */
  pixelAspect: number;
}

/**
 * YCbCr 4:2:0 in the studio range of BT.601; `cb` and `cr` have half the size, rounded up. The planes
 * are the decoder's own memory: use or copy them before you next call any reader. Times are seconds.
 */
export interface Picture extends VideoFormat {
  y: Uint8Array;
  cb: Uint8Array;
  cr: Uint8Array;
  yStride: number;
  chromaStride: number;
  time: number;
  duration: number;
  type: "I" | "P" | "B" | "D";
  /** Why a part of it had to be filled in. */
  damage: string | null;
}

/** Sound, which is the caller's to keep. */
export interface Sound {
  /** Interleaved, left first. */
  samples: Int16Array<ArrayBuffer>;
  channels: number;
  rate: number;
  time: number;
}

/** One audio frame. */
export interface AudioBlock extends Sound {
  /** The frame was damaged, and this is a fade to silence. */
  concealed: boolean;
}

export interface Track {
  /** On a disc, such as "AVSEQ01"; else empty. */
  name: string;
  still: boolean;
  bytes: number;
}

export interface Stream {
  /** Such as 0xE0 or 0xC0; in a transport stream, the PID. */
  id: number;
  kind: "video" | "audio" | "data";
  codec: string;
  chosen: boolean;
  /** Each is null unless the stream is of that kind, and can be decoded. */
  video: VideoFormat | null;
  audio: { rate: number; channels: number } | null;
}

/** What the headers of a whole stream say. */
export interface Summary {
  id: number;
  bytes: number;
  bitRate: number;
  /** The pictures or audio frames that decoding gives. */
  frames: number;
  pictures: Record<Picture["type"], number>;
  start: number;
  end: number;
}

/** What is to be decoded. A stream that is left out is the first that can be, and one of null is none. */
export interface Choice {
  /** An index into the tracks. */
  track?: number;
  video?: number | null;
  audio?: number | null;
  /** One channel alone is given as mono, for karaoke and two-language discs. */
  channel?: "both" | "left" | "right";
  /** Keeps the encoder's delay and padding of an MP3 file. */
  keepPadding?: boolean;
}

/** What is done where time stamps leave a gap in the sound: see `cl450_mpeg_timing` in the C header. */
export type Timing = "timeLine" | "clock" | "endToEnd";
