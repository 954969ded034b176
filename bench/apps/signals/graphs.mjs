// The same three graphs for any library. Told a graph's name, it times a turn of writes to that one.
const WRITES = 100;

export function serveGraphs({ signal, computed, effect, get, set }) {
  let seen = 0;
  const graphs = {
    wide(head) {
      for (let at = 0; at < 1000; at++) {
        const branch = computed(() => get(head) + at);
        effect(() => void (seen += get(branch)));
      }
    },
    deep(head) {
      let tail = head;
      for (let at = 0; at < 1000; at++) {
        const previous = tail;
        tail = computed(() => get(previous) + 1);
      }
      effect(() => void (seen += get(tail)));
    },
    diamond(head) {
      for (let count = 0; count < 100; count++) {
        const sides = Array.from({ length: 9 }, (_, at) => computed(() => get(head) + at));
        const sum = computed(() => sides.reduce((total, side) => total + get(side), 0));
        effect(() => void (seen += get(sum)));
      }
    },
  };

  const heads = {};
  for (const [name, graph] of Object.entries(graphs)) graph((heads[name] = signal(0)));
  let value = 0;
  process.on("message", (name) => {
    const head = heads[name];
    const start = performance.now();
    for (let count = 0; count < WRITES; count++) set(head, ++value % 10_000);
    process.send({ microseconds: ((performance.now() - start) * 1000) / WRITES, seen });
  });
}
