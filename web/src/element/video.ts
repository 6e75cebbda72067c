import type { Choice } from "../types.js";
import type { Info } from "../worker/messages.js";
import { Controls } from "./controls.js";
import { Playback } from "./playback.js";
import { Screen } from "./screen.js";
import type { Source } from "./supply.js";

/** As `MediaError`: the code is 2 for the network, 3 for a fault in mid-play, and 4 for an input that did not open. */
export interface VideoError {
  readonly code: number;
  readonly message: string;
}

const NETWORK = 2;
const DECODE = 3;
const NOT_SUPPORTED = 4;

/** Asks the browser itself, since its rules for autoplay are its own. */
function maySound(): boolean {
  const probe = new Audio();
  probe.play().catch(() => undefined);
  const allowed = !probe.paused;
  probe.pause();
  return allowed;
}

function ranges(start: number, end: number): TimeRanges {
  return { length: end > start ? 1 : 0, start: () => start, end: () => end };
}

/** `<cl450-video>`: what `<video>` does, for MPEG-1. */
export class Cl450Video extends HTMLElement {
  static readonly observedAttributes = ["src", "controls", "muted", "width", "height"];

  readonly #screen: Screen;
  readonly #controls: Controls;
  #playback: Playback | undefined;
  #object: Exclude<Source, string> | null = null;
  #choice: Choice = {};
  #error: VideoError | null = null;
  #promises: { resolve(): void; reject(reason: unknown): void }[] = [];
  #paused = true;
  #mayAutoplay = true;
  #muted = false;
  #volume = 1;
  #rate = 1;

  /** Where the next playback begins. */
  #start = 0;
  #loadDue = false;
  #begun = false;

