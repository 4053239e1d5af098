import { useState } from "preact/hooks";
import { TextField } from "../../ui";
import type { PriceReading } from "../reading";
import { DropZone } from "./drop-zone";
import { Review } from "./review";
import { text } from "./text";
import { useImport } from "./use-import";

/** A price series from pasted text or a file. */
export function SeriesImport({ label, onUse }: { label: string; onUse(reading: PriceReading): void }) {
  const file = useImport("prices");
  const [pasted, setPasted] = useState("");
  return (
    <div class="stack" data-testid="series-import">
      <TextField
        label={label}
        hint={text().paste}
        rows={4}
        value={pasted}
        onChange={(value) => {
          setPasted(value);
          if (value.trim() === "") file.close();
          else file.start(value);
        }}
      />
      <DropZone onFile={file.start} />
      <Review
        file={file}
        onUse={(reading) => {
          if (reading.kind === "prices") onUse(reading);
          file.close();
        }}
      />
    </div>
  );
}
