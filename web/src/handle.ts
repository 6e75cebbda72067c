import instantiate, { type Library } from "./decoder.js";
import { type ByteSource, MpegError } from "./types.js";

interface Input {
  source: ByteSource;
  position: number;
  failure?: unknown;
}

const inputs = new Map<number, Input>();
let lastInput = 0;
let loading: Promise<Library> | undefined;

async function fetchBinary(): Promise<ArrayBuffer | Uint8Array> {
  const url = new URL("decoder.wasm", import.meta.url);
  if (url.protocol === "file:") {
    const files = await import(/* webpackIgnore: true */ /* @vite-ignore */ "node:fs/promises");
    return files.readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok)
    throw new Error(`the decoder, ${url.href}, could not be loaded: status ${response.status}`);
  return response.arrayBuffer();
}

async function load(): Promise<Library> {
  const library: Library = await instantiate({
    wasmBinary: await fetchBinary(),
    // An exception must not pass through the library, so it waits until the call has ended.
    read(id, address, size) {
      const input = inputs.get(id)!;
      try {
        const count = input.source.read(input.position, library.HEAPU8.subarray(address, address + size));
        input.position += count;
        return count;
      } catch (failure) {
        input.failure = failure;
        return -1;
      }
    },
    seek(id, position) {
      inputs.get(id)!.position = position;
    },
  });
  return library;
}

/** One decoder of the C library, whose failures become exceptions. */
export class Handle {
  #pointer = 0;
  #input = 0;
  #scratch = 0;
  #scratchSize = 0;

  private constructor(readonly library: Library) {}

  /** Without a source, it takes pushed bytes. */
  static async open(source?: ByteSource): Promise<Handle> {
    loading ??= load().catch((failure: unknown) => {
      loading = undefined;
      throw failure;
    });
    const handle = new Handle(await loading);
    if (source) inputs.set((handle.#input = ++lastInput), { source, position: 0 });
    handle.#pointer = source
      ? handle.library._open_source(handle.#input, source.size)
      : handle.library._cl450_mpeg_open_push();
    try {
      handle.#check();
    } catch (refusal) {
      handle.close();
      throw refusal;
    }
    return handle;
  }

  call(name: Exclude<keyof Library, "HEAPU8">, ...numbers: number[]): number {
    if (!this.#pointer) throw new MpegError("the reader is closed");
    const result = this.library[name](this.#pointer, ...numbers);
    this.#check();
    return result;
  }

  /** Gives a function that reads the numbers at an address in turn. */
  numbers(address: number): () => number {
    const all = new Float64Array(this.library.HEAPU8.buffer, address, 16);
    let next = 0;
    return () => all[next++]!;
  }

  bytes(address: number, length: number): Uint8Array<ArrayBuffer> {
    return this.library.HEAPU8.subarray(address, address + length);
  }

  text(address: number): string {
    const heap = this.library.HEAPU8;
    return String.fromCharCode(...heap.subarray(address, heap.indexOf(0, address)));
  }

  /** The address of room for so many bytes, until this is next called. */
  scratch(size: number): number {
    if (size > this.#scratchSize) {
      this.library._free(this.#scratch);
      this.#scratch = this.library._malloc(size);
      this.#scratchSize = this.#scratch ? size : 0;
      if (!this.#scratch) throw new MpegError("there is not enough memory");
    }
    return this.#scratch;
  }

  close(): void {
    this.library._cl450_mpeg_close(this.#pointer);
    this.library._free(this.#scratch);
    inputs.delete(this.#input);
    this.#pointer = this.#scratch = this.#scratchSize = 0;
  }

  #check(): void {
    const message = this.library._cl450_mpeg_error(this.#pointer);
    if (!message) return;
    const input = inputs.get(this.#input);
    const failure = input?.failure;
    if (input) input.failure = undefined;
    throw failure instanceof Error ? failure : new MpegError(this.text(message), { cause: failure });
  }
}
