// The page that plays a dropped file. The file is read where it lies, and goes nowhere.
import "../cl450.js";
import { add, clockText } from "../element/look.js";
import type { Choice } from "../types.js";
import { report, streamLabel } from "./report.js";

function part<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

const video = document.querySelector("cl450-video")!;
const picker = part<HTMLInputElement>("picker");
const sound = part<HTMLSelectElement>("sound");
const channel = part<HTMLSelectElement>("channel");
let name = "";

function play(): void {
  // The element shows why a file cannot play, and has a button where the browser wants a click.
  video.play().catch(() => undefined);
}

function open(source: Blob | string, title: string): void {
  name = title;
  document.title = `${title} – cl450`;
  document.body.classList.add("open");
  part("name").textContent = title;
  part("tracks").replaceChildren();
  part("tracks-section").hidden = true;
  channel.value = "both";
  video.src = source;
  video.focus();
  play();
}

/** Of a cue sheet and its image, the image is the one to open. */
function openLargest(files: FileList | null | undefined): void {
  const [file] = [...(files ?? [])].sort((one, other) => other.size - one.size);
  if (file) open(file, file.name);
}

function choose(choice: Choice, playing = !video.paused): void {
  video.choice = choice;
  if (playing) play();
}

/** Leaves a list that is the same alone, so that it keeps the focus. */
function fill<T>(id: string, items: T[], make: (list: HTMLElement, item: T, index: number) => void): void {
  const list = part(id);
  const key = JSON.stringify(items);
  if (list.dataset.items === key && list.hasChildNodes()) return;
  list.dataset.items = key;
  list.replaceChildren();
  items.forEach((item, index) => make(list, item, index));
}

function showInfo(): void {
  const { info, choice } = video;
  const track = choice.track ?? 0;
  fill("facts", info ? report(info, track) : [], (list, [label, value]) => {
    add(list, "dt", { textContent: label });
    add(list, "dd", { textContent: value });
  });
  fill("warnings", info?.warnings ?? [], (list, line) => add(list, "li", { textContent: line }));
  fill("chapters", info?.chapters ?? [], (list, time) =>
    add(list, "button", { textContent: clockText(time), onclick: () => (video.currentTime = time) }),
  );
  const sounds = info?.streams.filter((stream) => stream.audio) ?? [];
  fill("sound", sounds, (list, stream) =>
    add(list, "option", { value: String(stream.id), text: streamLabel(stream), selected: stream.chosen }),
  );
  part("facts-section").hidden = !info;
  part("warnings-section").hidden = !info?.warnings.length;
  part("chapters-section").hidden = (info?.chapters.length ?? 0) < 2;
  part("sound-label").hidden = sounds.length < 2;
  part("channel-label").hidden = !sounds.some((stream) => stream.audio?.channels === 2);
  for (const id of ["back", "forward", "save"]) part<HTMLButtonElement>(id).disabled = video.videoWidth === 0;

  // The list outlasts a track that cannot be played, so that another can be tried.
  if (info) {
    part("tracks-section").hidden = !info.tracks[0]?.name;
    fill("tracks", info.tracks, (list, { name, still }, index) =>
      add(list, "button", {
        textContent: still ? `${name} (still)` : name,
        onclick: () => choose({ track: index, channel: video.choice.channel }, true),
      }),
    );
  }
  [...part("tracks").children].forEach((button, index) => (button.ariaCurrent = String(index === track)));
}

async function save(): Promise<void> {
  const download = `${name.replace(/\.[^.]*$/, "")}-${video.currentTime.toFixed(2)}s.png`;
  const png = await video.toPng();
  if (!png) return;
  const href = URL.createObjectURL(png);
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

for (const event of ["info", "emptied", "error", "resize"]) video.addEventListener(event, showInfo);
for (const button of document.querySelectorAll<HTMLElement>(".pick")) button.onclick = () => picker.click();
picker.onchange = () => {
  openLargest(picker.files);
  picker.value = "";
};
part("sample").onclick = () => open("sample.mpg", "sample.mpg");
part("back").onclick = () => video.step(-1);
part("forward").onclick = () => video.step(1);
part("save").onclick = () => void save().catch(reportError);
part<HTMLInputElement>("loop").onchange = () => (video.loop = part<HTMLInputElement>("loop").checked);
part<HTMLSelectElement>("speed").onchange = () =>
  (video.playbackRate = Number(part<HTMLSelectElement>("speed").value));
sound.onchange = () => choose({ ...video.choice, audio: Number(sound.value) });
channel.onchange = () => choose({ ...video.choice, channel: channel.value as Choice["channel"] });

document.ondragover = (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
};
document.ondragleave = () => document.body.classList.remove("dragging");
document.ondrop = (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  openLargest(event.dataTransfer?.files);
};
