import type { AssetCall } from "../analysis/assets.ts";
import type { Lowering } from "./context.ts";

/** Writes an import for each call of `asset`, which a bundler can follow, and puts its name in the call's place. */
export function importAssets({ module, out }: Lowering, assets: readonly AssetCall[]): void {
  assets.forEach(({ call, specifier }, index) => {
    const name = `${module.prefix}asset${index}`;
    out.add(`import ${name} from `, call);
    out.add(`${JSON.stringify(specifier)}; `, call);
    out.rewrite(call, () => out.add(name, call));
  });
}
