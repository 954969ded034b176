import { describe, expect, test } from "vitest";
import { imported, picture, refusal } from "./project.ts";

const GIF = Buffer.from("R0lGODlhAgABAIAAAP8AAAAA/yH5BAAAAAAALAAAAAACAAEAAAICRAoAOw==", "base64");
const svg = (attributes: string) => `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><circle r="4"/></svg>`;

test.each([
  ["logo.png", picture(30, 20), "image/png", 30, 20],
  ["LOGO.PNG", picture(30, 20), "image/png", 30, 20],
  ["photo.png", picture(30, 20, "jpeg"), "image/jpeg", 30, 20],
  ["photo.webp", picture(30, 20, "webp"), "image/webp", 30, 20],
  ["dot.gif", GIF, "image/gif", 2, 1],
  ["mark.svg", Buffer.from(svg('width="12" height="8"')), "image/svg+xml", 12, 8],
])("%s gets its format and size from its content", async (name, bytes, mime, width, height) => {
  const image = await imported(name, { [name]: bytes });
  expect(image).toMatchObject({ kind: "image", width, height, variants: [{ scale: 1, file: { mime } }] });
  expect(bytes.equals(image.variants[0].file.bytes())).toBe(true);
});

test("a photo's size is the one after its EXIF rotation", async () => {
  const jpeg = picture(30, 20, "jpeg");
  const rotate90 = Buffer.from("ffe100224578696600004d4d002a00000008000101120003000000010006000000000000", "hex");
  const photo = Buffer.concat([jpeg.subarray(0, 2), rotate90, jpeg.subarray(2)]);
  expect(await imported("a.jpg", { "a.jpg": photo })).toMatchObject({ width: 20, height: 30 });
});

describe("SVG", () => {
  test.each([
    ['viewBox="0 0 24 12"', 24, 12],
    ['width="48" viewBox="0,0,24,12"', 48, 24],
    ['height="1in" viewBox="0 0 24 12"', 192, 96],
    ['width="100%" stroke-width="3" viewBox="0 0 24 12"', 24, 12],
    ["", 300, 150],
  ])("with %s is %d × %d", async (attributes, width, height) => {
    expect(await imported("a.svg", { "a.svg": svg(attributes) })).toMatchObject({ width, height });
  });

  test("saved with a BOM, as UTF-16 or without its namespace is the same asset", async () => {
    const clean = svg('width="12" height="8"');
    const id = async (content: string | Buffer) => (await imported("a.svg", { "a.svg": content })).variants[0].file.id;
    const expected = await id(clean);
    expect(await id(`\ufeff${clean}`)).toBe(expected);
    expect(await id(Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${clean}`, "utf16le"))).toBe(expected);
    expect(await id(clean.replace(/ xmlns=".*?"/, ""))).toBe(expected);
  });
});

test("files at other densities join the image, whichever of them is imported", async () => {
  const files = {
    "a.png": picture(10, 6),
    "a@2x.png": picture(20, 12),
    "A@1.5x.PNG": picture(15, 9),
    "ab@3x.png": picture(30, 18),
  };
  for (const name of ["a.png", "a@2x.png"]) {
    const variants = [{ scale: 1 }, { scale: 1.5 }, { scale: 2 }];
    expect(await imported(name, files)).toMatchObject({ width: 10, height: 6, variants });
  }
});

describe("the build fails at the importing line", () => {
  const cut = (bytes: Buffer) => bytes.subarray(0, Math.floor(bytes.length * 0.8));
  const png = picture(60, 40);
  const middle = png.indexOf("IDAT") + 60;

  test.each([
    ["a cut PNG", cut(png), "damaged or cut short"],
    ["a PNG with damaged pixels", Buffer.from(png).fill(7, middle, middle + 20), "damaged or cut short"],
    ["a cut JPEG", cut(picture(60, 40, "jpeg")), "damaged or cut short"],
    ["a cut WebP", cut(picture(60, 40, "webp")), "damaged or cut short"],
    ["a cut GIF", GIF.subarray(0, -3), "damaged or cut short"],
    ["malformed SVG", "<svg><a", "damaged or cut short"],
    ["an empty file", "", "a.png is empty"],
    ["a web page", "<!doctype html><html><svg/></html>", "a.png is not an image. Save it as PNG"],
    ["a Git LFS pointer", "version https://git-lfs.github.com/spec/v1\n", "git lfs pull"],
  ])("for %s", async (_, content, message) => {
    expect(await refusal("a.png", { "a.png": content })).toEqual({
      line: 3,
      message: expect.stringContaining(message),
    });
  });

  test("for a missing file, and names a near one", async () => {
    const expected = { line: 3, message: "logo.png does not exist. Did you mean Logo.jpg?" };
    expect(await refusal("logo.png", { "Logo.jpg": picture(2, 2) })).toEqual(expected);
  });

  test("for a damaged file at another density", async () => {
    const { message } = await refusal("a.png", { "a.png": png, "a@2x.png": cut(png) });
    expect(message).toContain("a@2x.png is damaged");
  });

  test("for too many pixels, without decoding them", async () => {
    const huge = picture(8, 8, "jpeg");
    huge.writeUInt32BE(0x4e204e20, huge.indexOf(Buffer.from([0xff, 0xc0])) + 5);
    expect((await refusal("a.jpg", { "a.jpg": huge })).message).toContain("20000 × 20000, and an image may have 100");
  });
});
