import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { film, launch, ROOT, run, serve, visit, work } from "./rig.js";

const counting = film(
  "counting.mpg",
  "-f lavfi -i testsrc=160x120:rate=25:d=6 -f lavfi -i sine=d=6 -bf 2 -q:v 4 -f mpeg",
);
film("short.mpg", "-f lavfi -i testsrc=64x48:rate=25:d=0.6 -f lavfi -i sine=d=0.6 -f mpeg");
const site = await serve();
const browser = await launch();
after(() => browser.close().then(site.close));

for (const place of ["ranges", "plain"]) {
  test(`the pixels after a seek are those of the picture that is up, from /${place}`, async (t) => {
    const page = await visit(t, browser, site.url);
    const reference = run("ffmpeg", [
      "-v",
      "error",
      "-i",
      counting,
      "-an",
      "-vsync",
      "0",
      "-sws_flags",
      "neighbor+accurate_rnd+full_chroma_int",
      "-pix_fmt",
      "rgba",
      "-f",
      "rawvideo",
      "-",
    ]);
    const size = 160 * 120 * 4;
    const error = (shown, index) =>
      shown.reduce((sum, level, at) => sum + Math.abs(level - reference[index * size + at]), 0) / size;
    const start = await page.evaluate(async (src) => {
      await next((window.video = make({ src })), "loadeddata");
      const { MpegReader } = await import("/some/folder/reader.js");
      return (await MpegReader.open(await (await fetch(src)).arrayBuffer())).nextPicture().time;
    }, `/${place}/counting.mpg`);
    for (const [index, into] of [
      [100, 0],
      [13, 0.039],
      [14, 0.001],
      [149, 0.02],
      [0, 0],
    ]) {
      const time = start + index / 25 + into;
      const seen = await page.evaluate(async (time) => {
        video.currentTime = 1;
        video.currentTime = time;
        await next(video, "seeked");
        return { time: video.currentTime, pixels: [...pixels(video)] };
      }, time);
      assert.equal(seen.time, time);
      const neighbours = [index - 1, index + 1].filter((other) => other >= 0 && other < 150);
      assert.ok(
        error(seen.pixels, index) < 1 &&
          neighbours.every((other) => error(seen.pixels, other) > error(seen.pixels, index)),
        `picture ${index}`,
      );
    }
  });
}

test("a flash meets its beep, also after a seek", async (t) => {
  film(
    "clap.mpg",
    "-f lavfi -i color=black:64x48:rate=25:d=9,drawbox=c=white:t=fill:enable='lt(mod(t+0.501,1),0.2)' -itsoffset 1 -f lavfi -i aevalsrc='sin(6000*t)/2*lt(mod(t+0.48,1),0.2)':d=8 -f mpeg",
  );
  const page = await visit(t, browser, site.url);
  const { flashes, beeps } = await page.evaluate(async () => {
    // Whatever goes to the speakers also goes to a listener on the audio thread.
    const [flashes, beeps] = [[], []];
    const ear = `registerProcessor("ear", class extends AudioWorkletProcessor { last = -1; process([[samples]]) {
      if (samples?.some((level) => level > 0.2)) { if (currentTime - this.last > 0.3) this.port.postMessage(currentTime); this.last = currentTime; }
      return true; } })`;
    const connect = AudioNode.prototype.connect;
    AudioNode.prototype.connect = function (to) {
      const { context } = this;
      if (to === context.destination) {
        context.audioWorklet
          .addModule(URL.createObjectURL(new Blob([ear], { type: "text/javascript" })))
          .then(() => {
            connect.call(this, new AudioWorkletNode(context, "ear", { numberOfOutputs: 0 })).port.onmessage =
              ({ data }) => {
                const stamp = context.getOutputTimestamp();
                beeps.push(stamp.performanceTime + 1000 * (data - stamp.contextTime));
              };
          });
      }
      return connect.call(this, to);
    };
    const video = make({ src: "/ranges/clap.mpg" });
    await video.play();
    for (let white = true, sought = false; !video.ended; await new Promise(requestAnimationFrame)) {
      if (!white && pixels(video)[0] > 128 && video.currentTime > 1) flashes.push(performance.now());
      white = pixels(video)[0] > 128;
      if (!sought && video.currentTime > 4) [sought, video.currentTime] = [true, 6.1];
    }
    return { flashes, beeps };
  });
  const apart = flashes.map((flash, i) => Math.round(flash - beeps[i]));
  t.diagnostic(`each flash after its beep, in ms: ${apart}`);
  assert.deepEqual([flashes.length, beeps.length], [6, 6]);
  // A busy machine may hold up one animation frame.
  assert.ok(apart.filter((ms) => Math.abs(ms) > 45).length <= 1, String(apart));
});

