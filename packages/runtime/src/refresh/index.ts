/** Hot reload. Only `app start` imports it, so no build carries it. */
export { Families } from "./families.ts";
export { OverWindow } from "./over-window.ts";
export { Refresher } from "./refresher.ts";
