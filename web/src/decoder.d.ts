// What Emscripten makes of libcl450_mpeg and bridge.c. Every argument and result is a number.

type Name =
  | "malloc"
  | "free"
  | "open_source"
  | "choose"
  | "next_picture"
  | "next_audio"
  | "get_track"
  | "get_stream"
  | "get_summary"
  | "duration"
  | "chapter"
  | "pcm_time"
  | "seek"
  | "seek_quickly"
  | `cl450_mpeg_${"open_push" | "push" | "push_end" | "error" | "close" | "to_rgb" | "start_pcm" | "read_pcm" | "description" | "warning"}`;

export type Library = Record<`_${Name}`, (...numbers: number[]) => number> & {
  HEAPU8: Uint8Array<ArrayBuffer>;
};

export default function instantiate(settings: {
  wasmBinary: ArrayBuffer | Uint8Array;
  read(input: number, address: number, size: number): number;
  seek(input: number, position: number): void;
}): Promise<Library>;
