import {
  type Children,
  type Component,
  component,
  type Element,
  type StyleObject,
  type ViewProps,
} from "@tercet/runtime";
import { Pressable } from "./pressable.tsx";

const BUTTON: StyleObject = {
  flexDirection: "row",
  alignItems: "center",
  justifyContent: "center",
  gap: 8,
  paddingBlock: 8,
  paddingInline: 16,
  borderRadius: 6,
  backgroundColor: "#2563eb",
  color: "#ffffff",
  fontWeight: 500,
  ":hover": { backgroundColor: "#1d4ed8" },
  ":active": { backgroundColor: "#1e40af" },
  ":disabled": { backgroundColor: "#9ca3af" },
};

export type Button = Element<"Button">;
/** A button. Its children may be plain text. */
export const Button: Component<Omit<ViewProps, "children"> & { children?: Children }, Button> =
  /* @__PURE__ */ component(function Button(props) {
    return <Pressable {...props} style={[BUTTON, props.style]} />;
  });
