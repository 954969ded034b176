import { type Component, component, type Element, type StyleObject, View, type ViewProps } from "@tercet/runtime";

const PRESSABLE: StyleObject = { cursor: "pointer", ":disabled": { cursor: "default" } };

export type Pressable = Element<"Pressable">;
/** A `View` that acts as a button: it takes focus, and Enter and Space click it. It has no look of its own. */
export const Pressable: Component<ViewProps, Pressable> = /* @__PURE__ */ component(function Pressable(props) {
  return <View role="button" tabIndex={0} {...props} style={[PRESSABLE, props.style]} />;
});
