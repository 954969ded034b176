/** `tercet/esbuild`: build an app with an esbuild script of your own. */
export { tercetPlugin as default, tercetPlugin as tercet, type TercetPluginOptions } from "@tercet/cli";
