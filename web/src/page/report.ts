import { clockText } from "../element/look.js";
import type { Stream, Summary } from "../types.js";
import type { Info } from "../worker/messages.js";

/** Encoders start their sound some milliseconds off, which nobody can tell. */
const LEAST_LATE_START = 0.04;

export function streamLabel(stream: Stream): string {
  return `${stream.kind[0]!.toUpperCase()}${stream.kind.slice(1)} 0x${stream.id.toString(16).toUpperCase()}`;
}

function describe({ codec, video, audio }: Stream): string {
  const decimal = (number: number) => Number(number.toFixed(3));
  if (video)
    return `${codec}, ${video.width}×${video.height}, ${decimal(video.rate)}\u00a0Hz, pixel aspect ${decimal(video.pixelAspect)}`;
  if (audio) return `${codec}, ${audio.rate}\u00a0Hz, ${audio.channels === 1 ? "mono" : "two channels"}`;
  return `${codec}, not decoded`;
}

function sumUp(summary: Summary | undefined): string {
  if (!summary?.frames) return "";
  const types = Object.entries(summary.pictures)
    .filter(([, count]) => count > 0)
    .map(([type, count]) => `${type}\u00a0${count}`);
  const pictures =
    types.length > 0
      ? `; ${summary.frames} picture${summary.frames === 1 ? "" : "s"} (${types.join(", ")})`
      : "";
  const late = summary.start >= LEAST_LATE_START ? `; starts late, at ${summary.start.toFixed(2)} s` : "";
  return `, ${Math.round(summary.bitRate / 1000)}\u00a0kbit/s${pictures}${late}`;
}

/** The rows that describe one track of a film. */
export function report(info: Info, track: number): [string, string][] {
  const bytes = info.tracks[track]?.bytes ?? 0;
  const exactly = clockText(info.duration) + (info.duration % 1).toFixed(3).slice(1);
  return [
    ["Format", info.description],
    ["Duration", info.exact ? exactly : `about ${clockText(info.duration)}`],
    [
      "Size",
      `${bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`}, ${Math.round((8 * bytes) / info.duration / 1000)} kbit/s`,
    ],
    ...info.streams.map((stream): [string, string] => [
      streamLabel(stream),
      describe(stream) + sumUp(info.summaries.find(({ id }) => id === stream.id)),
    ]),
  ];
}
