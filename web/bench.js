// Times the package beside jsmpeg's WebAssembly decoder: node web/bench.js [CLIP.m1v], after dist/build-web.
import JSMpeg from "@cycjimmy/jsmpeg-player";
import { readFileSync } from "node:fs";
import { MpegReader } from "../target/web/reader.js";
import { film } from "./test/rig.js";

const ROUNDS = 9;
const NEEDED = 2.5;

// jsmpeg passes over B-pictures, so the clip has none.
const bytes = readFileSync(
  process.argv[2] ??
    film(
      "clip.m1v",
      "-f lavfi -i testsrc2=s=352x240:r=30000/1001,noise=alls=8:allf=t -t 20 -target ntsc-vcd -bf 0 -f mpeg1video",
    ),
);

globalThis.window = { performance };
const wasmModule = new JSMpeg.WASMModule();
await new Promise((resolve) =>
  wasmModule.loadFromBuffer(
    new Uint8Array(Buffer.from(JSMpeg.WASM_BINARY_INLINED, "base64")).buffer,
    resolve,
  ),
);

/** Each decodes the clip to planes, and gives the number of pictures. */
const decoders = {
  async cl450() {
    const reader = await MpegReader.open(bytes);
    let pictures = 0;
    while (reader.nextPicture()) pictures++;
    reader.close();
    return pictures;
  },
  jsmpeg() {
    const decoder = new JSMpeg.Decoder.MPEG1VideoWASM({
      wasmModule,
      videoBufferSize: bytes.length + 1024,
      decodeFirstFrame: false,
    });
    decoder.write(0, [bytes]);
    let pictures = 0;
    while (decoder.decode()) pictures++;
    decoder.destroy();
    return pictures;
  },
};

const best = { cl450: Infinity, jsmpeg: Infinity };
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, decode] of Object.entries(decoders)) {
    const start = performance.now();
    const pictures = await decode();
    best[name] = Math.min(best[name], (performance.now() - start) / pictures);
  }
}
const ratio = best.jsmpeg / best.cl450;
console.log(
  `cl450 ${best.cl450.toFixed(3)} ms a picture, jsmpeg ${best.jsmpeg.toFixed(3)}: ${ratio.toFixed(2)} times its speed`,
);
process.exitCode = ratio >= NEEDED ? 0 : 1;
