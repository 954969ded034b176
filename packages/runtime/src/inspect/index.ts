/** The inspector's side in a running app. Only `app start` imports it, so no build carries it. */
export { Inspector, type InspectorOptions } from "./inspector.ts";
export type * from "./protocol.ts";
