/** Turns imports of fonts, images and other files into typed handles, checked and embedded at build time. */
export { AssetError } from "./asset-error.ts";
export { readPicture } from "./images/image.ts";
export { assetFiles, type AssetOptions, assetPlugin } from "./plugin.ts";
export { assetModule } from "./standalone-module.ts";
