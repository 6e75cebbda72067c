import { Handle } from "./handle.js";
import type {
  AudioBlock,
  ByteSource,
  Choice,
  Picture,
  Sound,
  Stream,
  Summary,
  Timing,
  Track,
  VideoFormat,
} from "./types.js";

export * from "./types.js";

const RGBA_BYTES = 2;
const MAX_PUSH_BYTES = 1 << 20;

function formatOf(next: () => number): VideoFormat {
  return { width: next(), height: next(), rate: next(), pixelAspect: next() };
}

function microseconds(seconds: number): number {
  if (Number.isNaN(seconds)) throw new RangeError("a time must be a number");
  return Math.round(1e6 * Math.max(0, Math.min(seconds, 1e9)));
}

/** Asks with each index in turn, until there is no answer. */
function list<T>(item: (index: number) => T | null): T[] {
  const items: T[] = [];
  for (let next; (next = item(items.length)) !== null;) items.push(next);
  return items;
}

/** What both kinds of reader do. Damage is concealed; any other fault throws an `MpegError`. */
abstract class Decoder {
  #size = { width: 0, height: 0 };

  /** @internal */
  protected constructor(/** @internal */ protected readonly handle: Handle) {}

  /** Starts anew at time 0. A `PushDecoder` takes a choice only before its first bytes. */
  choose(choice: Choice): void {
    const id = (stream?: number | null) => (stream === null ? -1 : (stream ?? 0));
    const channel = ["both", "left", "right"].indexOf(choice.channel ?? "both");
    this.handle.call(
      "_choose",
      choice.track ?? 0,
      id(choice.video),
      id(choice.audio),
      channel,
      choice.keepPadding ? 1 : 0,
    );
  }

  /** The next picture in display order, or null. */
  nextPicture(): Picture | null {
    const address = this.handle.call("_next_picture");
    if (!address) return null;
    const next = this.handle.numbers(address);
    const [y, cb, cr, yStride, chromaStride] = [next(), next(), next(), next(), next()];
    const [time, duration, type, damage] = [next() / 1e6, next() / 1e6, next(), next()];
    const { width, height, rate, pixelAspect } = (this.#size = formatOf(next));
    const chromaBytes = chromaStride * ((height - 1) >> 1) + ((width + 1) >> 1);
    return {
      width,
      height,
      rate,
      pixelAspect,
      yStride,
      chromaStride,
      time,
      duration,
      y: this.handle.bytes(y, yStride * (height - 1) + width),
      cb: this.handle.bytes(cb, chromaBytes),
      cr: this.handle.bytes(cr, chromaBytes),
      type: String.fromCharCode(type) as Picture["type"],
      damage: damage ? this.handle.text(damage) : null,
    };
  }

  /** The latest picture as red, green, blue and 255, which is what `ImageData` takes. */
  toRgba(): Uint8ClampedArray<ArrayBuffer> {
    const pitch = 4 * this.#size.width;
    const size = pitch * this.#size.height;
    const address = this.handle.scratch(Math.max(size, 1));
    this.handle.call("_cl450_mpeg_to_rgb", RGBA_BYTES, address, pitch, size);
    return new Uint8ClampedArray(this.handle.bytes(address, size).slice().buffer);
  }

  /** The next audio frame as it is, or null. */
  nextAudio(): AudioBlock | null {
    const address = this.handle.call("_next_audio");
    if (!address) return null;
    const next = this.handle.numbers(address);
    const [samples, count, channels] = [next(), next(), next()];
    return {
      samples: this.samples(samples, count * channels),
      channels,
      rate: next(),
      time: next() / 1e6,
      concealed: next() !== 0,
    };
  }

  /** A line for each thing that is amiss so far. */
  warnings(): string[] {
    return list((index) => {
      const line = this.handle.call("_cl450_mpeg_warning", index);
      return line ? this.handle.text(line) : null;
    });
  }

  /** Frees its memory, which garbage collection does not. */
  close(): void {
    this.handle.close();
  }

  /** @internal */
  protected samples(address: number, count: number): Int16Array<ArrayBuffer> {
    return new Int16Array(this.handle.bytes(address, 2 * count).slice().buffer);
  }
}

/** Reads a file or a bare disc image. Pictures and sound are independent: take either or both. */
export class MpegReader extends Decoder {
  #pcm = { rate: 0, channels: 1 };

