import type { LogLine } from "./service.ts";

export type ScriptLine = Omit<LogLine, "seconds">;

const MODULES = ["router", "session", "cache", "search", "upload", "queue", "config", "metrics", "locale", "schema"];

/** Everything that a made-up job will print. It follows from `id` alone, and every fourth job fails. */
export function scriptOf(id: number, repository: string, branch: string): ScriptLine[] {
  const figure = (salt: number, most: number): number => 1 + ((id * 7919 + salt * salt * 613) % most);
  const command = (text: string): ScriptLine => ({ kind: "command", text: `$ ${text}` });
  const output = (text: string): ScriptLine => ({ kind: "output", text });
  const tests = MODULES.slice(0, 5 + figure(4, 5)).map((name, at) =>
    output(`pass  ${`${name}.test.ts`.padEnd(17)}${String(figure(at, 400)).padStart(4)} ms`),
  );
  const start = [
    command(`git switch ${branch}`),
    command("npm ci"),
    output(`Added ${200 + figure(1, 300)} packages`),
    command("npm run check"),
    output("No errors"),
    command("npm test"),
  ];
  if (id % 4 === 0) {
    const broken = figure(2, 5);
    return [
      ...start,
      ...tests.slice(0, broken),
      { kind: "error", text: `FAIL  ${MODULES[broken]}.test.ts` },
      { kind: "error", text: "      expected 200, but got 503" },
      { kind: "error", text: "The job failed" },
    ];
  }
  return [
    ...start,
    ...tests,
    { kind: "success", text: `All ${tests.length} files passed` },
    command("npm run build"),
    output(`dist/${repository}.js  ${40 + figure(3, 200)} kB`),
    { kind: "success", text: "The job passed" },
  ];
}
