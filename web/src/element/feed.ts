/** So that a chunk which holds a whole film is not decoded all at once. */
const PIECE_BYTES = 8192;

/** A sender that takes longer than this over a chunk is sending in real time. */
const WAIT_MS = 15;
const WAITS_OF_LIVE = 3;

/** Cuts a stream into pieces, and notices whether it comes in real time or as fast as it is read. */
export class Feed {
  readonly #reader: ReadableStreamDefaultReader<Uint8Array | ArrayBuffer>;
  #rest: Uint8Array = new Uint8Array();
  #waits = 0;

  constructor(stream: ReadableStream<Uint8Array | ArrayBuffer>) {
    this.#reader = stream.getReader();
  }

  get realTime(): boolean {
    return this.#waits >= WAITS_OF_LIVE;
  }

  /** Null at the end. */
  async next(): Promise<Uint8Array | null> {
    while (this.#rest.length === 0) {
      const asked = performance.now();
      const { done, value } = await this.#reader.read();
      if (done) return null;
      if (performance.now() - asked > WAIT_MS) this.#waits++;
      this.#rest = ArrayBuffer.isView(value)
        ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
        : new Uint8Array(value);
    }
    const piece = this.#rest.slice(0, PIECE_BYTES);
    this.#rest = this.#rest.subarray(PIECE_BYTES);
    return piece;
  }

  close(): void {
    // A stream that has failed says so again here, and that has been reported.
    this.#reader.cancel().catch(() => undefined);
  }
}
