const OPTIONAL = ["Canvas", "Field", "Image"];

/**
 * The bundler's `define`s that drop this host's code for the primitives that `bundle` lacks. A primitive that survived
 * tree shaking is there as its declaration, such as `("image", "Image")`. Dialogs are dropped if nothing reads them.
 */
export function unusedFeatures(bundle: string): Record<string, string> {
  const unused = OPTIONAL.filter(
    (name) => !new RegExp(`\\(\\s*"${name.toLowerCase()}",\\s*"\\w+"\\s*\\)`).test(bundle),
  );
  if (!/\.dialogs\b/.test(bundle)) unused.push("Dialogs");
  return Object.fromEntries(unused.map((name) => [`TERCET_WEB_${name.toUpperCase()}`, "false"]));
}
