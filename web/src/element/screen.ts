import type { Frame } from "../worker/messages.js";
import { add, STYLE } from "./look.js";

/** The size that `<video>` has without a picture. */
const BLANK = { width: 300, height: 150 };

/** What the element shows: a picture in its right shape, or a message. */
export class Screen {
  width = 0;
  height = 0;
  frame: Frame | undefined;
  readonly picture: HTMLElement;

  readonly #canvas: HTMLCanvasElement;
  readonly #message: HTMLElement;
  readonly #size = new CSSStyleSheet();
  #wanted = { width: 0, height: 0 };

  constructor(root: ShadowRoot) {
    const style = new CSSStyleSheet();
    style.replaceSync(STYLE);
    root.adoptedStyleSheets = [style, this.#size];
    this.picture = add(root, "div", { className: "picture" });
    this.#canvas = add(this.picture, "canvas", { role: "img", ariaLabel: "Video" });
    this.#message = add(root, "p", { className: "message", role: "alert" });
    this.clear();
  }

  /** Tells whether its size has changed. */
  show(frame: Frame): boolean {
    if (this.#canvas.width !== frame.width || this.#canvas.height !== frame.height) {
      Object.assign(this.#canvas, { width: frame.width, height: frame.height });
    }
    this.#canvas.getContext("2d")?.putImageData(new ImageData(frame.rgba, frame.width, frame.height), 0, 0);
    this.#canvas.hidden = false;
    this.frame = frame;
    // As browsers do, this stretches one side and shrinks neither.
    const width = Math.round(frame.width * Math.max(1, frame.pixelAspect));
    const height = Math.round(frame.height / Math.min(1, frame.pixelAspect));
    if (width === this.width && height === this.height) return false;
    [this.width, this.height] = [width, height];
    this.#layOut();
    return true;
  }

  clear(message = ""): void {
    this.#canvas.hidden = true;
    this.#message.textContent = message;
    this.#message.hidden = !message;
    this.frame = undefined;
    this.width = this.height = 0;
    this.#layOut();
  }

  /** Takes the element's attributes; 0 for one that it lacks. */
  resize(width: number, height: number): void {
    this.#wanted = { width, height };
    this.#layOut();
  }

  /** The picture in its right shape, or null. */
  async toPng(): Promise<Blob | null> {
    if (!this.frame) return null;
    const copy = new OffscreenCanvas(this.width, this.height);
    copy.getContext("2d")?.drawImage(this.#canvas, 0, 0, this.width, this.height);
    return copy.convertToBlob();
  }

  /** A page's own width or height overrides these, and the other then follows the shape. */
  #layOut(): void {
    const own = this.width ? this : BLANK;
    const { width, height } = this.#wanted;
    const shape = own.width / own.height;
    const box = width && height ? width / height : shape;
    this.#size.replaceSync(
      `:host { --shape: ${shape}; aspect-ratio: ${box}; contain: size; contain-intrinsic-width: ${width || height * shape || own.width}px; }`,
    );
  }
}
