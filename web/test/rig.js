// What the tests share: films that FFmpeg makes, a server on the loopback, and a browser.
import { execFileSync } from "node:child_process";
import { createReadStream, existsSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const work = mkdtempSync(join(tmpdir(), "cl450-web-"));
process.on("exit", () => rmSync(work, { recursive: true, force: true }));

export function run(program, args, options = {}) {
  return execFileSync(program, args, { maxBuffer: 1 << 30, stdio: ["ignore", "pipe", "pipe"], ...options });
}

/** The arguments have no spaces of their own. */
export function film(name, args) {
  run("ffmpeg", ["-v", "error", "-y", ...args.split(" "), join(work, name)]);
  return join(work, name);
}

export function onPath(program) {
  const found = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);
  if (!found) throw new Error(`there is no ${program} on the PATH`);
  return found;
}

const TYPES = { ".js": "text/javascript", ".html": "text/html", ".css": "text/css" };

/**
 * Serves the package under /some/folder/, and the films under /ranges/ and /plain/. It notes each request, and
 * counts the bytes of the films that it sends. Other paths are for `routes`.
 */
export async function serve(packageFolder = join(ROOT, "target/web")) {
  const site = { requests: [], filmBytes: 0, routes: {} };
  const server = createServer((request, response) => {
    site.requests.push(`${request.method} ${request.url}`);
    if (site.routes[request.url]) return site.routes[request.url](request, response);
    if (request.url === "/") {
      response.writeHead(200, { "Content-Type": "text/html" });
      return response.end(
        '<!doctype html><link rel="icon" href="data:,"><script type="module" src="some/folder/cl450.js"></script>',
      );
    }
    const [, place, name] = /^\/(some\/folder|ranges|plain)\/([\w/-]+\.\w+)$/.exec(request.url) ?? [];
    const path = name && join(place === "some/folder" ? packageFolder : work, name);
    if (!path || !existsSync(path)) return response.writeHead(404).end();
    const { size } = statSync(path);
    const range = place === "ranges" && /bytes=(\d+)-(\d+)/.exec(request.headers.range ?? "");
    const [start, end] = range ? [Number(range[1]), Math.min(Number(range[2]), size - 1)] : [0, size - 1];
    response.writeHead(range ? 206 : 200, {
      "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
      "Content-Length": end - start + 1,
      ...(range && { "Content-Range": `bytes ${start}-${end}/${size}` }),
    });
    if (place !== "some/folder") site.filmBytes += end - start + 1;
    createReadStream(path, { start, end }).pipe(response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  site.url = `http://127.0.0.1:${server.address().port}/`;
  site.close = () => {
    server.close();
    server.closeAllConnections();
  };
  return site;
}

export async function launch(autoplay = "no-user-gesture-required") {
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath("chromium"),
    args: [
      `--autoplay-policy=${autoplay}`,
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}

/** Runs in each page before its own scripts. */
function helpers() {
  window.next = (target, name) =>
    new Promise((resolve) => target.addEventListener(name, resolve, { once: true }));
  window.sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  window.make = (properties) =>
    document.body.appendChild(Object.assign(document.createElement("cl450-video"), properties));
  window.pixels = (video) => {
    const canvas = video.shadowRoot.querySelector("canvas");
    return canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
  };
}

/** A page that is closed after the test, which fails if anything in it went uncaught. */
export async function visit(t, browser, url, options = {}) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const uncaught = [];
  page.on("pageerror", (error) => uncaught.push(error));
  t.after(async () => {
    await context.close();
    if (uncaught.length > 0) throw uncaught[0];
  });
  await page.addInitScript(helpers);
  await page.goto(url);
  return page;
}
