import type { Plugin } from "esbuild";

/** No target would apply a stylesheet that the app imports. One that a package imports is not the user's to mend. */
export const stylesheetPlugin: Plugin = {
  name: "tercet-stylesheets",
  setup(build) {
    build.onResolve({ filter: /\.css$/i }, ({ path: specifier, importer }) => {
      if (/[\\/]node_modules[\\/]/.test(importer)) return undefined;
      const text = `"${specifier}" is a stylesheet, and an app has none.`;
      return { errors: [{ text, notes: [{ text: "Give each element a `style` prop instead." }] }] };
    });
  },
};
