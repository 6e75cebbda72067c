import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { gunzipSync } from "node:zlib";
import { launch, ROOT, run, serve, visit } from "./rig.js";

const site = await serve();
const browser = await launch();
after(() => browser.close().then(site.close));

const PAGE = `${site.url}some/folder/index.html`;
const disc = gunzipSync(readFileSync(join(ROOT, "fixtures/disc/disc.bin.gz")));

async function pick(page, name, buffer) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: /Choose a file|Open/ }).click(),
  ]);
  await chooser.setFiles({ name, buffer, mimeType: "application/octet-stream" });
}

test("a disc that is picked lists its tracks, saves a picture, and goes nowhere", async (t) => {
  const page = await visit(t, browser, PAGE);
  const asked = [];
  page.context().on("request", (request) => asked.push(`${request.method()} ${request.url()}`));
  await pick(page, "<img src=x>.bin", disc);
  await page.getByText("Video CD 2.0, image of 2352-byte sectors").waitFor();
  assert.equal(await page.locator("#name").innerText(), "<img src=x>.bin");
  assert.deepEqual(await page.locator("#tracks button").allInnerTexts(), [
    "AVSEQ01",
    "AVSEQ02",
    "ITEM0001 (still)",
  ]);
  await page.getByRole("button", { name: "ITEM0001" }).click();
  await page.getByText("Video 0xE1").waitFor();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Save picture" }).click(),
  ]);
  const [red, green, blue] = run("ffmpeg", [
    "-v",
    "error",
    "-f",
    "png_pipe",
    "-i",
    await download.path(),
    "-pix_fmt",
    "rgb24",
    "-f",
    "rawvideo",
    "-",
  ]);
  assert.ok(red < 4 && Math.abs(green - 128) < 4 && blue < 4, "the still is green");
  assert.deepEqual(
    asked.filter((line) => !/^GET .*\/some\/folder\/.*\.(js|wasm)$/.test(line)),
    [],
  );
});

test("warnings are shown, and a bad file is explained", async (t) => {
  const page = await visit(t, browser, PAGE);
  await pick(page, "cut.bin", disc.subarray(0, 700 * 2352));
  await page.getByRole("listitem").filter({ hasText: "AVSEQ02" }).waitFor();
  await pick(page, "disc.cue", readFileSync(join(ROOT, "fixtures/disc/disc.cue")));
  assert.match(await page.getByRole("alert").innerText(), /cue sheet/);
  assert.equal(await page.getByRole("listitem").count(), 0);
});

test("a dropped file plays", async (t) => {
  const page = await visit(t, browser, PAGE);
  const dataTransfer = await page.evaluateHandle(async () => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([await (await fetch("sample.mpg")).blob()], "mine.mpg"));
    return transfer;
  });
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await page.waitForFunction(() => document.querySelector("cl450-video").currentTime > 0.3);
});

test("the sample plays on a phone, and nothing is wider than it", async (t) => {
  const page = await visit(t, browser, PAGE, {
    viewport: { width: 360, height: 700 },
    hasTouch: true,
    isMobile: true,
  });
  await page.getByRole("button", { name: "Try the sample" }).tap();
  await page.waitForFunction(() => document.querySelector("cl450-video").currentTime > 0.3);
  assert.match(await page.locator("#facts").innerText(), /320×240, 25\sHz.*; 100 pictures \(I\s\d/);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});
