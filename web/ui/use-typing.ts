import { useEffect, useState } from "preact/hooks";

export const TYPING_PAUSE_MS = 900;

export interface Typing {
  /** The text as typed, for as long as the input has the focus. */
  typed: string | null;
  /** Messages wait until the typing pauses: "4" is not a mistake on the way to "4000". */
  busy: boolean;
  type(text: string): void;
  finish(): void;
}

export function useTyping(): Typing {
  const [typed, setTyped] = useState<string | null>(null);
  const [pausedAt, setPausedAt] = useState<string | null>(null);
  useEffect(() => {
    const timer = setTimeout(() => setPausedAt(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return { typed, busy: typed !== null && typed !== pausedAt, type: setTyped, finish: () => setTyped(null) };
}