test("its events and properties are those of a video", async (t) => {
  const page = await visit(t, browser, site.url);
  const seen = await page.evaluate(async () => {
    const video = make({});
    const events = [];
    for (const name of "loadstart loadedmetadata loadeddata canplay play playing pause seeking seeked ended emptied volumechange".split(
      " ",
    )) {
      video.addEventListener(name, () => events.push(name));
    }
    const before = [video.paused, String(video.duration), video.videoWidth, video.readyState];
    video.src = "/ranges/short.mpg";
    await next(video, "canplay");
    video.volume = 0.5;
    await video.play();
    await next(video, "ended");
    const atEnd = [
      video.paused,
      video.ended,
      video.currentTime === video.duration,
      video.videoWidth,
      video.videoHeight,
      video.offsetWidth,
      video.offsetHeight,
    ];
    const order = events.join(" ");
    video.loop = true;
    await video.play();
    await next(video, "seeked");
    const looping = [video.paused, video.ended];
    video.src = "/ranges/counting.mpg";
    const interrupted = video.play().catch((error) => error.name);
    video.pause();
    return { before, order, atEnd, looping, interrupted: await interrupted };
  });
  assert.deepEqual(seen, {
    before: [true, "NaN", 0, 0],
    order: "loadstart loadedmetadata loadeddata canplay volumechange play playing pause ended",
    atEnd: [true, true, true, 64, 48, 64, 48],
    looping: [false, false],
    interrupted: "AbortError",
  });
});

test("the picture has its right shape in any box", async (t) => {
  film("wide.m1v", "-f lavfi -i testsrc=352x288:d=1 -aspect 16:9 -f mpeg1video");
  const page = await visit(t, browser, site.url);
  const sizes = await page.evaluate(async () => {
    const video = make({ src: "/ranges/wide.m1v" });
    await next(video, "loadeddata");
    return ["", "width: 250px", "height: 90px", "width: 400px; height: 400px"].map((style) => {
      video.style.cssText = style;
      const canvas = video.shadowRoot.querySelector("canvas");
      return [video.offsetWidth, video.offsetHeight, canvas.offsetWidth, canvas.offsetHeight].join(" ");
    });
  });
  // Of MPEG-1's shapes of a pixel, FFmpeg takes 1 to 0.6735.
  assert.deepEqual(sizes, ["523 288 523 288", "250 138 250 138", "163 90 163 90", "400 400 400 220"]);
});

test("a large film starts from a few of its bytes, and ends with its true duration", async (t) => {
  const piece = readFileSync(
    film("piece.mpg", "-f lavfi -i testsrc2=352x288:d=10 -f lavfi -i sine=d=10 -target pal-vcd"),
  );
  writeFileSync(join(work, "large.mpg"), Buffer.concat(Array(30).fill(piece)));
  const page = await visit(t, browser, site.url);
  site.filmBytes = 0;
  const estimate = await page.evaluate(async () => {
    await (window.video = make({ src: "/ranges/large.mpg" })).play();
    await sleep(1000);
    return video.duration;
  });
  assert.ok(
    site.filmBytes < 6e6 && Math.abs(estimate - 300) < 30,
    `${site.filmBytes} bytes for ${estimate} s`,
  );
  const durations = await page.evaluate(async () => {
    video.currentTime = 1000;
    await next(video, "ended");
    const local = make({ src: await (await fetch("/plain/large.mpg")).blob() });
    await next(local, "loadeddata");
    const atFirst = local.info.exact;
    while (!local.info.exact) await next(local, "info");
    return [atFirst, Math.round(video.duration), Math.abs(local.duration - video.duration) < 0.01];
  });
  assert.deepEqual(durations, [false, 300, true]);
});

