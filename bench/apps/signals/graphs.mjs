// The same three graphs for any library. Each gives a function that makes one write, and the sum that its effects saw.
export function measure({ signal, computed, effect, get, set }) {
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

  const WRITES = 2000;
  const microseconds = {};
  for (const [name, graph] of Object.entries(graphs)) {
    const head = signal(0);
    graph(head);
    for (let value = 1; value <= WRITES / 4; value++) set(head, -value);
    const start = performance.now();
    for (let value = 1; value <= WRITES; value++) set(head, value);
    microseconds[name] = ((performance.now() - start) * 1000) / WRITES;
  }
  console.log(JSON.stringify({ microseconds, seen }));
}
