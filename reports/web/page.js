// The building lives here, as plain data. The server draws everything from it, and escapes all text.
"use strict";

const TYPING_PAUSE_MS = 150;
const NO_ANSWER = "rlbcheck did not answer. Check that it is still running, and that the file is not too large.";
const byId = (id) => document.getElementById(id);
const codes = [...byId("codes").querySelectorAll("input")];

let building = null;
let unedited = null;
let editorIsStale = false;
let namedCodes = [];
let latest = 0;
let timer;

function query() {
  return new URLSearchParams(codes.filter((code) => code.checked).map((code) => ["rules", code.value]));
}

// A verdict for an earlier state of the building must never look current.
function begin() {
  byId("result").setAttribute("aria-busy", "true");
  byId("status").textContent = "Checking…";
  return ++latest;
}

function show(answer) {
  byId("result").innerHTML = answer.result ?? "";
  byId("result").removeAttribute("aria-busy");
  byId("status").innerHTML = answer.status ?? "This cannot be checked.";
}

// Gives null if a newer request has begun meanwhile.
async function ask(path, body) {
  const turn = begin();
  const answer = await fetch(path, { method: "POST", body })
    .then((response) => response.json())
    .catch(() => ({ status: NO_ANSWER }));
  return turn === latest ? answer : null;
}

async function check(focusAt) {
  clearTimeout(timer);
  if (!building) return;
  mentionNamedCodes();
  const answer = await ask(`check?${query()}`, JSON.stringify(building));
  if (!answer) return;
  show(answer);
  if (editorIsStale && answer.editor) {
    editorIsStale = false;
    byId("editor").innerHTML = answer.editor;
    byId("needs").replaceChildren();
    if (focusAt) focusNear(focusAt);
  }
  if (answer.needs !== undefined) mergeNeeds(answer.needs);
  byId("wanted").hidden = !byId("needs").children.length;
}

// A field that has been filled in, or is being, stays where it is.
function mergeNeeds(html) {
  const fresh = Object.assign(document.createElement("div"), { innerHTML: html });
  const key = (need) => need.querySelector("[data-address]")?.dataset.address ?? need.textContent;
  const wanted = new Map([...fresh.children].map((need) => [key(need), need]));
  for (const need of [...byId("needs").children]) {
    const isFilled = [...need.querySelectorAll("[data-address]")].some((field) => field.value);
    if (!wanted.delete(key(need)) && !isFilled && !need.contains(document.activeElement)) need.remove();
  }
  byId("needs").append(...wanted.values());
}

function focusNear(address) {
  const controls = [...byId("editor").querySelectorAll("[data-address], [data-at]")];
  for (let steps = address.length; steps > 0; steps--) {
    const start = JSON.stringify(address.slice(0, steps)).slice(0, -1);
    const near = controls.find(({ dataset }) => JSON.stringify(JSON.parse(dataset.address ?? dataset.at)).startsWith(start));
    if (near) return near.focus();
  }
}

// An applicant's file must not choose what it is checked against, so its codes are only mentioned.
function mentionNamedCodes() {
  const ticked = codes.filter((code) => code.checked).map((code) => code.value);
  const title = (name) => codes.find((code) => code.value === name)?.parentElement.textContent.replace("(always checked)", "").trim() ?? name;
  const areTicked = ticked.length === namedCodes.length && namedCodes.every((name) => ticked.includes(name));
  byId("named").hidden = !building || !namedCodes.length || areTicked;
  byId("named").textContent = `The file asks for: ${namedCodes.map(title).join("; ")}. It is checked against the codes that are ticked.`;
}

async function open(path, body) {
  clearTimeout(timer);
  building = null;
  byId("work").hidden = byId("named").hidden = true;
  const answer = await ask(path, body);
  if (!answer) return;
  if (!answer.building) return show(answer);
  building = answer.building;
  unedited = body && !building.draft ? { file: body, text: JSON.stringify(building) } : null;
  namedCodes = [...new Set(answer.rules)];
  byId("notes").innerHTML = answer.notes;
  byId("editor").replaceChildren();
  byId("work").hidden = false;
  editorIsStale = true;
  await check();
}

function openFile(file) {
  if (file) open(`open?${new URLSearchParams({ name: file.name })}`, file);
}

function holderOf(address) {
  return address.slice(0, -1).reduce((node, step) => (node[step] ??= {}), building);
}

function edit(field) {
  const address = JSON.parse(field.dataset.address);
  if (field.value.trim()) holderOf(address)[address.at(-1)] = field.value;
  else delete holderOf(address)[address.at(-1)];
  for (const twin of document.querySelectorAll("[data-address]")) {
    if (twin !== field && twin.dataset.address === field.dataset.address) twin.value = field.value;
  }
  begin();
  clearTimeout(timer);
  timer = setTimeout(check, TYPING_PAUSE_MS);
}

function addOrRemove({ at, item }) {
  const address = JSON.parse(at);
  if (item) address.push((holderOf(address)[address.at(-1)] ??= []).push(JSON.parse(item)) - 1);
  else holderOf(address).splice(address.at(-1), 1);
  // The old fields' addresses no longer hold.
  byId("editor").querySelectorAll("input, select, button").forEach((control) => (control.disabled = true));
  byId("needs").replaceChildren();
  editorIsStale = true;
  check(address);
}

async function download(button) {
  const name = button.dataset.download;
  button.setAttribute("aria-busy", "true");
  try {
    // A report of a file that has not been edited names that file, and its hash.
    const text = JSON.stringify(building);
    const file = name.endsWith(".pdf") && unedited?.text === text ? unedited.file : null;
    const options = new URLSearchParams([...query(), ...(file ? [["file", file.name]] : [])]);
    const response = await fetch(`download/${name}?${options}`, { method: "POST", body: file ?? text });
    if (!response.ok) return show(await response.json());
    const href = URL.createObjectURL(await response.blob());
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch {
    show({ status: NO_ANSWER });
  } finally {
    button.removeAttribute("aria-busy");
  }
}

byId("terrace").addEventListener("click", () => open("terrace"));
byId("codes").addEventListener("change", () => check());
byId("file").addEventListener("change", ({ target }) => {
  openFile(target.files[0]);
  target.value = "";
});
byId("work").addEventListener("input", ({ target }) => target.dataset.address && edit(target));
byId("work").addEventListener("click", ({ target }) => {
  if (target.dataset.at) addOrRemove(target.dataset);
  if (target.dataset.download && !target.hasAttribute("aria-busy")) download(target);
});
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    if (type === "drop") openFile(event.dataTransfer.files[0]);
  });
}
