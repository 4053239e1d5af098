export * from "./blocks";
export * from "./choice-field";
export * from "./field";
export * from "./fold";
export * from "./lazy";
export * from "./number-field";
export * from "./switch-field";
export * from "./text-field";
