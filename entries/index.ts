/** `tercet`: everything that an app needs. Each name here is a promise to keep it working. */

// Components
export {
  type BoxChildren,
  type Children,
  type Component,
  component,
  type Context,
  createContext,
  createElement,
  type Element,
  ErrorBoundary,
  Fragment,
  type Group,
  Portal,
  type Showing,
  type TextChildren,
} from "@tercet/runtime";

// Hooks
export {
  onNextFrame,
  type Ref,
  type RefObject,
  type Resource,
  type SetState,
  useCallback,
  useChangeEffect,
  useComputed,
  useContext,
  useEffect,
  useFocus,
  useHover,
  useIdentity,
  useKey,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useResource,
  useSignal,
  useState,
  useStoredState,
  useTick,
  useWindowSize,
} from "@tercet/runtime";

// Signals
export { batch, computed, effect, fix, type ReadonlySignal, type Signal, signal, source } from "@tercet/runtime";
export {
  For,
  type Seq,
  seq,
  type SignalTable,
  table,
  type SignalTableRow,
  type SignalTableView,
} from "@tercet/runtime";

// Primitives
export {
  Image,
  type ImageProps,
  Layer,
  type NodeHandle,
  ScrollView,
  type Style,
  type StyleObject,
  Text,
  type TextProps,
  View,
  type ViewProps,
  Window,
  type WindowProps,
} from "@tercet/runtime";

// Drawing
export {
  Canvas,
  type CanvasContext,
  type CanvasGradient,
  type CanvasProps,
  color,
  type Matrix,
  Path,
  PathMeasure,
  type Point,
  type Rgba,
} from "@tercet/runtime";

// Animation
export {
  type Animation,
  type AnimationOptions,
  type Easing,
  easing,
  type SpringOptions,
  type TweenOptions,
  useAnimation,
  useSpring,
  useTime,
  useTween,
} from "@tercet/runtime";

// Events
export type {
  DroppedFile,
  FileDropEvent,
  FocusEvent,
  KeyEvent,
  LayoutEvent,
  PointerEvent,
  ScrollEvent,
  TextEvent,
  UiEvent,
  WheelEvent,
} from "@tercet/runtime";

// Platform
export {
  asset,
  clipboard,
  exit,
  lendTerminal,
  printAbove,
  type FontAsset,
  type ImageAsset,
  platform,
  type Rect,
  type Target,
} from "@tercet/runtime";
export { notify, openFiles, saveFile } from "@tercet/runtime";

// Widgets
export * from "@tercet/widgets";
