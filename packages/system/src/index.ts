/** The operating system's own tools, for the hosts that run on Node. No user's text ever passes through a shell. */
export { fileAt, openFiles, saveFile } from "./dialogs.ts";
export { writeFileAtomically } from "./files/atomic-write.ts";
export { decodeText } from "./files/decode.ts";
export { readFolder } from "./folders/read-folder.ts";
export { notify } from "./notify.ts";
export { openWithSystem } from "./open.ts";
export { fileStorage } from "./storage/file-storage.ts";
export { runTool, type ToolOptions, type ToolResult } from "./tool.ts";