test("a live feed plays with little delay, also after a late start and a stall", async (t) => {
  film(
    "live.ts",
    "-f lavfi -i testsrc=160x120:rate=25:d=6 -f lavfi -i sine=d=6 -c:v mpeg1video -bf 0 -muxdelay 0 -muxrate 800k -flush_packets 1 -pes_payload_size 0 -f mpegts",
  );
  const page = await visit(t, browser, site.url);
  const seen = await page.evaluate(async () => {
    const bytes = new Uint8Array(await (await fetch("/plain/live.ts")).arrayBuffer());
    let sender;
    const video = make({
      srcObject: new ReadableStream({ start: (controller) => (sender = controller) }),
    });
    setTimeout(() => video.play(), 1500);
    const began = performance.now();
    const seconds = () => (performance.now() - began) / 1000;
    let seen, early;
    for (let sent = 0; sent < bytes.length; await sleep(seconds() > 2 && seconds() < 3 ? 1100 : 40)) {
      sender.enqueue(bytes.slice(sent, (sent = Math.ceil((seconds() * bytes.length) / 6) + 1)));
      if (seconds() < 2) early = seconds() - video.currentTime;
      if (seconds() < 5.5)
        seen = {
          delay: seconds() - video.currentTime,
          duration: String(video.duration),
          width: video.videoWidth,
        };
    }
    sender.close();
    await next(video, "ended");
    return { ...seen, delay: Math.max(early, seen.delay), length: Math.round(video.duration) };
  });
  t.diagnostic(`the delay is ${seen.delay.toFixed(2)} s`);
  assert.deepEqual(
    { ...seen, delay: seen.delay < 1 },
    { delay: true, duration: "Infinity", width: 160, length: 6 },
  );
});

test("a stream that has a whole film at once plays all of it, and so does a URL that never ends", async (t) => {
  site.routes["/endless"] = (request, response) => {
    const timer = setInterval(() => response.write(readFileSync(join(work, "short.mpg"))), 600);
    response.on("close", () => clearInterval(timer));
  };
  const page = await visit(t, browser, site.url);
  const seen = await page.evaluate(async () => {
    const whole = make({ src: (await (await fetch("/plain/counting.mpg")).blob()).stream() });
    await whole.play();
    await sleep(500);
    const time = whole.currentTime;
    const endless = make({ src: "/endless" });
    await endless.play();
    return [time > 0.1 && time < 1.5, String(endless.duration), endless.videoWidth];
  });
  assert.deepEqual(seen, [true, "Infinity", 64]);
});

