import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";

export interface FoldProps {
  title: ComponentChildren;
  /** A few quiet words beside the title, such as "2 changed". */
  note?: ComponentChildren;
  /** Opens the fold whenever it turns true, such as for an error inside. The user can still close it. */
  open?: boolean;
  testId?: string;
  children: ComponentChildren;
}

/** Its content is first rendered when it opens, and then kept. */
export function Fold({ title, note, open = false, testId, children }: FoldProps) {
  const [isOpen, setOpen] = useState(open);
  const [wasOpen, setWasOpen] = useState(open);
  useEffect(() => {
    if (open) setOpen(true);
  }, [open]);
  return (
    <details
      class="fold"
      open={isOpen}
      data-testid={testId}
      onToggle={(event) => {
        setOpen(event.currentTarget.open);
        setWasOpen(true);
      }}
    >
      <summary>
        <span class="fold-title">{title}</span>
        {note && <span class="fold-note">{note}</span>}
      </summary>
      {(isOpen || wasOpen) && <div class="fold-body">{children}</div>}
    </details>
  );
}
