/** Widgets, each written once for all targets. Everything here is public. */

// Theme
export { ThemeProvider, type ThemeProviderProps } from "./theme/theme-provider.tsx";
export { type Theme, useTheme } from "./theme/theme.ts";

// Layout
export { Disclosure, type DisclosureProps } from "./layout/disclosure.tsx";
export { Center, Column, Row } from "./layout/flex.tsx";
export { Stack } from "./layout/stack.tsx";

// Buttons
export { Button, type ButtonProps } from "./buttons/button.tsx";
export { Link } from "./buttons/link.tsx";
export { Pressable } from "./buttons/pressable.tsx";

// Choices
export { Checkbox, type CheckboxProps } from "./choices/checkbox.tsx";
export { Radio, RadioGroup, type RadioGroupProps, type RadioProps } from "./choices/radio-group.tsx";
export { Select, type SelectOption, type SelectProps } from "./choices/select.tsx";
export { Slider, type SliderProps } from "./choices/slider.tsx";
export { Switch, type SwitchProps } from "./choices/switch.tsx";

// Text entry
export { Autocomplete, type AutocompleteProps } from "./text-entry/autocomplete.tsx";
export { Input, type InputProps, TextArea, type TextAreaProps } from "./text-entry/input.tsx";

// Menus
export { ContextMenu, type ContextMenuProps } from "./menus/context-menu.tsx";
export { MenuBar } from "./menus/menu-bar.tsx";
export { MenuItem, type MenuItemProps } from "./menus/menu-item.tsx";
export { Menu, type MenuProps } from "./menus/menu.tsx";
export { Separator } from "./menus/separator.tsx";

// Overlays
export { Dialog, type DialogProps } from "./overlays/dialog.tsx";
export { Popup, type PopupProps } from "./overlays/popup.tsx";
export { Tooltip, type TooltipProps } from "./overlays/tooltip.tsx";

// Status
export { Progress, type ProgressProps } from "./status/progress.tsx";
export { Spinner } from "./status/spinner.tsx";

// Data and documents
export * from "./content/index.ts";
export * from "./data/index.ts";
