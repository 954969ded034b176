/** `tercet/prettier`: format `.uix` files with Prettier 3. */
export { prettierPlugin as default } from "@tercet/jsx-plugin";
