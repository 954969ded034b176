// What importing an asset gives. A pattern matches one letter case, so each ending is here in both.

declare module "*.png" {
  const asset: import("tercet").ImageAsset;
  export default asset;
}
declare module "*.PNG" {
  export { default } from "*.png";
}
declare module "*.jpg" {
  export { default } from "*.png";
}
declare module "*.JPG" {
  export { default } from "*.png";
}
declare module "*.jpeg" {
  export { default } from "*.png";
}
declare module "*.JPEG" {
  export { default } from "*.png";
}
declare module "*.gif" {
  export { default } from "*.png";
}
declare module "*.GIF" {
  export { default } from "*.png";
}
declare module "*.webp" {
  export { default } from "*.png";
}
declare module "*.WEBP" {
  export { default } from "*.png";
}
declare module "*.svg" {
  export { default } from "*.png";
}
declare module "*.SVG" {
  export { default } from "*.png";
}
declare module "*.ico" {
  export { default } from "*.png";
}
declare module "*.ICO" {
  export { default } from "*.png";
}
declare module "*.bmp" {
  export { default } from "*.png";
}
declare module "*.BMP" {
  export { default } from "*.png";
}

declare module "*.ttf" {
  const asset: import("tercet").FontAsset;
  export default asset;
}
declare module "*.TTF" {
  export { default } from "*.ttf";
}
declare module "*.otf" {
  export { default } from "*.ttf";
}
declare module "*.OTF" {
  export { default } from "*.ttf";
}
declare module "*.woff" {
  export { default } from "*.ttf";
}
declare module "*.WOFF" {
  export { default } from "*.ttf";
}
declare module "*.woff2" {
  export { default } from "*.ttf";
}
declare module "*.WOFF2" {
  export { default } from "*.ttf";
}
