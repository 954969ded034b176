import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { expect, onTestFinished, test, vi } from "vitest";
import { showing, solidPng, testProject } from "./project.ts";

test.each([
  ["a.txt", "my notes"],
  ["a.html", "<title>my page</title>"],
  ["a.png", solidPng(2, 2)],
])("%s is replaced if it is an earlier snapshot, and not if it is the user's", async (name, mine) => {
  const project = testProject({ "src/App.uix": showing("one"), [`mine/${name}`]: mine });
  vi.stubEnv("TERCET_CACHE", project.file("cache"));
  onTestFinished(() => void vi.unstubAllEnvs());
  const snapshot = (out: string) => project.app("snapshot", "--size", "40x20", "--out", out);

  expect(await snapshot(`mine/${name}`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("earlier snapshot"),
  });
  expect(readFileSync(project.file(`mine/${name}`))).toEqual(Buffer.from(mine));

  await snapshot(`new/${name}`);
  const first = readFileSync(project.file(`new/${name}`));
  if (name === "a.png") expect(PNG.sync.read(first).width).toBe(40);
  project.edit("src/App.uix", ">one<", ">two<");
  expect(await snapshot(`new/${name}`)).toMatchObject({ code: 0 });
  expect(readFileSync(project.file(`new/${name}`))).not.toEqual(first);
});

test("a FilePicker lists its folder in a terminal snapshot", async () => {
  const project = testProject({
    "src/App.uix": `import { FilePicker } from "tercet";
export default component App() { return <FilePicker folder="letters" onPick={() => {}} style={{ height: 160 }} />; }`,
    "letters/dear.txt": "",
  });
  await project.app("snapshot", "--out", "a.txt");
  expect(project.read("a.txt")).toContain("dear.txt");
});
