/** The small building blocks of a page. */
import type { ComponentChildren, ComponentProps } from "preact";

export type ButtonProps = ComponentProps<"button"> & { kind?: "primary" | "plain" | "quiet" | "danger" };

/** For a link that looks the same, use `<a class="button">`. */
export function Button({ kind = "plain", ...rest }: ButtonProps) {
  return <button type="button" {...rest} class={`button button-${kind}`} />;
}

export function Card({ title, testId, children }: { title?: string; testId?: string; children: ComponentChildren }) {
  return (
    <section class="card" data-testid={testId}>
      {title && <h2>{title}</h2>}
      {children}
    </section>
  );
}

export interface NoticeProps {
  kind?: "info" | "success" | "warning" | "error";
  actions?: ComponentChildren;
  testId?: string;
  children: ComponentChildren;
}

export function Notice({ kind = "info", actions, testId, children }: NoticeProps) {
  return (
    <div class={`notice notice-${kind}`} role={kind === "error" ? "alert" : "status"} data-testid={testId}>
      <div class="notice-text">{children}</div>
      {actions && <div class="row">{actions}</div>}
    </div>
  );
}

/** A thin bar that keeps its room while idle, so that nothing jumps. Without `share` it shows only that work goes on. */
export function Progress({ label, share, active = true }: { label: string; share?: number; active?: boolean }) {
  return <progress class={active ? "progress" : "progress is-idle"} aria-label={label} value={share} />;
}

export interface Figure {
  label: string;
  value: string;
  note?: string;
  tone?: "gain" | "loss";
  testId?: string;
}

/** Headline numbers, side by side. */
export function Figures({ figures }: { figures: Figure[] }) {
  return (
    <dl class="figures">
      {figures.map(({ label, value, note, tone, testId }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd class={`figure-value ${tone ?? ""}`} data-testid={testId}>
            {value}
          </dd>
          {note && <dd class="figure-note">{note}</dd>}
        </div>
      ))}
    </dl>
  );
}

/** Styles a plain `<table>`, and lets a wide one scroll by itself. Cells of class `number` align right. */
export function TableFrame({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
    <section class="table-frame" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
