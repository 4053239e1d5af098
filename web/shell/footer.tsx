import { engineStatus } from "../engine";
import { text } from "./text";

export function Footer() {
  const { state, threads, version } = engineStatus.value;
  return (
    <footer class="site-footer">
      <p>
        {text().privacy} <a href="#/about">{text().limits}</a>
      </p>
      <p data-testid="engine" data-state={state} data-threads={threads || undefined}>
        {state === "ready" ? text().engine(version, threads) : text()[state]}
      </p>
    </footer>
  );
}
