/** For a file as it is, and for what it unpacks to. */
export const maxMegabytes = 50;
export const maxBytes = maxMegabytes * 1_000_000;

/** A few bytes can describe a vast empty table, so its shape has limits of its own. */
export const maxRows = 2_000_000;
export const maxCells = 20_000_000;
export const maxLineLength = 100_000;