  /** Events of an earlier source are dropped. */
  #generation = 0;

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    this.#screen = new Screen(root);
    this.#controls = new Controls(this, root, this.#screen.picture);
    this.#controls.update();
  }

  /** A URL. It also takes what `srcObject` does. */
  get src(): string {
    const src = this.getAttribute("src");
    return src && URL.canParse(src, this.baseURI) ? new URL(src, this.baseURI).href : (src ?? "");
  }

  set src(source: Source) {
    if (source instanceof Blob || source instanceof ReadableStream) {
      this.srcObject = source;
    } else {
      this.#object = null;
      this.setAttribute("src", source);
    }
  }

  /** A `File` or `Blob`, or a `ReadableStream` of a live feed. It goes before `src`. */
  get srcObject(): Exclude<Source, string> | null {
    return this.#object;
  }

  set srcObject(source: Exclude<Source, string> | null) {
    this.#object = source;
    this.#choice = {};
    this.load();
  }

  /** The track, streams and channel. A new source forgets it; within a track, changing it keeps the time. */
  get choice(): Choice {
    return { ...this.#choice };
  }

  set choice(choice: Choice) {
    const time = (choice.track ?? 0) === (this.#choice.track ?? 0) ? this.currentTime : 0;
    this.#choice = { ...choice };
    this.load();
    this.#start = time;
  }

  /** The film's tracks, streams and warnings. The event `info` tells of each change. */
  get info(): Info | null {
    return this.#playback?.info ?? null;
  }

  get controls(): boolean {
    return this.hasAttribute("controls");
  }
  set controls(on: boolean) {
    this.toggleAttribute("controls", Boolean(on));
  }
  get autoplay(): boolean {
    return this.hasAttribute("autoplay");
  }
  set autoplay(on: boolean) {
    this.toggleAttribute("autoplay", Boolean(on));
  }
  get loop(): boolean {
    return this.hasAttribute("loop");
  }
  set loop(on: boolean) {
    this.toggleAttribute("loop", Boolean(on));
  }
  get width(): number {
    return Math.max(0, parseInt(this.getAttribute("width") ?? "") || 0);
  }
  set width(pixels: number) {
    this.setAttribute("width", String(pixels));
  }
  get height(): number {
    return Math.max(0, parseInt(this.getAttribute("height") ?? "") || 0);
  }
  set height(pixels: number) {
    this.setAttribute("height", String(pixels));
  }

  get currentSrc(): string {
    return this.#object ? "" : this.src;
  }
  get paused(): boolean {
    return this.#paused;
  }
  get ended(): boolean {
    return (this.#playback?.ended ?? false) && !this.loop;
  }
  get seeking(): boolean {
    return this.#playback?.seeking ?? false;
  }
  get duration(): number {
    return this.#playback?.duration ?? NaN;
  }
  get error(): VideoError | null {
    return this.#error;
  }
  get videoWidth(): number {
    return this.#screen.width;
  }
  get videoHeight(): number {
    return this.#screen.height;
  }
  get readyState(): number {
    return !this.#playback?.loaded ? 0 : this.seeking ? 1 : this.#playback.ready ? 4 : 2;
  }
  get seekable(): TimeRanges {
    return ranges(0, this.#playback?.live ? 0 : this.duration);
  }
  get buffered(): TimeRanges {
    return ranges(this.currentTime, this.#playback?.reached ?? 0);
  }

  get currentTime(): number {
    return this.#playback?.time ?? this.#start;
  }

  set currentTime(time: number) {
    if (!Number.isFinite(Number(time))) throw new TypeError("currentTime must be a finite number");
    this.#start = Math.max(0, time);
    this.#playback?.seek(Number(time));
  }

  get muted(): boolean {
    return this.#muted;
  }

  set muted(muted: boolean) {
    this.#setLevel(this.#volume, Boolean(muted));
  }

  get volume(): number {
    return this.#volume;
  }

  set volume(volume: number) {
    if (!(volume >= 0 && volume <= 1)) throw new DOMException("volume must be from 0 to 1", "IndexSizeError");
    this.#setLevel(Number(volume), this.#muted);
  }

  /** The sound's pitch changes with it. */
  get playbackRate(): number {
    return this.#rate;
  }

  set playbackRate(rate: number) {
    if (!(rate >= 1 / 16 && rate <= 16))
      throw new DOMException("playbackRate must be from 1/16 to 16", "NotSupportedError");
    if (rate !== this.#rate) this.#announce("ratechange");
    this.#rate = Number(rate);
    if (this.#playback) this.#playback.clock.rate = this.#rate;
  }

  canPlayType(type: string): CanPlayTypeResult {
    return /^(video\/(x-)?(mpeg|mp2t)|audio\/(mpeg|mp[123]))\b/i.test(type) ? "maybe" : "";
  }

  /** Starts anew with the present source. */
  load(): void {
    this.#generation++;
    this.#unload();
    if (this.#begun) {
      this.#begun = false;
      this.#paused = true;
      this.#start = 0;
      this.#settle(new DOMException("another source was loaded", "AbortError"));
      this.#announce("emptied");
    }
    this.#error = null;
    this.#mayAutoplay = true;
    this.#screen.clear();
    this.#loadSoon();
  }

  play(): Promise<void> {
    if (this.#error) return Promise.reject(new DOMException(this.#error.message, "NotSupportedError"));
    if (this.#paused && !this.#isSilent() && !maySound()) {
      return Promise.reject(
        new DOMException("the browser allows sound only after the user has used the page", "NotAllowedError"),
      );
    }
    const started = new Promise<void>((resolve, reject) => this.#promises.push({ resolve, reject }));
    if (this.#playback?.ended) this.#playback.seek(0);
    if (this.#paused) this.#announce("play");
    else if (this.#playback?.clock.running) this.#settle();
    this.#paused = this.#mayAutoplay = false;
    if (this.#playback) this.#playback.playing = true;
    else this.#loadSoon();
    return started;
  }

  pause(): void {
    this.#mayAutoplay = false;
    if (this.#paused) return;
    this.#paused = true;
    if (this.#playback) this.#playback.playing = false;
    this.#announce("timeupdate");
    this.#announce("pause");
    this.#settle(new DOMException("play() was interrupted by pause()", "AbortError"));
  }

  /** Pauses, and goes so many pictures on, or back if negative. */
  step(pictures: number): void {
    this.pause();
    const frame = this.#screen.frame;
    if (frame)
      this.currentTime =
        (this.seeking ? this.currentTime : frame.time + frame.duration / 2) + pictures * frame.duration;
  }

  /** The picture on show, in its right shape; null if there is none. */
  toPng(): Promise<Blob | null> {
    return this.#screen.toPng();
  }

  attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
    if (name === "muted") this.muted = value !== null;
    if (name === "controls") this.#offerControls();
    if (name === "width" || name === "height") this.#screen.resize(this.width, this.height);
    if (name === "src" && value !== null && !this.#object) this.srcObject = null;
  }

  connectedCallback(): void {
    // What a script set before this class was defined hides its accessors.
    for (const [name, value] of Object.entries(this)) {
      if (name in Cl450Video.prototype && Reflect.deleteProperty(this, name)) Reflect.set(this, name, value);
    }
    this.#loadSoon();
  }

  /** One that is only moved plays on. One that comes back later is loaded again, at its time. */
  disconnectedCallback(): void {
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.pause();
      this.#start = this.currentTime;
      this.#unload();
    });
  }

  #offerControls(): void {
    if (this.controls && !this.hasAttribute("tabindex")) this.tabIndex = 0;
    this.#controls.update();
  }

  #isSilent(): boolean {
    return this.#muted || this.#volume === 0;
  }

  #setLevel(volume: number, muted: boolean): void {
    if (volume === this.#volume && muted === this.#muted) return;
    const wasSilent = this.#isSilent();
    [this.#volume, this.#muted] = [volume, muted];
    this.#announce("volumechange");
    if (!this.#paused && wasSilent && !this.#isSilent() && !maySound()) this.pause();
    if (this.#playback) this.#playback.clock.level = muted ? 0 : volume;
  }

  /** After the script that is running, which may set more. */
  #loadSoon(): void {
    if (this.#loadDue) return;
    this.#loadDue = true;
    queueMicrotask(() => {
      this.#loadDue = false;
      const source = this.#object ?? this.src;
      if (!source || this.#playback || this.#error) return;
      this.#begun = true;
      this.#announce("loadstart");
      this.#playback = new Playback(source, this.#choice, this.#start, {
        show: (frame) => this.#screen.show(frame) && this.#announce("resize"),
        announce: (event) => this.#announce(event),
        finish: () => this.#finish(),
        failure: (message, network) => this.#fail(message, network),
      });
      Object.assign(this.#playback.clock, { level: this.#muted ? 0 : this.#volume, rate: this.#rate });
      this.#playback.playing = !this.#paused;
    });
  }

  #unload(): void {
    this.#playback?.close();
    this.#playback = undefined;
  }

  #finish(): void {
    if (this.loop && !this.#playback?.live) return this.#playback?.seek(0);
    this.#settle();
    this.pause();
    this.#announce("ended");
  }

  #fail(message: string, network: boolean): void {
    this.#error = { code: !this.#playback?.loaded ? NOT_SUPPORTED : network ? NETWORK : DECODE, message };
    this.#settle(new DOMException(message, "NotSupportedError"));
    this.#start = this.currentTime;
    this.#paused = true;
    this.#unload();
    this.#screen.clear(message);
    this.#announce("error");
  }

  /** Ends the wait of each call of `play`. */
  #settle(failure?: DOMException): void {
    for (const promise of this.#promises.splice(0)) {
      if (failure) promise.reject(failure);
      else promise.resolve();
    }
  }

  /** Listeners run later, as those of `<video>` do, so none finds a change half made. */
  #announce(event: string): void {
    const generation = this.#generation;
    queueMicrotask(() => {
      if (generation !== this.#generation) return;
      this.dispatchEvent(new Event(event));
      if (event === "playing") this.#settle();
      // Where the browser forbids it, the film waits with its first picture.
      if (event === "canplay" && this.autoplay && this.#mayAutoplay) this.play().catch(() => undefined);
    });
  }
}
