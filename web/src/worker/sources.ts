import type { ByteSource } from "../types.js";

declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

export class NetworkError extends Error {}

const BLOCK_BYTES = 1 << 18;
const MAX_BLOCKS = 32;

/** A response of no stated length that still goes on after this long is a live feed. */
const LIVE_AFTER_MS = 2000;

/** Fetches blocks as they are needed, and keeps the latest 8 MiB. The decoder cannot await, so it waits. */
class Blocks implements ByteSource {
  readonly #blocks = new Map<number, Uint8Array>();

  constructor(
    readonly size: number,
    private readonly fetchRange: (start: number, end: number) => ArrayBuffer,
  ) {}

  read(position: number, into: Uint8Array): number {
    const start = position - (position % BLOCK_BYTES);
    const block =
      this.#blocks.get(start) ??
      new Uint8Array(this.fetchRange(start, Math.min(start + BLOCK_BYTES, this.size)));
    this.#blocks.delete(start);
    this.#blocks.set(start, block);
    if (this.#blocks.size > MAX_BLOCKS) this.#blocks.delete(this.#blocks.keys().next().value!);
    const piece = block.subarray(position - start, position - start + into.length);
    into.set(piece);
    return piece.length;
  }
}

function ofBlob(blob: Blob): ByteSource {
  return new Blocks(blob.size, (start, end) =>
    new FileReaderSync().readAsArrayBuffer(blob.slice(start, end)),
  );
}

function fetchRange(url: string, start: number, end: number): ArrayBuffer {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  request.responseType = "arraybuffer";
  request.setRequestHeader("Range", `bytes=${start}-${end - 1}`);
  try {
    request.send();
  } catch (cause) {
    throw new NetworkError("the connection to the server was lost", { cause });
  }
  const bytes = request.response as ArrayBuffer | null;
  if (request.status !== 206 || bytes?.byteLength !== end - start) {
    throw new NetworkError(`the server did not send bytes ${start} to ${end - 1}: status ${request.status}`);
  }
  return bytes;
}

/** Fetches a URL; it throws a `NetworkError` unless that succeeds. */
export async function request(url: string, options?: RequestInit): Promise<Response> {
  const response = await fetch(url, options).catch((cause: unknown) => {
    throw new NetworkError("the file could not be fetched", { cause });
  });
  // The status for a range of an empty file.
  if (response.ok || response.status === 416) return response;
  throw new NetworkError(`the file could not be fetched: status ${response.status}`);
}

/** Null for a live feed. From a server without ranges, the whole file is fetched first. */
export async function openSource(source: string | Blob): Promise<ByteSource | null> {
  if (typeof source !== "string") return ofBlob(source);
  const stop = new AbortController();
  let response = await request(source, { headers: { Range: "bytes=0-0" }, signal: stop.signal });
  const size = Number(response.headers.get("Content-Range")?.split("/")[1]);
  if (response.status === 206 && size > 0)
    return new Blocks(size, (start, end) => fetchRange(source, start, end));
  // Another origin may send ranges, and hide the header with the size.
  if (response.status !== 200) response = await request(source, { signal: stop.signal });
  const timer = response.headers.has("Content-Length")
    ? undefined
    : setTimeout(() => stop.abort(), LIVE_AFTER_MS);
  try {
    return ofBlob(await response.blob());
  } catch (cause) {
    if (stop.signal.aborted) return null;
    throw new NetworkError("the connection to the server was lost", { cause });
  } finally {
    clearTimeout(timer);
  }
}
