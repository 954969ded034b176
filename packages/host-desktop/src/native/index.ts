/** The native files behind a desktop app: where they come from, where they are kept, and how they are loaded. */
export { cacheFolders, findInCache, inWritableCache } from "./cache.ts";
export { filesOfEntry, provideEntry } from "./cache-entry.ts";
export { defaultFonts } from "./default-fonts.ts";
export { fontPath } from "./font-path.ts";
export { fontFolder } from "./locations.ts";
export { isThisMachine, type Machine, machineName, thisMachine } from "./machine.ts";
export { fetchPackage } from "./npm-package.ts";
export { printProgress, type Progress } from "./progress.ts";
export { runProgram } from "./run-program.ts";
export { type LoadedSdl, loadSdl } from "./sdl/load.ts";
export { missingDisplay, probeSdl, type SdlStatus } from "./sdl/probe.ts";
export { provideSdl } from "./sdl/provide.ts";
export { reasonOf, SetupError } from "./setup-error.ts";
export type { NativeManifest } from "./shipped.ts";
