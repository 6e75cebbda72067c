import type { Choice } from "../types.js";
import type { Batch, Frame, Info } from "../worker/messages.js";
import { Clock } from "./clock.js";
import { type Source, Supply } from "./supply.js";

/** Seconds that are decoded ahead, and that must be there before playing starts or goes on. */
const AHEAD = 0.6;
const ENOUGH = 0.1;

/** A live feed that is further behind than this is skipped forward. */
const MAX_DELAY = 0.5;

/** A picture that is drawn now reaches the screen about this much later. */
const DISPLAY_DELAY = 0.015;

const TIMEUPDATE_MS = 200;

export interface Audience {
  show(frame: Frame): void;
  /** One of the events of `<video>`, or `info`. */
  announce(event: string): void;
  finish(): void;
  failure(message: string, network: boolean): void;
}

/** Shows one source's pictures by the clock. */
export class Playback {
  readonly clock = new Clock();
  info: Info | undefined;
  loaded = false;
  seeking = false;
  ended = false;

  /** Everything before this time has been decoded. */
  reached = 0;

  readonly #supply: Supply;
  #frames: Frame[] = [];
  #shown = false;
  #complete = false;
  #playing = false;
  #announced = false;
  #landing = true;
  #updated = 0;

  /** A page that is hidden gets no animation frames, and its sound must go on. So must a paused feed. */
  readonly #timer = setInterval(() => this.#step(), 100);

  #animation = 0;

  constructor(
    source: Source,
    choice: Choice,
    start: number,
    private readonly audience: Audience,
  ) {
    this.#supply = new Supply(source, choice, {
      info: (info) => this.#learn(info),
      batch: (batch) => this.#take(batch),
      failure: (message, network) => audience.failure(message, network),
    });
    this.#land(this.#supply.live ? 0 : start);
  }

  get live(): boolean {
    return this.#supply.live;
  }

  get duration(): number {
    return this.#complete ? this.reached : this.loaded ? (this.info?.duration ?? NaN) : NaN;
  }

  get time(): number {
    return this.#landing ? this.clock.time : Math.min(this.clock.time, this.reached);
  }

  /** Whether there is enough to play on. */
  get ready(): boolean {
    return !this.#landing && (this.#complete || this.reached - this.clock.time >= ENOUGH);
  }

  set playing(playing: boolean) {
    if (playing === this.#playing) return;
    this.#playing = playing;
    this.#announced = false;
    cancelAnimationFrame(this.#animation);
    if (!playing) {
      this.clock.stop();
      return;
    }
    const animate = () => {
      this.#animation = requestAnimationFrame(animate);
      this.#step();
    };
    animate();
  }

  seek(time: number): void {
    if (this.live) return;
    this.seeking = this.loaded;
    if (this.seeking) this.audience.announce("seeking");
    this.#land(Math.max(0, this.info?.exact ? Math.min(time, this.info.duration) : time));
  }

  close(): void {
    this.playing = false;
    clearInterval(this.#timer);
    this.#supply.close();
    this.clock.release();
  }

  #land(time: number): void {
    this.clock.stop();
    this.clock.set(time);
    this.#frames = [];
    this.#landing = true;
    this.#shown = this.#complete = this.ended = false;
    this.#supply.seek(time);
  }

  #learn(info: Info): void {
    const changed = this.loaded && info.duration !== this.info?.duration;
    this.info = info;
    if (changed) this.audience.announce("durationchange");
    if (this.loaded) this.audience.announce("info");
  }

  #take(batch: Batch): void {
    this.#frames.push(...batch.frames);
    batch.sounds.forEach((sound) => this.clock.add(sound));
    this.reached = batch.reached;
    this.#complete = batch.ended;
    if (this.live && batch.ended) this.audience.announce("durationchange");
    if (this.#landing && (!this.live || this.#frames.length > 0 || batch.ended || batch.reached > 1))
      this.#arrive();
    this.#step();
  }

  #arrive(): void {
    this.#landing = false;
    if (this.live) this.clock.set(this.#frames[0]?.time ?? 0, true);
    if (this.clock.time > this.reached) this.clock.set(this.reached, true);
    this.#draw(this.clock.time);
    const events = this.loaded
      ? ["timeupdate", "seeked"]
      : ["durationchange", "loadedmetadata", "info", "loadeddata"];
    this.loaded = true;
    this.seeking = false;
    this.ended = this.#complete && this.clock.time >= this.reached && !this.#playing;
    [...events, "canplay", "canplaythrough"].forEach((event) => this.audience.announce(event));
  }

  #step(): void {
    if (!this.#landing) {
      if (this.#supply.realTime && !this.#complete && this.reached - this.clock.time > MAX_DELAY) {
        this.clock.set(this.reached - 2 * ENOUGH, true);
        if (!this.#playing)
          this.#frames = this.#frames.filter((frame) => frame.time + frame.duration > this.clock.time);
      }
      if (this.#playing) this.#advance();
    }
    const ahead = AHEAD * Math.max(1, this.clock.rate);
    if (this.#landing || this.#supply.realTime || this.reached - this.clock.time < ahead - ENOUGH)
      this.#supply.want(this.clock.time + ahead);
  }

  #advance(): void {
    if (this.clock.time >= this.reached && (this.clock.running || this.#complete)) {
      this.clock.stop();
      this.clock.set(this.reached, true);
      this.#draw(this.reached);
      this.ended = this.#complete;
      this.#announced = false;
      this.audience.announce("timeupdate");
      return this.ended ? this.audience.finish() : this.audience.announce("waiting");
    }
    if (!this.clock.running && this.ready) this.clock.start();
    if (!this.clock.running) return;
    if (!this.#announced) this.audience.announce("playing");
    this.#announced = true;
    this.#draw(this.clock.time + DISPLAY_DELAY);
    if (performance.now() - this.#updated > TIMEUPDATE_MS) {
      this.#updated = performance.now();
      this.audience.announce("timeupdate");
    }
  }

  /** After a seek, the first frame is the one to show even if it is yet to come. */
  #draw(time: number): void {
    let frame = this.#shown ? undefined : this.#frames.shift();
    while (this.#frames[0] && this.#frames[0].time <= time) frame = this.#frames.shift();
    if (frame) this.audience.show(frame);
    this.#shown ||= frame !== undefined;
  }
}
