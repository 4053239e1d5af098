export * from "./format";
export * from "./language";
export * from "./parse-number";
export * from "./problems";
