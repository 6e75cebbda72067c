import type { Sound } from "../types.js";

/** Time enough for the first sound to reach the audio thread. */
const LEAD = 0.04;

/** Stamps waver by up to this, which is not worth a click. */
const JITTER = 0.02;

function end(sound: Sound): number {
  return sound.time + sound.samples.length / sound.channels / sound.rate;
}

/** Plays the sound, and tells the time of what is heard. Without sound it goes by the system's clock. */
export class Clock {
  #context: AudioContext | undefined;
  #gain: GainNode | undefined;
  #level = 1;
  #speed = 1;
  #sounds: Sound[] = [];
  readonly #nodes = new Set<AudioBufferSourceNode>();

  // While it runs, the film's `#time` is heard at `#origin` of the device's clock, or of the system's.
  #time = 0;
  #origin: number | undefined;
  #onDevice = false;
  #scheduledUntil = -Infinity;

  get running(): boolean {
    return this.#origin !== undefined;
  }

  get time(): number {
    return (
      this.#time + (this.#origin === undefined ? 0 : Math.max(0, this.#now() - this.#origin) * this.#speed)
    );
  }

  set level(level: number) {
    this.#level = level;
    if (this.#gain) this.#gain.gain.value = level;
    if (this.running) this.#wake();
  }

  get rate(): number {
    return this.#speed;
  }

  set rate(speed: number) {
    this.#anew(() => (this.#speed = speed));
  }

  add(sound: Sound): void {
    const now = this.time;
    this.#sounds = [...this.#sounds.filter((earlier) => end(earlier) > now), sound];
    this.#schedule(sound);
    if (this.running) this.#wake();
  }

  start(): void {
    if (this.running) return;
    this.#wake();
    this.#onDevice = this.#context?.state === "running";
    this.#origin = this.#onDevice ? this.#context!.currentTime + LEAD : this.#now();
    this.#scheduledUntil = -Infinity;
    this.#sounds.forEach((sound) => this.#schedule(sound));
  }

  stop(): void {
    this.#time = this.time;
    this.#origin = undefined;
    this.#nodes.forEach((node) => node.stop());
    this.#nodes.clear();
  }

  /** Goes to a time, with the sound that it has or without. */
  set(time: number, keepSound = false): void {
    this.#anew(() => {
      this.#time = time;
      if (!keepSound) this.#sounds = [];
    });
  }

  /** Gives the sound device back, until it next starts. */
  release(): void {
    this.stop();
    if (this.#context) this.#context.onstatechange = null;
    void this.#context?.close();
    this.#context = this.#gain = undefined;
  }

  #anew(change: () => void): void {
    const running = this.running;
    this.stop();
    change();
    if (running) this.start();
  }

  /** A muted film may start before the browser allows sound, so the device is asked for only when it is heard. */
  #wake(): void {
    const first = this.#sounds[0];
    if (!first || this.#level === 0) return;
    if (!this.#context) {
      const context = (this.#context = new AudioContext({ sampleRate: first.rate }));
      this.#gain = new GainNode(context, { gain: this.#level });
      this.#gain.connect(context.destination);
      context.onstatechange = () => this.#anew(() => undefined);
    }
    if (this.#context.state === "suspended") void this.#context.resume();
    if (this.running && !this.#onDevice && this.#context.state === "running") this.#anew(() => undefined);
  }

  #now(): number {
    if (!this.#onDevice || !this.#context) return performance.now() / 1000;
    const { contextTime = 0, performanceTime = 0 } = this.#context.getOutputTimestamp();
    const heard = contextTime + (performance.now() - performanceTime) / 1000;
    // There is no stamp until the device has played something.
    return Math.min(
      this.#context.currentTime,
      performanceTime > 0 ? heard : this.#context.currentTime - this.#context.baseLatency,
    );
  }

  #schedule(sound: Sound): void {
    const context = this.#context;
    if (!context || !this.#onDevice || this.#origin === undefined) return;
    const length = sound.samples.length / sound.channels;
    const due = this.#origin + (sound.time - this.#time) / this.#speed;
    const start =
      Math.abs(due - this.#scheduledUntil) < JITTER
        ? this.#scheduledUntil
        : Math.round(due * context.sampleRate) / context.sampleRate;
    this.#scheduledUntil = start + length / sound.rate / this.#speed;
    const from = Math.max(start, this.#origin, context.currentTime);
    if (from >= this.#scheduledUntil) return;
    const buffer = new AudioBuffer({ length, numberOfChannels: sound.channels, sampleRate: sound.rate });
    for (let channel = 0; channel < sound.channels; channel++) {
      const samples = buffer.getChannelData(channel);
      for (let i = 0; i < length; i++) samples[i] = sound.samples[i * sound.channels + channel]! / 32768;
    }
    const node = new AudioBufferSourceNode(context, { buffer, playbackRate: this.#speed });
    node.connect(this.#gain!);
    node.onended = () => this.#nodes.delete(node);
    node.start(from, (from - start) * this.#speed);
    this.#nodes.add(node);
  }
}
