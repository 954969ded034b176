import { readFileSync, renameSync, rmSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import path from "node:path";
import { assetFiles, assetModule } from "@tercet/asset-embed";
import { build, context } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { succeed } from "../../../test/rigs/processes.ts";
import { built, imported, optionsFor, picture, project, refusal } from "./project.ts";

const logo = picture(40, 30);
const twins = {
  "main.js": 'export { default as a } from "./a.png"; export { default as b } from "./more/b.jpg";',
  "a.png": logo,
  "more/b.jpg": logo,
};

test("identical files are stored once", async () => {
  expect((await built(twins)).code.split(logo.toString("base64"))).toHaveLength(2);
  expect((await built(twins, { target: "web" })).emitted).toEqual([
    expect.stringMatching(/^out\/assets\/image-\w{8}\.png$/),
  ]);
});

test.each(["inline", "beside"] as const)("with %s, assets that nothing uses are left out", async (assets) => {
  const { code, emitted } = await built(
    {
      "main.js": 'export { one } from "./kit.js";',
      "kit.js": 'import a from "./a.png"; import b from "./a.png?asset=bytes"; export const one = 1, two = [a, b];',
      "a.png": logo,
    },
    { target: "desktop", assets },
  );
  expect([code.includes("mime"), emitted]).toEqual([false, []]);
});

test.each(["cjs", "esm"] as const)("beside a %s bundle, files are found from its real path", async (format) => {
  const main = 'import a from "./a.png"; console.log(a.variants[0].file.bytes().length);';
  const root = project({ "main.js": main, "a.png": logo });
  const script = format === "esm" ? "main.mjs" : "main.cjs";
  await build({ ...optionsFor(root, { target: "desktop", assets: "beside" }), format, outfile: `out/${script}` });
  const elsewhere = path.dirname(root);
  renameSync(path.join(root, "out"), path.join(elsewhere, "moved"));
  rmSync(root, { recursive: true });
  symlinkSync(path.join(elsewhere, "moved", script), path.join(elsewhere, script));
  const output = await succeed(process.execPath, ["--preserve-symlinks-main", path.join(elsewhere, script)], {
    cwd: "/",
  });
  expect(output).toBe(`${logo.length}\n`);
});

test.each(["desktop", "web"] as const)("any file can be bytes or text on %s", async (target) => {
  const files = { "data.bin": Uint8Array.of(0, 255, 128), "notes.md": "é </script> `${x}`\n" };
  expect(await imported("data.bin?asset", files, { target })).toStrictEqual(Uint8Array.of(0, 255, 128));
  expect(await imported("notes.md?asset=text", files, { target })).toBe("é </script> `${x}`\n");
});

test("text is the same with a BOM, with CRLF and as UTF-16; other encodings are refused", async () => {
  const utf16 = Buffer.from("\ufeffcafé\r\n", "utf16le");
  for (const content of ["\ufeffcafé\n", "café\r\n", utf16, Buffer.from(utf16).swap16()]) {
    expect(await imported("a.txt?asset=text", { "a.txt": content })).toBe("café\n");
  }
  const { message } = await refusal("a.txt?asset=text", { "a.txt": Buffer.from("café", "latin1") });
  expect(message).toContain("neither UTF-8 nor UTF-16");
});

test("a file with any name can be asked for as an image", async () => {
  expect(await imported("logo?asset=image", { logo })).toMatchObject({ kind: "image", width: 40 });
});

test("assets come from packages too, and a package named like an image stays code", async () => {
  const { exports } = await built({
    "main.js": 'export { default as logo } from "icons/logo.png"; export { default as code } from "draw.svg";',
    "node_modules/icons/logo.png": logo,
    "node_modules/draw.svg/index.js": "module.exports = 7;",
  });
  expect([exports.logo.width, exports.code]).toEqual([40, 7]);
});

test("a file over the limit is refused", async () => {
  const root = project({ "main.js": 'export { default } from "./big.bin?asset";', "big.bin": "" });
  truncateSync(path.join(root, "big.bin"), 64e6 + 1);
  await expect(build(optionsFor(root, { target: "web" }))).rejects.toThrow("65 MB, and an asset may be 64 MB at most");
});

test("a rebuild sees a changed file and a new density, and names the files to watch", async () => {
  const root = project({ "main.js": 'export { default } from "./a.png";', "a.png": logo });
  const builder = await context(optionsFor(root, { target: "desktop" }));
  onTestFinished(() => builder.dispose());
  await builder.rebuild();
  writeFileSync(path.join(root, "a.png"), picture(8, 8));
  writeFileSync(path.join(root, "a@2x.png"), picture(16, 16));
  const { metafile } = await builder.rebuild();
  expect(readFileSync(path.join(root, "out/main.cjs"), "utf8")).toMatch(/width: 8, .*scale: 2/);
  expect(assetFiles(metafile)).toEqual(["a.png", "a@2x.png"]);
});

test("other loaders get a module that stands alone", async () => {
  const importer = path.join(project({ "main.js": 'import b from "./b.png";', "a.png": logo }), "main.js");
  const source = await assetModule("./a.png", importer);
  const image = new Function(source!.replace("export default", "return"))();
  expect(logo.equals(image.variants[0].file.bytes())).toBe(true);
  expect(await assetModule("./other.js", importer)).toBeUndefined();
  await expect(assetModule("./b.png", importer)).rejects.toThrow("main.js:1  b.png does not exist.");
});