  /** The input is not copied, and is read as it is needed. */
  static async open(input: Uint8Array | ArrayBuffer | ByteSource): Promise<MpegReader> {
    if ("read" in input) return new MpegReader(await Handle.open(input));
    const bytes = "buffer" in input ? input : new Uint8Array(input);
    return MpegReader.open({
      size: bytes.length,
      read(position, into) {
        into.set(bytes.subarray(position, position + into.length));
        return into.length;
      },
    });
  }

  /** What the input is, for people. */
  description(): string {
    return this.handle.text(this.handle.call("_cl450_mpeg_description"));
  }

  /** Only a disc has more than one. */
  tracks(): Track[] {
    return list((index) => {
      const address = this.handle.call("_get_track", index);
      if (!address) return null;
      const next = this.handle.numbers(address);
      return { name: this.handle.text(next()), still: next() !== 0, bytes: next() };
    });
  }

  /** Those that begin in the first three seconds; after `duration()`, all. */
  streams(): Stream[] {
    return list((index) => {
      const address = this.handle.call("_get_stream", index);
      if (!address) return null;
      const next = this.handle.numbers(address);
      const [id, kind, codec] = [
        next(),
        (["video", "audio", "data"] as const)[next()]!,
        this.handle.text(next()),
      ];
      const [decodable, chosen] = [next() !== 0, next() !== 0];
      const audio = { rate: next(), channels: next() };
      return {
        id,
        kind,
        codec,
        chosen,
        video: decodable && kind === "video" ? formatOf(next) : null,
        audio: decodable && kind === "audio" ? audio : null,
      };
    });
  }

  /** In seconds. It reads all the track's headers, once. */
  duration(): number {
    return this.handle.call("_duration") / 1e6;
  }

  /** Sums up each stream. It reads all the track's headers, once. */
  summaries(): Summary[] {
    return list((index) => {
      const address = this.handle.call("_get_summary", index);
      if (!address) return null;
      const next = this.handle.numbers(address);
      const [id, bytes, bitRate, frames] = [next(), next(), next(), next()];
      const pictures = { I: next(), P: next(), B: next(), D: next() };
      return { id, bytes, bitRate, frames, pictures, start: next() / 1e6, end: next() / 1e6 };
    });
  }

  /** The times of a disc's chapters. */
  chapters(): number[] {
    return list((index) => {
      const time = this.handle.call("_chapter", index);
      return time < 0 ? null : time / 1e6;
    });
  }

  /** Goes to the picture nearest to a time. What follows is exactly what reading from the start gives. */
  seek(time: number): void {
    this.handle.call("_seek", microseconds(time));
  }

  /** Goes to the last I-picture at or before a time, and gives its time. */
  seekQuickly(time: number): number {
    return this.handle.call("_seek_quickly", microseconds(time)) / 1e6;
  }

  /** Starts to give the sound at a fixed rate through `readPcm`, in place of `nextAudio`. */
  startPcm(rate: number, channels: 1 | 2, timing: Timing = "timeLine"): void {
    this.handle.call(
      "_cl450_mpeg_start_pcm",
      rate,
      channels,
      ["timeLine", "clock", "endToEnd"].indexOf(timing),
    );
    this.#pcm = { rate, channels };
  }

  /** So many samples of each channel, or fewer at the end. */
  readPcm(count: number): Sound {
    const time = this.handle.call("_pcm_time") / 1e6;
    const address = this.handle.scratch(Math.max(1, 4 * count));
    const given = this.handle.call("_cl450_mpeg_read_pcm", address, count);
    return { ...this.#pcm, time, samples: this.samples(address, given * this.#pcm.channels) };
  }
}

/** Decodes a live stream. After each push, call `nextPicture` and `nextAudio` until both give null. */
export class PushDecoder extends Decoder {
  static async open(): Promise<PushDecoder> {
    return new PushDecoder(await Handle.open());
  }

  push(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at += MAX_PUSH_BYTES) {
      const piece = bytes.subarray(at, at + MAX_PUSH_BYTES);
      const address = this.handle.scratch(piece.length);
      this.handle.bytes(address, piece.length).set(piece);
      this.handle.call("_cl450_mpeg_push", address, piece.length);
    }
  }

  /** Says that no more bytes follow, which lets the last pictures and sound out. */
  end(): void {
    this.handle.call("_cl450_mpeg_push_end");
  }
}
