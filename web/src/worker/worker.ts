// Decodes one film for an element, away from the page's thread.
import { Live } from "./live.js";
import type { Batch, Order, Report } from "./messages.js";
import { Reel } from "./reel.js";
import { NetworkError, openSource } from "./sources.js";

/** How large a film is read through before it starts, for its exact duration. */
const EXACT_BYTES = { local: 32 << 20, remote: 6 << 20 };

/** The time between two looks for new warnings. */
const INFO_MS = 1000;

let film: Reel | Live | undefined;
let estimated = false;
let latestEpoch = 0;
let told = { info: "", at: 0 };

function report(message: Report, transfer: Transferable[] = []): void {
  postMessage(message, { transfer });
}

function tell(): void {
  const info = film!.info();
  if (JSON.stringify(info) !== told.info) report({ kind: "info", info });
  told = { info: JSON.stringify(info), at: performance.now() };
}

function send(batch: Batch): void {
  if (batch.ended || performance.now() - told.at > INFO_MS) tell();
  report(batch, [
    ...batch.frames.map((frame) => frame.rgba.buffer),
    ...batch.sounds.map((sound) => sound.samples.buffer),
  ]);
}

async function obey(order: Order): Promise<void> {
  if (order.kind === "open" || order.kind === "measure") {
    const source = await openSource(order.source);
    if (!source) return report({ kind: "live" });
    const remote = typeof order.source === "string";
    film = await Reel.open(
      source,
      order.choice,
      order.kind === "measure" ? Infinity : EXACT_BYTES[remote ? "remote" : "local"],
    );
    estimated = remote;
    tell();
  } else if (order.kind === "openLive") {
    film = await Live.open(order.choice);
    tell();
  } else if (order.kind === "push" && film instanceof Live) {
    send(film.push(order.bytes));
  } else if (order.kind === "seek" && film instanceof Reel && order.epoch === latestEpoch) {
    film.seek(order.time, order.epoch);
    send(film.decode(order.time + 0.2));
  } else if (order.kind === "decode" && film instanceof Reel) {
    send(film.decode(order.until));
    // Reading all of a remote film would cost its whole download, so the estimate is only bettered.
    if (estimated) {
      estimated = false;
      await film.estimate([0.1, 0.35, 0.6, 0.85]);
      tell();
    }
  }
}

let queue = Promise.resolve();
onmessage = ({ data: order }: MessageEvent<Order>) => {
  if (order.kind === "seek") latestEpoch = order.epoch;
  // The pause lets later seeks arrive, so that only the last of a drag is carried out.
  queue = queue
    .then(() => (order.kind === "seek" ? new Promise((resolve) => setTimeout(resolve)) : undefined))
    .then(() => obey(order))
    .catch((failure: unknown) => {
      film = undefined;
      const message = failure instanceof Error ? failure.message : String(failure);
      report({ kind: "failure", message, network: failure instanceof NetworkError });
    });
};
