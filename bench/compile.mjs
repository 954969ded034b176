// Compile time for 1,000 and 10,000 components in one file, beside Babel's TypeScript plugin on the same program as TSX.
// Run `npm run build` first. Runs are interleaved, and each figure is a median of processor time.
import { createRequire } from "node:module";
import { cpus } from "node:os";
import { transformSync } from "@babel/core";
import { compile } from "../dist/jsx-plugin/index.js";
import { project } from "../dist/jsx-plugin/projection/project.js";

const ROUNDS = 5;
const SIZES = [1000, 10_000];
const typescript = createRequire(import.meta.url).resolve("@babel/plugin-transform-typescript");

function program(size, header) {
  const components = Array.from(
    { length: size },
    (_, index) => `
export ${header(`Row${index}`)} {
  const [count, setCount] = useState(${index});
  return (
    <View style={{ padding: 8 }} onClick={() => setCount(count + step)}>
      <Text>{label}: {count}</Text>
      {count > 1 && <Row${Math.max(0, index - 1)} label="inner" />}
    </View>
  );
}`,
  );
  return `import { Text, useState, View } from "tercet";${components.join("")}\n`;
}

const uix = (size) => program(size, (name) => `component ${name}(label: string, step: number = 1)`);
const tsx = (size) =>
  program(size, (name) => `function ${name}({ label, step = 1 }: { label: string; step?: number })`);
const babel = { filename: "a.tsx", babelrc: false, configFile: false, sourceMaps: true, compact: false };
const contenders = [
  ["compile, with a source map", uix, (source) => compile(source, { filename: "a.uix", target: "web" }).map],
  ["projection, for tsc", uix, (source) => project(source, "a.uix")],
  [
    "Babel, only stripping types",
    tsx,
    (source) => transformSync(source, { ...babel, plugins: [[typescript, { isTSX: true }]] }),
  ],
];

const cases = contenders.map(([name, write, work]) => ({
  name,
  work,
  sources: SIZES.map(write),
  times: SIZES.map(() => []),
}));
for (const { work, sources } of cases) work(sources[0]);
for (let round = 0; round < ROUNDS; round++) {
  for (const { work, sources, times } of cases) {
    sources.forEach((source, index) => {
      const before = process.cpuUsage();
      work(source);
      const { user, system } = process.cpuUsage(before);
      times[index].push((user + system) / 1000);
    });
  }
}

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];
const peer = median(cases.at(-1).times[1]);
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
console.table(
  Object.fromEntries(
    cases.map(({ name, times }) => {
      const [small, large] = times.map(median);
      const figures = { "1,000 (ms)": small, "10,000 (ms)": large, growth: large / small, "× Babel": large / peer };
      return [
        name,
        Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, Number(value.toPrecision(3))])),
      ];
    }),
  ),
);
