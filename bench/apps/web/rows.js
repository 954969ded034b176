// The data and the buttons that all three sides share.
const WORDS = "pretty large small quaint red blue green amber table chair house pony".split(" ");
let nextId = 1;

export function makeRows(count) {
  return Array.from({ length: count }, () => {
    const id = nextId++;
    return { id, label: `${WORDS[id % 4]} ${WORDS[4 + ((id >> 2) % 4)]} ${WORDS[8 + ((id >> 4) % 4)]}` };
  });
}

export const swapped = (rows) => rows.with(1, rows[998]).with(998, rows[1]);

/** The buttons of a side whose rows are immutable. */
export const actionsOn = (setRows) => ({
  create: () => setRows(makeRows(1000)),
  createMany: () => setRows(makeRows(10_000)),
  append() {
    const more = makeRows(1000);
    setRows((rows) => [...rows, ...more]);
  },
  update: () => setRows((rows) => rows.map((row, at) => (at % 10 ? row : { ...row, label: `${row.label} !` }))),
  swap: () => setRows(swapped),
  clear: () => setRows([]),
});
