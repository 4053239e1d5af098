/** Brings an element into view, and the keyboard with it. */
export function goTo(element: HTMLElement | null, block: ScrollLogicalPosition = "start"): void {
  const fold = element?.closest("details");
  if (fold) fold.open = true;
  element?.focus({ preventScroll: true });
  const behavior = matchMedia("(prefers-reduced-motion: reduce)").matches ? "auto" : "smooth";
  element?.scrollIntoView({ block, behavior });
}
