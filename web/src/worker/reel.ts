import {
  type ByteSource,
  type Choice,
  MpegError,
  MpegReader,
  type Picture,
  type PushDecoder,
  type Sound,
} from "../reader.js";
import { secondsPerByte } from "./estimate.js";
import type { Batch, Frame, Info } from "./messages.js";

const SOUND_SECONDS = 0.1;

/** So that a batch of large pictures takes little memory, and a seek need not wait for long. */
const MAX_FRAMES = 8;

/** Times are rounded to microseconds, and a caller's may be a sum of fractions. */
const SLACK = 1e-4;

export function frameOf(decoder: MpegReader | PushDecoder, picture: Picture): Frame {
  const { width, height, pixelAspect, time, duration } = picture;
  return { width, height, pixelAspect, time, duration, rgba: decoder.toRgba() };
}

/** A film that can seek, decoded a batch at a time. */
export class Reel {
  #epoch = 0;
  #hasVideo = false;
  #hasAudio = false;
  #rate = 0;
  #frames: Frame[] = [];

  // How far each has been decoded; Infinity at its end.
  #videoTime = 0;
  #audioTime = 0;

  /** When the last that was decoded since a seek ends. */
  #end = 0;

  #duration = NaN;
  #endSeen = false;
  #exact = false;
  #damaged = 0;
  #damagedUntil = -1;

  private constructor(
    private readonly source: ByteSource,
    private readonly reader: MpegReader,
    private readonly track: number,
  ) {}

  /** Up to `exactBytes`, the headers are read at once for the duration. */
  static async open(source: ByteSource, choice: Choice, exactBytes: number): Promise<Reel> {
    const reel = new Reel(source, await MpegReader.open(source), choice.track ?? 0);
    reel.reader.choose(choice);
    if (reel.#bytes() > exactBytes) await reel.estimate([0]);
    if (Number.isNaN(reel.#duration)) reel.#measure();
    const chosen = reel.reader.streams().filter((stream) => stream.chosen);
    const audio = chosen.find((stream) => stream.audio)?.audio;
    reel.#hasVideo = chosen.some((stream) => stream.video);
    // This throws the reason if the video is in another codec.
    if (!reel.#hasVideo && choice.video !== null) reel.reader.nextPicture();
    if (!reel.#hasVideo && !audio)
      throw new MpegError(reel.reader.warnings()[0] ?? "there are no pictures and no sound to decode");
    if (audio) reel.reader.startPcm((reel.#rate = audio.rate), 2);
    reel.#hasAudio = Boolean(audio);
    return reel;
  }

  async estimate(fractions: number[]): Promise<void> {
    const duration =
      this.#exact || this.#endSeen ? NaN : this.#bytes() * (await secondsPerByte(this.source, fractions));
    if (duration > 0) this.#duration = duration;
    else if (!this.#exact && fractions[0] === 0) await this.estimate([0.5]);
  }

  info(): Info {
    const damage = this.#damaged
      ? [`${this.#damaged} of the pictures played so far had damage, which was concealed`]
      : [];
    return {
      description: this.reader.description(),
      tracks: this.reader.tracks(),
      streams: this.reader.streams(),
      duration: this.#duration,
      exact: this.#exact,
      summaries: this.#exact ? this.reader.summaries() : [],
      chapters: this.#exact ? this.reader.chapters() : [],
      warnings: [...this.reader.warnings(), ...damage],
    };
  }

  /** The first frame of the next batch is the one that is up at that time. */
  seek(time: number, epoch: number): void {
    this.#epoch = epoch;
    this.#end = 0;
    this.#frames = [];
    this.#videoTime = this.#hasVideo ? 0 : Infinity;
    this.#audioTime = this.#hasAudio ? 0 : Infinity;
    this.reader.seek(this.reader.seekQuickly(time + SLACK));
    while (this.#videoTime <= time + SLACK) {
      const frame = this.#nextFrame();
      if (frame) this.#frames = frame.time <= time + SLACK ? [frame] : [...this.#frames, frame];
    }
    while (this.#audioTime + SOUND_SECONDS <= time) this.#nextSound();
  }

  decode(until: number): Batch {
    const [frames, sounds] = [this.#frames, [] as Sound[]];
    this.#frames = [];
    while (this.#videoTime < until && frames.length < MAX_FRAMES) {
      const frame = this.#nextFrame();
      if (frame) frames.push(frame);
    }
    while (this.#audioTime < Math.min(until, this.#videoTime)) {
      const sound = this.#nextSound();
      if (sound.samples.length > 0) sounds.push(sound);
    }
    const reached = Math.min(this.#videoTime, this.#audioTime);
    const ended = reached === Infinity;
    this.#endSeen ||= ended;
    // Measuring could fetch the whole film again, unless a seek past its end has just read it all.
    if (ended && this.#end === 0) this.#measure();
    else if (ended && !this.#exact) this.#duration = this.#end;
    else if (!this.#exact && !this.#endSeen) this.#duration = Math.max(this.#duration, reached + 1);
    return {
      kind: "batch",
      epoch: this.#epoch,
      frames,
      sounds,
      ended,
      reached: ended ? this.#duration : reached,
    };
  }

  #nextFrame(): Frame | null {
    const picture = this.reader.nextPicture();
    this.#videoTime = picture?.time ?? Infinity;
    if (!picture) return null;
    if (picture.damage && picture.time > this.#damagedUntil)
      [this.#damaged, this.#damagedUntil] = [this.#damaged + 1, picture.time];
    this.#end = Math.max(this.#end, picture.time + picture.duration);
    return frameOf(this.reader, picture);
  }

  #nextSound(): Sound {
    const wanted = Math.round(SOUND_SECONDS * this.#rate);
    const sound = this.reader.readPcm(wanted);
    this.#audioTime = sound.samples.length < 2 * wanted ? Infinity : sound.time + SOUND_SECONDS;
    if (sound.samples.length > 0)
      this.#end = Math.max(this.#end, sound.time + sound.samples.length / 2 / this.#rate);
    return sound;
  }

  #measure(): void {
    this.#duration = this.reader.duration();
    this.#exact = true;
  }

  #bytes(): number {
    return this.reader.tracks()[this.track]?.bytes ?? 0;
  }
}