test("bad input is explained in place of the picture", async (t) => {
  writeFileSync(join(work, "text.mpg"), "<b>no film</b>");
  film("two.mpg", "-f lavfi -i testsrc=64x48:d=1 -f lavfi -i sine=d=1 -c:v mpeg2video -f vob");
  const page = await visit(t, browser, site.url);
  await page.evaluate(() => void (window.video = make({})));
  for (const [name, words] of [
    ["text.mpg", "this is text, not an MPEG-1 stream"],
    ["two.mpg", "MPEG-2"],
    ["absent.mpg", "404"],
  ]) {
    const error = await page.evaluate(async (src) => {
      video.src = src;
      const [refusal] = await Promise.all([video.play().catch((error) => error.name), next(video, "error")]);
      return { ...video.error, refusal };
    }, `/ranges/${name}`);
    assert.deepEqual(
      [error.code, error.refusal, error.message.includes(words)],
      [4, "NotSupportedError", true],
      error.message,
    );
    assert.equal(await page.getByRole("alert").innerText(), error.message);
  }
  await page.evaluate(() => Object.assign(video, { src: "/ranges/short.mpg" }).play());
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("removing it frees its worker, and putting it back finds its place", async (t) => {
  const page = await visit(t, browser, site.url);
  await page.evaluate(() =>
    next((window.video = make({ src: "/ranges/counting.mpg", currentTime: 2 })), "loadeddata"),
  );
  const [worker] = page.workers();
  await Promise.all([worker.waitForEvent("close"), page.evaluate(() => video.remove())]);
  assert.equal(
    await page.evaluate(() =>
      next(document.body.appendChild(video), "loadeddata").then(() => video.currentTime),
    ),
    2,
  );
  const another = await page.evaluate(async () => {
    video.remove();
    await sleep(0);
    video.src = "/ranges/short.mpg";
    return next(video, "loadeddata").then(() => video.currentTime);
  });
  assert.equal(another, 0);
});

test("without a gesture it plays only if it is muted", async (t) => {
  site.routes["/auto"] = (request, response) =>
    response.writeHead(200, { "Content-Type": "text/html" })
      .end(`<!doctype html><link rel="icon" href="data:,">
      <cl450-video src="/ranges/counting.mpg" autoplay controls></cl450-video><cl450-video src="/ranges/counting.mpg" autoplay muted></cl450-video>
      <script type="module">import "/some/folder/cl450.js";
        const [loud, muted] = document.querySelectorAll("cl450-video");
        await Promise.all([next(loud, "canplay"), next(muted, "playing")]);
        await sleep(300);
        const seen = [loud.paused, await loud.play().catch((error) => error.name), muted.currentTime > 0];
        muted.muted = false;
        console.log([...seen, muted.paused].join());</script>`);
  const strict = await launch("document-user-activation-required");
  // Whatever the test runs in the page counts as a gesture, so the page reports by itself.
  const page = await visit(t, strict, "about:blank");
  t.after(() => strict.close());
  const [said] = await Promise.all([
    page.waitForEvent("console", (message) => message.type() === "log"),
    page.goto(`${site.url}auto`),
  ]);
  assert.equal(said.text(), "true,NotAllowedError,true,true");
  await page.getByRole("button", { name: "Play" }).first().click();
  await page.waitForFunction(() => document.querySelector("cl450-video").currentTime > 0.2);
});

test("the controls work by mouse, keyboard and touch", async (t) => {
  const page = await visit(t, browser, site.url, { hasTouch: true });
  const holds = (condition) => page.waitForFunction(condition, null, { timeout: 5000 });
  await page.evaluate(() =>
    next((window.video = make({ src: "/ranges/counting.mpg", controls: true, width: 600 })), "canplay"),
  );
  await page.getByRole("slider", { name: "Seek" }).click();
  await holds(() => Math.abs(video.currentTime - 3) < 0.2 && !video.seeking);
  await page.getByRole("button", { name: "Play" }).tap();
  await holds(() => !video.paused);
  await page.touchscreen.tap(100, 100);
  await holds(() => video.paused);
  await page.getByRole("button", { name: "Mute" }).click();
  await page.getByRole("button", { name: "Unmute" }).press("Space");
  await holds(() => !video.muted && video.paused);
  await page.evaluate(() => video.focus());
  for (const key of ["Home", "ArrowRight", "ArrowDown", ".", "."]) await page.keyboard.press(key);
  await holds(() => video.currentTime > 5.03 && video.currentTime < 5.12 && video.volume === 0.9);
  await page.getByRole("button", { name: "Full screen" }).click();
  await holds(() => document.fullscreenElement === video);
  await page.getByRole("button", { name: "Exit full screen" }).click();
  await holds(() => !document.fullscreenElement);
});

test("sound alone plays", async (t) => {
  writeFileSync(join(work, "sound.mp3"), readFileSync(join(ROOT, "fixtures/audio/gapless.mp3")));
  const page = await visit(t, browser, site.url);
  assert.deepEqual(
    await page.evaluate(() =>
      next((window.video = make({ src: "/ranges/sound.mp3", autoplay: true })), "ended").then(() => [
        video.currentTime,
        video.videoWidth,
      ]),
    ),
    [1.5, 0],
  );
});
