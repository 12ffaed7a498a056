// The case's text as it stands on this page, with its undo history. What is not saved is kept in the browser.

const opening = JSON.parse(document.getElementById("opening").textContent);
const MOST_UNDONE = 200;
// This tab's own store comes first. The other is shared by all tabs, and outlives them.
const stores = () => [sessionStorage, localStorage];

class Draft {
  file = opening.file;
  number = opening.case;
  text = opening.text;
  // The file as it was last seen on disk. A revision of null stands for no file.
  saved = opening.text;
  revision = opening.revision;
  undos = [];
  redos = [];
  // All that is typed in one visit to a field is one step, which this stands for.
  step = null;
  // A design that has never had a file has only a suggested name.
  isNew = Boolean(opening.rules);
  // A page that only looks at a file leaves alone what another tab has kept for it.
  #hasKept = false;

  get isChanged() {
    return this.text !== this.saved;
  }

  /** Each keystroke starts from the text before its step, so a half-typed value leaves no trace in the file. */
  startOf(step) {
    return step && step === this.step ? this.undos.at(-1) : this.text;
  }

  change(text, step = null) {
    if (!step || step !== this.step) {
      if (text === this.text) return;
      this.undos = [...this.undos.slice(-MOST_UNDONE), this.text];
    }
    Object.assign(this, { text, step, redos: [] });
  }

  undo() {
    this.#move(this.undos, this.redos);
  }

  redo() {
    this.#move(this.redos, this.undos);
  }

  #move(from, to) {
    this.step = null;
    if (!from.length) return;
    to.push(this.text);
    this.text = from.pop();
  }

  /** Keeps the text, and the edits that the server has yet to make in it, for after a reload. */
  keep(edits = []) {
    const { text, saved, revision, number } = this;
    try {
      if (this.isChanged || edits.length) {
        for (const store of stores()) store.setItem(this.#keptAs, JSON.stringify({ text, saved, revision, number, edits }));
        this.#hasKept = true;
      } else if (this.#hasKept) {
        for (const store of stores()) store.removeItem(this.#keptAs);
        this.#hasKept = false;
      }
      onbeforeunload = null;
    } catch {
      // The browser's store is full or switched off, so it is to ask before the page is left.
      onbeforeunload = this.isChanged ? (event) => event.preventDefault() : null;
    }
  }

  savedAs(file, text, revision) {
    const typed = this.text;
    // What was kept under a new design's name goes, whatever has been typed since.
    Object.assign(this, { text, saved: text, revision }).keep();
    Object.assign(this, { text: typed, file, isNew: false }).keep();
  }

  get #keptAs() {
    return JSON.stringify([opening.project, this.isNew ? { rules: opening.rules } : this.file]);
  }

  /** Takes up what was kept, and returns its edits; or null, if nothing was. */
  restore() {
    try {
      const kept = stores().map((store) => store.getItem(this.#keptAs)).find(Boolean);
      const { text, saved, revision, number, edits } = JSON.parse(kept);
      Object.assign(this, { text, saved, revision, undos: [saved] });
      this.#hasKept = true;
      return number === this.number ? edits : [];
    } catch {
      return null;
    }
  }
}

export const draft = new Draft();
