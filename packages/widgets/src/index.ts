/** Widgets, each written once for all targets. Everything here is public. */
export { Button } from "./buttons/button.tsx";
export { Pressable } from "./buttons/pressable.tsx";
export { Column, Row } from "./layout/flex.tsx";
