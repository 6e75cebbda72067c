/** The element's style. It is adopted, not inline, so that a page's content security policy may forbid that. */
export const STYLE = `
:host { display: inline-block; position: relative; overflow: hidden; background: #000; color: #fff; vertical-align: bottom;
  font: 13px/1.4 system-ui, sans-serif; max-width: 100%; }
:host([hidden]), [hidden] { display: none !important; }
canvas { position: absolute; inset: 0; width: 100%; height: 100%; }
.picture { position: absolute; inset: 0; container-type: size; }
.picture canvas { margin: auto; width: min(100cqw, 100cqh * var(--shape)); height: min(100cqh, 100cqw / var(--shape)); }
.message { position: absolute; inset: 0; margin: 0; padding: 1em; display: grid; place-content: center; overflow: auto;
  text-align: center; overflow-wrap: anywhere; background: #141519; font-size: 14px; }
.bar { position: absolute; inset: auto 0 0; padding: 18px 6px 2px; display: flex; flex-wrap: wrap; align-items: center;
  background: linear-gradient(transparent, #000c 60%); transition: opacity 0.25s; container-type: inline-size; }
.bar.idle:not(:has(:focus-visible)) { opacity: 0; pointer-events: none; }
button { all: unset; width: 40px; height: 36px; display: grid; place-items: center; border-radius: 6px; cursor: pointer; }
button:hover { background: #fff3; }
button:disabled, input:disabled { opacity: 0.4; cursor: default; }
:focus-visible { outline: 2px solid #4c9aff; outline-offset: -2px; }
button svg { width: 22px; height: 22px; fill: currentColor; }
input { accent-color: #4c9aff; height: 20px; margin: 0 6px; cursor: pointer; min-width: 0; }
.seek { flex: 1 0 calc(100% - 12px); }
.volume { width: 72px; }
.time { flex: 1; padding: 0 6px; white-space: nowrap; font-variant-numeric: tabular-nums; }
@container (max-width: 300px) { .volume { display: none; } }
@media (pointer: coarse) { button { width: 44px; height: 44px; } .seek { height: 28px; } .volume { display: none; } }
@media (prefers-reduced-motion) { .bar { transition: none; } }
`;

const SPEAKER = "M3 9v6h4l5 5V4L7 9z";

/** Paths in a square of 24. */
export const ICONS = {
  Play: "M7 4v16l13-8z",
  Pause: "M6 4h4v16H6zM14 4h4v16h-4z",
  Mute: `${SPEAKER}M14 8a4.5 4.5 0 0 1 0 8zM14 3.5v2a6.7 6.7 0 0 1 0 13v2a8.7 8.7 0 0 0 0-17z`,
  Unmute: `${SPEAKER}M15.4 8 14 9.4l2.6 2.6-2.6 2.6 1.4 1.4 2.6-2.6 2.6 2.6 1.4-1.4-2.6-2.6L22 9.4 20.6 8 18 10.6z`,
  "Full screen": "M4 4h6v2H6v4H4zM14 4h6v6h-2V6h-4zM4 14h2v4h4v2H4zM18 14h2v6h-6v-2h4z",
  "Exit full screen": "M8 4h2v6H4V8h4zM14 4h2v4h4v2h-6zM4 14h6v6H8v-4H4zM14 14h6v2h-4v4h-2z",
};

/** Makes an element, and adds it to a parent. */
export function add<K extends keyof HTMLElementTagNameMap>(
  parent: ParentNode,
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
): HTMLElementTagNameMap[K] {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

/** Such as 1:05 or 1:02:03. */
export function clockText(seconds: number): string {
  const whole = Math.floor(seconds);
  const two = (number: number) => String(number % 60).padStart(2, "0");
  const minutes = Math.floor(whole / 60);
  return `${minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${two(minutes)}`}:${two(whole)}`;
}
