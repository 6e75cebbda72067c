import { add, clockText, ICONS } from "./look.js";
import type { Cl450Video } from "./video.js";

const IDLE_MS = 2500;
const STEP_SECONDS = 5;
const SVG = "http://www.w3.org/2000/svg";
const EVENTS = [
  "play",
  "pause",
  "timeupdate",
  "seeking",
  "durationchange",
  "volumechange",
  "emptied",
  "error",
  "fullscreenchange",
];

function label(button: HTMLButtonElement, name: keyof typeof ICONS): void {
  if (button.ariaLabel === name) return;
  button.ariaLabel = button.title = name;
  const icon = document.createElementNS(SVG, "svg");
  icon.setAttribute("viewBox", "0 0 24 24");
  icon.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", ICONS[name]);
  button.replaceChildren(icon);
}

/** The bar of controls, and the keys and clicks that go with it. It uses only the element's public side. */
export class Controls {
  readonly #bar: HTMLElement;
  readonly #seek: HTMLInputElement;
  readonly #play: HTMLButtonElement;
  readonly #time: HTMLElement;
  readonly #mute: HTMLButtonElement;
  readonly #volume: HTMLInputElement;
  readonly #fullScreen: HTMLButtonElement;
  #idle: ReturnType<typeof setTimeout> | undefined;
  #dragging = false;

  constructor(
    private readonly video: Cl450Video,
    root: ShadowRoot,
    picture: HTMLElement,
  ) {
    const bar = (this.#bar = add(root, "div", {
      className: "bar",
      role: "group",
      ariaLabel: "Video controls",
    }));
    const slider = { type: "range", min: "0", step: "any" };
    this.#seek = add(bar, "input", { ...slider, className: "seek", ariaLabel: "Seek" });
    this.#play = add(bar, "button", { onclick: () => this.#toggle() });
    this.#time = add(bar, "span", { className: "time" });
    this.#mute = add(bar, "button", { onclick: () => (video.muted = !video.muted) });
    this.#volume = add(bar, "input", {
      ...slider,
      max: "1",
      step: "0.05",
      className: "volume",
      ariaLabel: "Volume",
    });
    this.#fullScreen = add(bar, "button", {
      onclick: () => this.#toggleFullScreen(),
      hidden: !document.fullscreenEnabled,
    });
    this.#seek.oninput = () => (video.currentTime = this.#seek.valueAsNumber);
    this.#seek.onpointerdown = () => (this.#dragging = true);
    this.#seek.onpointerup =
      this.#seek.onpointercancel =
      this.#seek.onchange =
        () => (this.#dragging = false);
    this.#volume.oninput = () => Object.assign(video, { volume: this.#volume.valueAsNumber, muted: false });

    // A touch first brings hidden controls back.
    picture.onpointerup = (event) => {
      const waking = event.pointerType === "touch" && bar.classList.contains("idle");
      if (video.controls && event.button === 0 && !waking) this.#toggle();
      this.#wake();
    };
    picture.ondblclick = () => video.controls && this.#toggleFullScreen();
    video.addEventListener("pointermove", (event) => event.pointerType !== "touch" && this.#wake());
    video.addEventListener("keydown", (event) => this.#press(event));
    for (const event of ["play", "pause"]) video.addEventListener(event, () => this.#wake());
    for (const event of EVENTS) video.addEventListener(event, () => this.update());
  }

  update(): void {
    const { controls, error, paused, muted, volume, currentTime, duration } = this.video;
    const finite = Number.isFinite(duration);
    this.#bar.hidden = !controls || error !== null;
    label(this.#play, paused ? "Play" : "Pause");
    label(this.#mute, muted ? "Unmute" : "Mute");
    label(this.#fullScreen, this.video.matches(":fullscreen") ? "Exit full screen" : "Full screen");
    this.#volume.valueAsNumber = muted ? 0 : volume;
    this.#seek.disabled = this.video.seekable.length === 0;
    this.#seek.max = String(finite ? duration : 1);
    if (!this.#dragging) this.#seek.valueAsNumber = finite ? currentTime : Number(duration === Infinity);
    this.#time.textContent =
      duration === Infinity ? "Live" : `${clockText(currentTime)} / ${clockText(finite ? duration : 0)}`;
    this.#seek.ariaValueText = this.#time.textContent.replace("/", "of");
  }

  #toggle(): void {
    // The element has shown any reason why it cannot play.
    if (this.video.paused) this.video.play().catch(() => undefined);
    else this.video.pause();
  }

  #toggleFullScreen(): void {
    if (!document.fullscreenEnabled) return;
    (this.video.matches(":fullscreen") ? document.exitFullscreen() : this.video.requestFullscreen()).catch(
      reportError,
    );
  }

  #wake(): void {
    clearTimeout(this.#idle);
    this.#bar.classList.remove("idle");
    this.#idle = setTimeout(
      () =>
        this.#bar.classList.toggle(
          "idle",
          !this.video.paused && this.video.videoWidth > 0 && !this.#dragging,
        ),
      IDLE_MS,
    );
  }

  #press(event: KeyboardEvent): void {
    const { video } = this;
    const target = event.composedPath()[0];
    const ownKey =
      target instanceof HTMLButtonElement
        ? event.key === " "
        : target === this.#volume && /^(Arrow|Home|End)/.test(event.key);
    if (!video.controls || ownKey || event.altKey || event.ctrlKey || event.metaKey) return;
    const louder = (by: number) =>
      Object.assign(video, { volume: Math.max(0, Math.min(1, video.volume + by)), muted: false });
    const action = new Map<string, () => unknown>([
      [" ", () => this.#toggle()],
      ["k", () => this.#toggle()],
      ["ArrowLeft", () => (video.currentTime -= STEP_SECONDS)],
      ["ArrowRight", () => (video.currentTime += STEP_SECONDS)],
      ["Home", () => (video.currentTime = 0)],
      ["End", () => Number.isFinite(video.duration) && (video.currentTime = video.duration)],
      [",", () => video.step(-1)],
      [".", () => video.step(1)],
      ["ArrowUp", () => louder(0.1)],
      ["ArrowDown", () => louder(-0.1)],
      ["m", () => (video.muted = !video.muted)],
      ["f", () => this.#toggleFullScreen()],
    ]).get(event.key);
    if (!action) return;
    event.preventDefault();
    action();
    this.#wake();
  }
}
