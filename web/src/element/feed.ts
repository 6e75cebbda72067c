/** So that a chunk which holds a whole film is not decoded all at once. */
const PIECE_BYTES = 8192;

/** How far it reads ahead, to find out whether the sender makes it wait. */
const AHEAD_BYTES = 4 << 20;

/** A sender sends in real time once waits of at least the first length have added up to the second. */
const WAIT_MS = 10;
const REAL_TIME_MS = 300;

/** Cuts a stream into pieces, and notices whether it comes in real time or as fast as it is read. */
export class Feed {
  readonly #reader: ReadableStreamDefaultReader<Uint8Array | ArrayBuffer>;
  readonly #chunks: Uint8Array[] = [];
  #bytes = 0;
  #reading: Promise<void> | undefined;
  #done = false;
  #waits = 0;
  #waitedMs = 0;

  constructor(stream: ReadableStream<Uint8Array | ArrayBuffer>) {
    this.#reader = stream.getReader();
  }

  get realTime(): boolean {
    // One long wait may be only for the connection.
    return !this.#done && this.#waits > 2 && this.#waitedMs >= REAL_TIME_MS;
  }

  /** Null at the end. */
  async next(): Promise<Uint8Array | null> {
    for (this.#readAhead(); this.#bytes === 0 && !this.#done;) await this.#reading;
    const chunk = this.#chunks.shift();
    if (!chunk) return null;
    if (chunk.length > PIECE_BYTES) this.#chunks.unshift(chunk.subarray(PIECE_BYTES));
    this.#bytes -= Math.min(chunk.length, PIECE_BYTES);
    return chunk.slice(0, PIECE_BYTES);
  }

  close(): void {
    // A stream that has failed says so again here, and that has been reported.
    this.#reader.cancel().catch(() => undefined);
  }

  #readAhead(): void {
    if (this.#reading || this.#done || this.#bytes >= AHEAD_BYTES) return;
    const asked = performance.now();
    this.#reading = this.#reader.read().then(({ done, value }) => {
      const waitedMs = performance.now() - asked;
      if (waitedMs >= WAIT_MS) [this.#waits, this.#waitedMs] = [this.#waits + 1, this.#waitedMs + waitedMs];
      if (done) this.#done = true;
      else this.#keep(value);
      this.#reading = undefined;
      this.#readAhead();
    });
    // `next` throws a failure, once the bytes before it are used up.
    this.#reading.catch(() => undefined);
  }

  #keep(value: Uint8Array | ArrayBuffer): void {
    const chunk = ArrayBuffer.isView(value)
      ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
      : new Uint8Array(value);
    if (chunk.length > 0) this.#chunks.push(chunk);
    this.#bytes += chunk.length;
  }
}
