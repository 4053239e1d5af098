import { batch, computed, type Signal, signal } from "@preact/signals";
import type { AnswerRecord } from "./answer-record";
import { emptyHome, type HomeDocument } from "./home-document";
import { sameJson } from "./pointer";
import { cleanName, type HomeVersion, latestVersion, listedVersion, type SavedHome } from "./saved-home";
import { newId, type Shelf } from "./shelf";

/** Something that happened to the open home, other than by the user's hand in this tab. */
export type Happening =
  | { kind: "changed_elsewhere" | "deleted_elsewhere" | "split" }
  | { kind: "link_opened"; leftOut: string[]; previousId: string | null };

/** What the user can do with homes. It keeps the open one and the first page's inputs in step. */
export class Library {
  readonly shelf: Shelf;
  /** `null` for the typical house, which is not stored until something is typed. */
  readonly openId = signal<string | null>(null);
  readonly openHome = computed(() => this.shelf.find(this.openId.value));
  readonly happening = signal<Happening | null>(null);
  /** Homes that can be brought back until the tab closes. */
  readonly deleted = signal<SavedHome[]>([]);
  readonly #inputs: Signal<HomeDocument>;
  #shown: HomeDocument;

  constructor(shelf: Shelf, inputs: Signal<HomeDocument>) {
    this.shelf = shelf;
    this.#inputs = inputs;
    this.#shown = inputs.peek();
    shelf.onSplit = (oldId, { id }) => {
      if (oldId === this.openId.peek()) this.openId.value = id;
      this.happening.value = { kind: "split" };
    };
    inputs.subscribe((document) => {
      if (document !== this.#shown) this.#keepEdit(document);
    });
  }

  /** The first page's inputs, with their recorded answer if they have one. */
  get version(): HomeVersion {
    const home = this.openHome.value;
    return home ? latestVersion(home) : { inputs: this.#inputs.value, answer: null };
  }

  /** `null` starts again from the typical house. The home that was open keeps its edits. */
  open(id: string | null): void {
    const home = this.shelf.find(id);
    batch(() => {
      this.openId.value = home?.id ?? null;
      this.happening.value = null;
      this.#show(home ? latestVersion(home).inputs : emptyHome());
    });
  }

  /** Returns the new home's id. */
  add(name: string, saved: HomeVersion): string {
    const id = newId();
    this.shelf.put({ id, name: this.shelf.freeName(name), createdAt: new Date().toISOString(), saved, edited: null });
    return id;
  }

  /** Like `add`, except that a link which is opened twice gives one home. */
  addOnce(name: string, version: HomeVersion): string {
    const stem = (text: string): string => cleanName(text).replace(/ \(\d+\)$/, "");
    const isSame = (home: SavedHome): boolean =>
      stem(home.name) === stem(name) && sameJson(latestVersion(home).inputs, version.inputs);
    return this.shelf.homes.peek().find(isSame)?.id ?? this.add(name, version);
  }

  /** Makes the open home's edits its saved version. */
  save(): void {
    const home = this.openHome.peek();
    if (home?.edited) this.shelf.put({ ...home, saved: home.edited, edited: null });
  }

  /** Saves the inputs under a name. A home that was saved before stays as it was saved. */
  saveAs(name: string): void {
    const home = this.openHome.peek();
    const { version } = this;
    batch(() => {
      if (home?.saved === null) {
        this.shelf.put({ ...home, name: this.shelf.freeName(name, home.id), saved: version, edited: null });
        return;
      }
      this.openId.value = this.add(name, version);
      // Until the new home is safely stored, the old one's edits are the only copy that would outlive the tab.
      if (home?.edited && !this.shelf.trouble.peek()) this.shelf.put({ ...home, edited: null });
    });
  }

  discardEdits(): void {
    const home = this.openHome.peek();
    if (home?.saved) this.#inputs.value = home.saved.inputs;
  }

  rename(id: string, name: string): void {
    const home = this.shelf.find(id);
    if (!home) return;
    const versions = home.saved === null ? { saved: home.edited, edited: null } : home;
    this.shelf.put({ ...home, ...versions, name: this.shelf.freeName(name, id) });
  }

  copy(home: SavedHome, name: string): string {
    return this.add(name, listedVersion(home));
  }

  delete(home: SavedHome): void {
    batch(() => {
      this.deleted.value = [...this.deleted.peek(), home];
      if (home.id === this.openId.peek()) this.open(null);
      this.shelf.remove(home.id);
    });
  }

  undoDelete(home: SavedHome): void {
    batch(() => {
      this.deleted.value = this.deleted.peek().filter((other) => other !== home);
      this.shelf.put({ ...home, name: this.shelf.freeName(home.name) });
      if (this.openId.peek() === null) this.open(home.id);
    });
  }

  deleteEverything(): void {
    batch(() => {
      this.open(null);
      this.deleted.value = [];
      this.shelf.clear();
    });
  }

  /** Records the answer to the open home's inputs. */
  recordAnswer(answer: AnswerRecord): void {
    // An answer is no reason to split a home that another tab has changed, or to bring back one that it deleted.
    const { request } = this.version.inputs;
    this.refresh();
    const home = this.openHome.peek();
    if (!home || !sameJson(request, this.version.inputs.request)) return;
    const version = { ...this.version, answer };
    this.shelf.put(home.edited ? { ...home, edited: version } : { ...home, saved: version });
  }

  /** Follows what other tabs did to the open home. */
  refresh(): void {
    batch(() => {
      this.shelf.refresh();
      if (this.openId.peek() === null) return;
      const home = this.openHome.peek();
      if (!home) {
        // The inputs stay on the screen, and the next edit stores them again.
        this.openId.value = null;
        this.happening.value = { kind: "deleted_elsewhere" };
      } else if (!sameJson(latestVersion(home).inputs, this.#shown)) {
        this.#show(latestVersion(home).inputs);
        this.happening.value = { kind: "changed_elsewhere" };
      }
    });
  }

  #show(document: HomeDocument): void {
    this.#shown = document;
    this.#inputs.value = document;
  }

  #keepEdit(inputs: HomeDocument): void {
    const home = this.openHome.peek();
    const before = this.version;
    const edited = { inputs, answer: sameJson(inputs.request, before.inputs.request) ? before.answer : null };
    this.#shown = inputs;
    batch(() => {
      if (this.happening.peek()?.kind !== "link_opened") this.happening.value = null;
      if (home?.saved) {
        this.shelf.put({ ...home, edited: sameJson(inputs, home.saved.inputs) ? null : edited });
      } else if (sameJson(inputs, emptyHome())) {
        this.openId.value = null;
        if (home) this.shelf.remove(home.id);
      } else {
        const head = home ?? { id: newId(), name: "", createdAt: new Date().toISOString() };
        this.openId.value = head.id;
        this.shelf.put({ ...head, saved: null, edited });
      }
    });
  }
}
