export type * from "./commands.ts";
export type * from "./replay-target.ts";
