import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { pack } from "../../../test/rigs/install.ts";
import { appBin, repository, succeed, userEnv } from "../../../test/rigs/processes.ts";
import { startInTerminal } from "../../../test/rigs/pty.ts";
import { originOf } from "../src/scaffold/origin.ts";
import { packageNameOf } from "../src/scaffold/templates.ts";
import { testProject } from "./project.ts";

test.each([
  ["My App", "my-app"],
  ["Größe é #1", "gro-e-e-1"],
  [".hidden_", "hidden"],
  ["日本語", "tercet-app"],
  ["Tercet", "tercet-app"],
  ["http", "http-app"],
])("the folder %s gets the package name %s", (title, name) => {
  expect(packageNameOf(title)).toBe(name);
});

test("a new app keeps its folder's name, depends on the checkout, and is well typed, formatted and runs", async () => {
  const project = testProject({});
  const { code, stdout } = await project.app("create-app", "My App", "--no-install");
  expect(code).toBe(0);
  expect(stdout).toContain("cd 'My App'\n  npm install\n  npm start");
  expect(JSON.parse(project.read("My App/package.json"))).toMatchObject({
    name: "my-app",
    tercet: { name: "My App" },
    dependencies: { tercet: `file:${path.resolve(repository)}` },
  });
  expect(project.read("My App/.gitignore")).toContain("node_modules");

  mkdirSync(project.file("My App/node_modules"));
  symlinkSync(repository, project.file("My App/node_modules/tercet"));
  for (const name of ["node_modules/vitest", "node_modules/@types"]) {
    symlinkSync(path.join(repository, name), project.file(`My App/${name}`));
  }
  const inApp = (...args: string[]) => succeed(process.execPath, [appBin, ...args], { cwd: project.file("My App") });
  const [frame] = await Promise.all([inApp("start"), inApp("check"), inApp("format", "--check")]);
  expect(frame).toContain("Hello, Tercet");
});

test("a folder that holds files, or a file, is left alone", async () => {
  const project = testProject({ "taken/.notes": "mine" });
  expect(await project.app("create-app", "taken")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(".notes"),
  });
  expect((await project.app("create-app", "taken/.notes")).code).toBe(1);
  expect(readdirSync(project.file("taken"))).toEqual([".notes"]);
});

test("the origin of an installed copy is its tarball, its commit or its version", () => {
  const { outside } = testProject({});
  const root = path.join(outside, "user/node_modules/tercet");
  mkdirSync(root, { recursive: true });
  writeFileSync(path.join(root, "package.json"), '{ "version": "1.2.3" }');
  writeFileSync(path.join(outside, "t.tgz"), "");
  expect(originOf(root)).toBeUndefined();
  writeFileSync(path.join(outside, "user/package.json"), '{ "devDependencies": { "tercet": "file:../t.tgz" } }');
  expect(originOf(root)).toBe(`file:${outside}/t.tgz`);

  const resolvedAs = (resolved: string) => {
    const lock = { packages: { "node_modules/tercet": { resolved } } };
    writeFileSync(path.join(root, "../.package-lock.json"), JSON.stringify(lock));
    return originOf(root);
  };
  expect(resolvedAs("git+file:///srv/tercet#abc123")).toBe("git+file:///srv/tercet#abc123");
  expect(resolvedAs("https://registry.test/tercet/-/tercet-1.2.3.tgz")).toBe("^1.2.3");
  expect(resolvedAs("file:../gone.tgz")).toBeUndefined();
});

test("create-tercet works from its tarball alone: with flags, and with prompts on a terminal", async () => {
  const { outside } = testProject({});
  const source = path.join(repository, "packages/create-tercet");
  // Without scripts, so that dist/ is not rebuilt under the other tests.
  await succeed(process.execPath, ["prepack.mjs"], {
    cwd: source,
    env: userEnv({ npm_config_ignore_scripts: "true" }),
  });
  await succeed("npm", ["install", "--offline", "--prefix", ".", await pack(outside, source)], { cwd: outside });
  const bin = path.join(outside, "node_modules/.bin/create-tercet");

  const env = userEnv({ npm_config_user_agent: "pnpm/12.0.0" });
  expect(await succeed(bin, ["flags", "--no-install"], { cwd: outside, env })).toContain("pnpm start");
  const { tercet } = JSON.parse(readFileSync(path.join(outside, "flags/package.json"), "utf8")).dependencies;
  const listing = await succeed("tar", ["-tf", path.join(outside, "flags", tercet.replace("file:", ""))]);
  expect(listing).toContain("package/bin/app.js");

  const session = startInTerminal(bin, ["--no-install"], { cwd: outside });
  onTestFinished(session.stop);
  await session.see("In which folder?");
  session.send("flags\r");
  await session.see("already holds files");
  session.send("2\r");
  await session.see("From which template?");
  session.send("\r");
  expect((await session.exited).exitCode).toBe(0);
  expect(existsSync(path.join(outside, "flags2/src/App.uix"))).toBe(true);
});
