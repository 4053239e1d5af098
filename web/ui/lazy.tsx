import { signal } from "@preact/signals";
import type { ComponentChildren, ComponentType, FunctionComponent } from "preact";
import { messages } from "../locales";
import { Button, Notice } from "./blocks";

const text = messages({
  en: { failed: "This part could not be loaded. Check your connection.", reload: "Reload" },
  de: { failed: "Dieser Teil konnte nicht geladen werden. Prüfen Sie die Verbindung.", reload: "Neu laden" },
});

/** A component whose code is fetched when it first renders. `placeholder` holds its room until then. */
export function lazy<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  placeholder: ComponentChildren = null,
): FunctionComponent<Props> {
  const loaded = signal<ComponentType<Props> | "failed" | null>(null);
  let started = false;
  return (props) => {
    if (!started) {
      started = true;
      load().then(
        (component) => {
          loaded.value = component;
        },
        () => {
          loaded.value = "failed";
        },
      );
    }
    const Loaded = loaded.value;
    if (Loaded === null) return <>{placeholder}</>;
    if (Loaded !== "failed") return <Loaded {...props} />;
    // Browsers remember a failed import until the page is loaded anew.
    return (
      <Notice kind="error" actions={<Button onClick={() => location.reload()}>{text().reload}</Button>}>
        {text().failed}
      </Notice>
    );
  };
}
