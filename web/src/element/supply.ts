import type { Choice } from "../types.js";
import type { Batch, Info, Order, Report } from "../worker/messages.js";
import { request } from "../worker/sources.js";
import { Feed } from "./feed.js";

/** A URL, a file, or a live feed. */
export type Source = string | Blob | ReadableStream<Uint8Array | ArrayBuffer>;

export interface Customer {
  info(info: Info): void;
  batch(batch: Batch): void;
  failure(message: string, network: boolean): void;
}

/** The workers that decode one source, with one order under way at a time. */
export class Supply {
  readonly #workers = new Set<Worker>();
  readonly #worker: Worker;
  #feed: Feed | undefined;
  #measured: Info | undefined;
  #measuring = false;
  #epoch = 0;
  #busy = true;
  #closed = false;

  constructor(
    private readonly source: Source,
    private readonly choice: Choice,
    private readonly customer: Customer,
  ) {
    this.#worker = this.#hire((report) => this.#hear(report));
    if (source instanceof ReadableStream) this.#goLive(source);
    else this.#order({ kind: "open", source, choice });
  }

  get live(): boolean {
    return this.#feed !== undefined;
  }

  /** Whether the source cannot be made to wait. */
  get realTime(): boolean {
    return this.#feed?.realTime ?? false;
  }

  seek(time: number): void {
    if (this.live) return;
    this.#busy = true;
    this.#order({ kind: "seek", time, epoch: ++this.#epoch });
  }

  /** Asks for one more batch, unless one is on its way. */
  want(until: number): void {
    if (this.#busy) return;
    this.#busy = true;
    if (!this.#feed) return this.#order({ kind: "decode", until });
    this.#feed.next().then(
      (bytes) => this.#order({ kind: "push", bytes }),
      (failure: unknown) => this.#lose(failure),
    );
  }

  close(): void {
    this.#closed = true;
    this.#workers.forEach((worker) => worker.terminate());
    this.#feed?.close();
  }

  #hire(hear: (report: Report) => void): Worker {
    const worker = new Worker(new URL("../worker/worker.js", import.meta.url), { type: "module" });
    worker.onmessage = (event: MessageEvent<Report>) => this.#closed || hear(event.data);
    worker.onerror = () => this.customer.failure("the decoder's worker could not be started", false);
    this.#workers.add(worker);
    return worker;
  }

  #order(order: Order): void {
    this.#worker.postMessage(order);
  }

  #goLive(stream: ReadableStream<Uint8Array | ArrayBuffer>): void {
    if (stream.locked) return queueMicrotask(() => this.#lose(new Error("it can be read only once")));
    this.#feed = new Feed(stream);
    if (this.#closed) return this.#feed.close();
    this.#epoch = 0;
    this.#order({ kind: "openLive", choice: this.choice });
    this.#busy = false;
    this.want(0);
  }

  #lose(failure: unknown): void {
    if (!this.#closed)
      this.customer.failure(
        `the feed failed: ${failure instanceof Error ? failure.message : String(failure)}`,
        true,
      );
  }

  #hear(report: Report): void {
    if (report.kind === "failure") {
      this.customer.failure(report.message, report.network);
    } else if (report.kind === "live") {
      request(this.source as string).then(
        (response) => this.#goLive(response.body!),
        (failure: unknown) => this.#lose(failure),
      );
    } else if (report.kind === "info") {
      const info = this.#measured ?? report.info;
      this.customer.info({ ...info, warnings: [...new Set([...info.warnings, ...report.info.warnings])] });
      if (!info.exact && this.source instanceof Blob) this.#measure(this.source);
    } else if (report.epoch === this.#epoch) {
      this.#busy = report.ended;
      this.customer.batch(report);
    }
  }

  /** A second worker reads through a large local file for its duration, while the first plays it. */
  #measure(source: Blob): void {
    if (this.#measuring) return;
    this.#measuring = true;
    const worker = this.#hire((report) => {
      worker.terminate();
      if (report.kind === "info") this.#measured = report.info;
      this.#hear(report);
    });
    worker.postMessage({ kind: "measure", source, choice: this.choice } satisfies Order);
  }
}
