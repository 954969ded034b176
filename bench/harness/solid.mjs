import { createRequire } from "node:module";
import path from "node:path";
import { peersFolder } from "./peers.mjs";

/** An esbuild plugin that compiles `*.solid.jsx` with Solid's own compiler, which takes `options`. */
export function solidCompiler(options = {}) {
  return {
    name: "solid",
    setup(build) {
      const require = createRequire(path.join(peersFolder, "package.json"));
      const babel = { presets: [[require.resolve("babel-preset-solid"), options]], babelrc: false, configFile: false };
      build.onLoad({ filter: /\.solid\.jsx$/ }, (file) => ({
        contents: require("@babel/core").transformFileSync(file.path, babel).code,
      }));
    },
  };
}
