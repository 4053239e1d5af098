// These files also ship in the npm package: they hold types only, and import nothing from outside this folder.

export type * from "./calibration.js";
export type * from "./common.js";
export type * from "./expansion.js";
export type * from "./home.js";
export type * from "./hub.js";
export type * from "./lattice.js";
export type * from "./timing.js";
export type * from "./what-ifs.js";
