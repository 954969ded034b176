/** Widgets, each written once for all targets. Everything here is public. */

// Theme
export { type Theme, useTheme } from "./theme/theme.ts";

// Layout
export { Column, Row } from "./layout/flex.tsx";

// Buttons
export { Button, type ButtonProps } from "./buttons/button.tsx";
export { Pressable } from "./buttons/pressable.tsx";
