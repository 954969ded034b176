/**
 * The runtime and this host have code that only some apps can reach, but that no bundler can tell is idle: it waits for
 * a prop, or for an object that one export makes. Each statement that leads to such code has a `USES_…` label.
 * A build first bundles the app with every labelled statement left out. What remains is the app, the widgets and the
 * exports that it uses, and a core that names no feature. So a feature is needed only if one of its words is there.
 */

interface Feature {
  /** Names in code that survives tree shaking only in an app that may need the feature. */
  readonly names?: readonly string[];
  readonly props?: readonly string[];
}

const FEATURES: Readonly<Record<string, Feature>> = {
  USES_SIGNALS: { names: ["State", "Computed", "Effect"] },
  USES_EFFECTS_OR_REFS: { names: ["EffectSlot"], props: ["ref"] },
  USES_BOUNDARIES: { names: ["ErrorBoundary"] },
  USES_IDENTITIES: { names: ["useIdentity"] },
  USES_EMBEDDING: { names: ["mount", "hydrate"] },
  // `renderToText` needs Node, so nothing in a browser is drawn in cells.
  USES_TERMINAL: {},
  USES_PREFERENCES: { names: ["colorScheme", "reducedMotion"] },
  USES_SHORTCUTS: { names: ["useKey"] },
  USES_CLIPBOARD: { names: ["systemClipboard"] },
  USES_DIALOGS: { names: ["systemDialogs"] },
  USES_FONT_FILES: { names: ["faces"] },
  USES_CANVASES: { names: ["Canvas"] },
  USES_FIELDS: { names: ["Field"] },
  USES_IMAGES: { names: ["Image"] },
  USES_LINKS: { names: ["openWithSystem"], props: ["href"] },
  USES_LINKS_OR_FIELDS: { names: ["Field"], props: ["href"] },
  USES_ICONS: { props: ["icon"] },
  USES_FOCUS_TRAPS: { props: ["focusTrap"] },
  USES_ARROW_FOCUS: { props: ["arrowFocus"] },
  USES_LAYOUT_EVENTS: { props: ["onLayout"] },
  USES_ACTIVE_EVENTS: { props: ["onActiveChange"] },
  USES_HOVER_EVENTS: { props: ["onPointerEnter", "onPointerLeave", "onPointerOver", "onPointerOut"] },
  USES_TEXT_EVENTS: { props: ["onTextInput"] },
  USES_CONTEXT_MENUS: { props: ["onContextMenu"] },
  USES_WHEEL: { props: ["onWheel"] },
  USES_FILE_DROPS: { props: ["onFileDrop"] },
  USES_KEY_RELEASES: { props: ["onKeyUp"] },
  USES_PASTING: { props: ["onPaste"] },
};

/** The labels of all features, for the bundler's `dropLabels`. */
export function allFeatures(): string[] {
  return Object.keys(FEATURES);
}

/**
 * The features that the app cannot reach. `bare` is its bundle with all of them dropped and its names kept.
 * `propsAreNamed` says that every prop that the app gives is written out in its code; a spread could hold any.
 */
export function unusedFeatures(bare: string, propsAreNamed: boolean): string[] {
  // A bundler tells equal names apart by a number at the end.
  const words = new Set(bare.match(/[A-Za-z]+/g));
  return Object.entries(FEATURES)
    .filter(
      ([, { names = [], props }]) =>
        (propsAreNamed || !props) && ![...names, ...(props ?? [])].some((word) => words.has(word)),
    )
    .map(([label]) => label);
}
