// The least that any Node program can take: one label, and no framework.
let step = 0;
const draw = () => process.stdout.write(`\x1b[?2026h\x1b[H${step++}\x1b[?2026l`);
process.stdin.setRawMode(true).on("data", (key) => (key[0] === 3 ? process.exit() : draw()));
draw();
