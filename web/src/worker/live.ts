import { type Choice, MpegError, PushDecoder, type Sound } from "../reader.js";
import type { Batch, Frame, Info } from "./messages.js";
import { frameOf } from "./reel.js";

/** A feed, decoded as its bytes come. */
export class Live {
  #videoTime = 0;
  #end = 0;

  private constructor(private readonly decoder: PushDecoder) {}

  static async open(choice: Choice): Promise<Live> {
    const decoder = await PushDecoder.open();
    decoder.choose(choice);
    return new Live(decoder);
  }

  info(): Info {
    return {
      description: "live feed",
      tracks: [],
      streams: [],
      duration: Infinity,
      exact: true,
      summaries: [],
      chapters: [],
      warnings: this.decoder.warnings(),
    };
  }

  /** Null ends the feed. */
  push(bytes: Uint8Array | null): Batch {
    if (bytes) this.decoder.push(bytes);
    else this.decoder.end();
    const [frames, sounds] = [[] as Frame[], [] as Sound[]];
    for (let picture; (picture = this.decoder.nextPicture());) {
      frames.push(frameOf(this.decoder, picture));
      this.#videoTime = picture.time + picture.duration;
    }
    for (let block; (block = this.decoder.nextAudio());) {
      sounds.push(block);
      this.#end = Math.max(this.#end, block.time + block.samples.length / block.channels / block.rate);
    }
    this.#end = Math.max(this.#end, this.#videoTime);
    if (!bytes && this.#end === 0)
      throw new MpegError(this.decoder.warnings()[0] ?? "there are no pictures and no sound to decode");
    // Sound mostly comes before its pictures, but it does not wait long for any that have stopped.
    const reached = bytes && this.#videoTime > 0 ? Math.max(this.#videoTime, this.#end - 1) : this.#end;
    return { kind: "batch", epoch: 0, frames, sounds, reached, ended: !bytes };
  }
}
