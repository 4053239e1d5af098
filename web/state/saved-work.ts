/** Ties the library to this browser: its storage, its other tabs, and the home that was open last. */
import { effect } from "@preact/signals";
import { currentHome } from "./current-home";
import { clearOwnKeys, HomeStore } from "./home-store";
import { Library } from "./library";
import { Shelf } from "./shelf";

const OPEN_KEY = "wattwhen.open";

export const library = new Library(new Shelf(new HomeStore(() => localStorage)), currentHome);

/** Which home is open is a convenience, so a failure here is not worth a message. */
function quietly<Value>(useStorage: () => Value): Value | null {
  try {
    return useStorage();
  } catch {
    return null;
  }
}

export function deleteEverything(): void {
  library.deleteEverything();
  quietly(() => clearOwnKeys(sessionStorage));
  quietly(() => clearOwnKeys(localStorage));
  // The browser tells other tabs only, and the study pages in this one keep inputs too.
  dispatchEvent(new StorageEvent("storage"));
}

/** A reloaded tab opens its own home again; a new tab opens the one that was opened last. */
export function restoreSavedWork(): void {
  library.open(quietly(() => sessionStorage.getItem(OPEN_KEY) ?? localStorage.getItem(OPEN_KEY)));
  effect(() => {
    const id = library.openId.value;
    if (id === null) return;
    quietly(() => sessionStorage.setItem(OPEN_KEY, id));
    quietly(() => localStorage.setItem(OPEN_KEY, id));
  });

  addEventListener("storage", () => library.refresh());
  // A page that comes back from the browser's history has missed the events meanwhile.
  addEventListener("pageshow", (event) => event.persisted && library.refresh());
  effect(() => {
    if (!library.shelf.trouble.value) return undefined;
    const askFirst = (event: BeforeUnloadEvent): void => event.preventDefault();
    addEventListener("beforeunload", askFirst);
    return () => removeEventListener("beforeunload", askFirst);
  });
}
