import "./styles/index.css";
import { render } from "preact";
import { App } from "./shell/app";

export function mountApp(root: HTMLElement): void {
  render(<App />, root);
}
