export * from "./commands.ts";
export { replay, type ReplayOptions } from "./replay.ts";
export type * from "./target.ts";
