import { Cl450Video } from "./element/video.js";

export { Cl450Video, type VideoError } from "./element/video.js";
export type { Info } from "./worker/messages.js";
export * from "./reader.js";

declare global {
  interface HTMLElementTagNameMap {
    "cl450-video": Cl450Video;
  }
}

if (!customElements.get("cl450-video")) customElements.define("cl450-video", Cl450Video);
