/**
 * The page that `app debug` serves. `App.uix` is its entry, `frames/` the frame debugger and `live/` the inspector.
 * This file has what the server must know of it.
 */
export type { LiveApp, ToLivePanel } from "./live/messages.ts";
