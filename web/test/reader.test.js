import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { MpegError, MpegReader, PushDecoder } from "../../target/web/reader.js";
import { ROOT, run, work } from "./rig.js";

const fixture = (name) => join(ROOT, "fixtures", name);

function digest(picture) {
  const hash = createHash("md5");
  for (const [plane, stride, half] of [
    [picture.y, picture.yStride, 0],
    [picture.cb, picture.chromaStride, 1],
    [picture.cr, picture.chromaStride, 1],
  ]) {
    for (let y = 0; y < (picture.height + half) >> half; y++)
      hash.update(plane.subarray(y * stride, y * stride + ((picture.width + half) >> half)));
  }
  return `${hash.digest("hex")}\n`;
}

function pictures(reader) {
  let lines = "";
  for (let picture; (picture = reader.nextPicture());) lines += digest(picture);
  return lines;
}

const java = (path, format, ...more) =>
  run(join(ROOT, "cl450"), ["decode", path, "-o", "-", "--format", format, ...more]);

for (const folder of ["video", "audio", "system"]) {
  test(`the fixtures in ${folder} give Java's digests`, async () => {
    let compared = 0;
    for (const name of readdirSync(fixture(folder)).filter((name) =>
      /\.(m1v|mpg|mp2|mp3|ts|m2ts|vob)$/.test(name),
    )) {
      const path = fixture(`${folder}/${name}`);
      const reader = await MpegReader.open(readFileSync(path));
      const chosen = reader.streams().filter((stream) => stream.chosen);
      if (chosen.some((stream) => stream.video))
        assert.equal(pictures(reader), java(path, "md5").toString(), name);
      const audio = chosen.find((stream) => stream.audio)?.audio;
      if (audio) {
        reader.startPcm(audio.rate, audio.channels, "endToEnd");
        assert.ok(Buffer.from(reader.readPcm(1 << 20).samples.buffer).equals(java(path, "pcm")), name);
      }
      compared += chosen.length;
      reader.close();
    }
    assert.ok(compared >= 5);
  });
}

test("a disc image has its tracks and chapters, and a seek is exact", async () => {
  const path = join(work, "disc.bin");
  writeFileSync(path, gunzipSync(readFileSync(fixture("disc/disc.bin.gz"))));
  const reader = await MpegReader.open(readFileSync(path));
  assert.deepEqual(
    reader.tracks().map((track) => [track.name, track.still]),
    [
      ["AVSEQ01", false],
      ["AVSEQ02", false],
      ["ITEM0001", true],
    ],
  );
  assert.equal(reader.chapters().length, 2);
  reader.seek(0.3);
  assert.equal(pictures(reader), java(path, "md5", "--start", "0.3").toString());
  reader.choose({ track: 1 });
  assert.equal(pictures(reader), java(path, "md5", "--track", "2").toString());
});

test("pushed bytes give the same pictures", async () => {
  const bytes = readFileSync(fixture("system/transport.ts"));
  const decoder = await PushDecoder.open();
  decoder.choose({ audio: null });
  let lines = "";
  for (let at = 0; at < bytes.length; at += 999) {
    decoder.push(bytes.subarray(at, at + 999));
    lines += pictures(decoder);
  }
  decoder.end();
  assert.equal(lines + pictures(decoder), pictures(await MpegReader.open(bytes)));
});

test("a failure is the library's message, or the source's own exception", async () => {
  await assert.rejects(
    MpegReader.open(Buffer.from("\x89PNG and so on, and so forth", "latin1")),
    new MpegError("this is a PNG image, not an MPEG-1 stream"),
  );
  const broken = new Error("the disk is gone");
  await assert.rejects(
    MpegReader.open({
      size: 9,
      read: () => {
        throw broken;
      },
    }),
    (error) => error === broken,
  );
  const reader = await MpegReader.open(readFileSync(fixture("system/system.mpg")));
  for (let i = 0; i < 5000; i++) assert.throws(() => reader.choose({ track: 4 }), /no track 4/);
  assert.ok(reader.nextPicture());
  reader.close();
  reader.close();
  assert.throws(() => reader.nextPicture(), /closed/);
});

test("the packed package is small, and works with its types outside the checkout", () => {
  const home = join(work, "user");
  mkdirSync(home);
  const archive = join(
    home,
    run("npm", ["pack", "--silent", join(ROOT, "target/web")], { cwd: home })
      .toString()
      .trim(),
  );
  console.log(`the package is ${statSync(archive).size} bytes`);
  assert.ok(statSync(archive).size < 250_000);
  writeFileSync(join(home, "package.json"), '{"type": "module"}');
  run("npm", ["install", "--silent", "--offline", "--no-audit", archive], { cwd: home });
  assert.deepEqual(
    readdirSync(join(home, "node_modules")).filter((name) => !name.startsWith(".")),
    ["cl450"],
  );
  writeFileSync(
    join(home, "use.ts"),
    `
    import { MpegReader } from "cl450/reader";
    import { PushDecoder, type Cl450Video } from "cl450";
    export const width = (video: Cl450Video): number | undefined => video.info?.streams[0]?.video?.width;
    export async function first(bytes: Uint8Array): Promise<number | undefined> {
      (await PushDecoder.open()).close();
      return (await MpegReader.open(bytes)).nextPicture()?.width;
    }`,
  );
  run(
    join(ROOT, "web/node_modules/.bin/tsc"),
    ["--strict", "--module", "nodenext", "--target", "es2022", "use.ts"],
    { cwd: home },
  );
  const script =
    'import {first} from "./use.js"; import fs from "fs"; console.log(await first(fs.readFileSync(process.argv[1])))';
  assert.equal(
    run("node", ["--input-type=module", "-e", script, join(ROOT, "samples/sample.mpg")], {
      cwd: home,
    }).toString(),
    "352\n",
  );
});
