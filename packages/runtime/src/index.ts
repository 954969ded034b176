/**
 * Everything that does not depend on a platform. Components render to elements; the reconciler keeps a `Host`'s nodes
 * in step with them; an `App` is the host that all three targets share, and gives each `Platform` a tree of `UiNode`s
 * to show. `entries/` picks what is public.
 *
 * A statement labelled `USES_…` serves one feature, and has no effect in an app that does not use it. A web build of
 * such an app leaves it out: see host-web's build/unused-features.ts.
 */

// Elements and components
export * from "./elements/index.ts";
export { Field, Image, Layer, Portal, ScrollView, Text, View, Window } from "./primitives/primitives.ts";
export type * from "./primitives/props.ts";
export { ErrorBoundary, type ErrorBoundaryProps } from "./reconciler/error-boundary.ts";

// Signals
export { Cell, type Readable } from "./signals/cell.ts";
export { batch, effect } from "./signals/effect.ts";
export { fix } from "./signals/fix.ts";
export {
  computed,
  isSignal,
  type MaybeSignal,
  read,
  type ReadonlySignal,
  type Signal,
  signal,
} from "./signals/signal.ts";
export { source } from "./signals/source.ts";

// Collections
export { For } from "./collections/for.ts";
export { type Seq, seq } from "./collections/seq.ts";
export { type SignalTable, table, type SignalTableRow, type SignalTableView } from "./collections/table.ts";

// Hooks
export { type Context, createContext, useContext } from "./hooks/context.ts";
export { useChangeEffect, useEffect, useLayoutEffect } from "./hooks/effects.ts";
export { useApp, useFocus, useHover, useKey, useWindowSize } from "./hooks/input.ts";
export { useCallback, useComputed, useMemo, useSignal } from "./hooks/memo.ts";
export { type SetState, useLatest, useReducer, useRef, useState } from "./hooks/state.ts";
export { useIdentity } from "./hooks/use-identity.ts";
export { type Resource, useResource } from "./hooks/use-resource.ts";
export { useWindowStyle, WindowStyle } from "./hooks/window-style.ts";
export { useTick } from "./hooks/use-tick.ts";

// Stored state
export { memoryStorage, type TextStorage } from "./storage/storage.ts";
export type { StoredStateOptions } from "./storage/stored-value.ts";
export { useStoredState } from "./storage/use-stored-state.ts";

// The reconciler, for any host
export type { Host } from "./reconciler/host.ts";
export { type Job, mount, type MountOptions } from "./reconciler/mount.ts";
export { NestedHost } from "./reconciler/portal.ts";
export { type Ref, type RefObject, setRef } from "./reconciler/ref.ts";
export { walk } from "./reconciler/walk.ts";
export { after, type Clock, timerClock } from "./scheduler/clock.ts";
export { ManualClock } from "./scheduler/manual-clock.ts";
export { onNextFrame } from "./scheduler/next-frame.ts";
export type { Limits } from "./scheduler/scheduler.ts";

// Windows, nodes and input, for the three targets
export type * from "./input/events.ts";
export { canFocus } from "./input/navigation.ts";
export { splitShortcut } from "./input/shortcuts.ts";
export { BUTTON_BITS, safeHref } from "./input/pointer.ts";
export type * from "./platform/platform.ts";
export { clipboard, exit, platform } from "./platform/services.ts";
export { notify, openFiles, saveFile } from "./platform/dialogs.ts";
export { lendTerminal, printAbove } from "./platform/terminal.ts";
export { App, currentApp, renderStatic } from "./ui/app.ts";
export * from "./ui/assets.ts";
export { type NodeHandle, pathOf, UiNode } from "./ui/node.ts";
export { type Size, UiWindow } from "./ui/window.ts";

// Style
export * from "./style/index.ts";

// Colour, geometry, drawing and animation
export * from "./animation/index.ts";
export * from "./color/index.ts";
export * from "./drawing/index.ts";
export * from "./geometry/index.ts";

// Development only
export * from "./refresh/index.ts";
export * from "./inspect/index.ts";
