/** No frame cap, and a mark at the end of each frame, as the other sides write. */
export const OPTIONS = { targetFps: Infinity, maxFps: Infinity, synchronizedOutput: "always", exitOnCtrlC: true };
