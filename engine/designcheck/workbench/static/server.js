// Questions to the server, and the watch on whether files have changed.

const { lang, dataset } = document.documentElement;
const PULSE_MS = 400;
// Whether a question has gone unanswered since the last pulse, which may itself have got through.
let wasLost = false;

export const words = JSON.parse(document.getElementById("words").textContent);
// The server lets a page's newer check stop its older ones.
export const page = crypto.randomUUID();

export class Refusal extends Error {
  constructor({ code, text }) {
    super(text);
    this.code = code;
  }
}

export function address(path, query) {
  return `${dataset.home}${path}?${new URLSearchParams({ ...query, lang })}`;
}

/** Returns the response, or null if a newer question has overtaken this one. */
export async function post(path, question) {
  let response;
  try {
    response = await fetch(dataset.home + path, { method: "POST", body: JSON.stringify({ lang, page, ...question }) });
  } catch {
    wasLost = true;
    throw new Refusal({ code: "stopped", text: words.stopped });
  }
  if (response.ok) return response.status === 204 ? null : response;
  if (response.headers.get("content-type")?.includes("json")) throw new Refusal(await response.json());
  const isTooLarge = response.status === 413;
  throw new Refusal(isTooLarge ? { code: "size", text: words.refused_size } : { code: "stopped", text: words.stopped });
}

export async function ask(path, question = {}) {
  return (await post(path, question))?.json() ?? null;
}

export function notify(text = "") {
  Object.assign(document.getElementById("notice"), { textContent: text, hidden: !text });
}

/** Calls `onChange` when a file changes or the server is back, and `onLoss` when it cannot be reached. */
export async function watch(onChange, onLoss) {
  let seen = Number(dataset.changes);
  // Short questions, since a browser keeps only six connections to a server open, for all its tabs together.
  for (;;) {
    await new Promise((resume) => setTimeout(resume, PULSE_MS));
    if (document.hidden) continue;
    try {
      const { changes, share } = await ask("pulse");
      showProgress(share);
      if (wasLost) seen = null;
      wasLost = false;
      if (seen === null) notify();
      if (changes !== seen) onChange();
      seen = changes;
    } catch (refusal) {
      notify(refusal.message);
      if (seen !== null) onLoss?.();
      seen = null;
    }
  }
}

function showProgress(share) {
  const bar = document.querySelector("progress");
  if (!bar) return;
  bar.hidden = document.querySelector("main").dataset.state !== "checking";
  if (share === null) bar.removeAttribute("value");
  else bar.value = share;
}
