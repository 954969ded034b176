/** `tercet/babel`: compile `.uix` files and Tercet's JSX in a Babel 7 setup of your own. */
export { type BabelOptions, babelPlugin as default } from "@tercet/jsx-plugin";
