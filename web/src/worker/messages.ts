import type { Choice, Sound, Stream, Summary, Track } from "../types.js";

/** What a film is, as far as it has been read. */
export interface Info {
  description: string;
  tracks: Track[];
  streams: Stream[];
  /** In seconds; `Infinity` for a live feed. */
  duration: number;
  /** False while the duration of a large file is an estimate, and its summaries and chapters are unknown. */
  exact: boolean;
  summaries: Summary[];
  chapters: number[];
  warnings: string[];
}

export interface Frame {
  rgba: Uint8ClampedArray<ArrayBuffer>;
  width: number;
  height: number;
  pixelAspect: number;
  time: number;
  duration: number;
}

/** To the worker. Each seek begins an epoch, and what belongs to an earlier one is dropped. */
export type Order =
  | { kind: "open" | "measure"; source: string | Blob; choice: Choice }
  | { kind: "openLive"; choice: Choice }
  | { kind: "seek"; time: number; epoch: number }
  | { kind: "decode"; until: number }
  | { kind: "push"; bytes: Uint8Array | null };

/** What has been decoded for one order. Everything before `reached` has now been sent. */
export interface Batch {
  kind: "batch";
  epoch: number;
  frames: Frame[];
  sounds: Sound[];
  reached: number;
  ended: boolean;
}

/** From the worker. A URL that turns out to be a live feed comes back as `live`. */
export type Report =
  | Batch
  | { kind: "info"; info: Info }
  | { kind: "live" }
  | { kind: "failure"; message: string; network: boolean };
