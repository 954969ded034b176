/** Seeded trees of the kind that apps are made of: `{ style, children }`, or `{ style, text }`. */
export function randomLayouts(seed) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  const pick = (...choices) => choices[int(0, choices.length - 1)];
  const size = () => (next() < 0.75 ? int(10, 200) : `${int(2, 20) * 5}%`);
  const track = () => pick("1fr", "2fr", "auto", `${int(20, 90)}px`, "25%", "minmax(30px, 1fr)");
  const place = () => pick("flex-start", "flex-end", "center", "stretch");
  const some = (table) =>
    Object.fromEntries(table.filter(([, chance]) => next() < chance).map(([name, , value]) => [name, value()]));

  const item = () => ({
    ...some([
      ["width", 0.35, size],
      ["height", 0.35, size],
      ["minWidth", 0.06, () => int(10, 80)],
      ["minHeight", 0.06, () => int(10, 80)],
      ["maxWidth", 0.06, size],
      ["maxHeight", 0.06, () => int(40, 200)],
      ["flexGrow", 0.2, () => int(1, 3)],
      ["flexShrink", 0.15, () => 1],
      ["flexBasis", 0.08, () => int(0, 100)],
      ["flex", 0.06, () => 1],
      ["alignSelf", 0.12, place],
      ["margin", 0.2, () => int(1, 12)],
      ["marginLeft", 0.04, () => "auto"],
      ["padding", 0.3, () => int(1, 12)],
      ["borderWidth", 0.12, () => int(1, 4)],
      ["aspectRatio", 0.02, () => pick(1, 2, 0.75)],
      ["overflow", 0.08, () => pick("hidden", "auto")],
      ["display", 0.02, () => "none"],
    ]),
    ...(next() < 0.08 && {
      position: "absolute",
      [pick("top", "bottom")]: int(0, 30),
      [pick("left", "right")]: int(0, 30),
    }),
  });
  const container = () =>
    next() < 0.15
      ? { display: "grid", gridTemplateColumns: Array.from({ length: int(1, 3) }, track).join(" "), gap: int(0, 8) }
      : some([
          ["flexDirection", 0.55, () => pick("row", "row", "row", "row-reverse", "column-reverse")],
          ["flexWrap", 0.12, () => "wrap"],
          ["alignItems", 0.3, place],
          ["justifyContent", 0.3, () => pick("flex-end", "center", "space-between", "space-around", "space-evenly")],
          ["gap", 0.3, () => int(1, 12)],
        ]);
  const text = () =>
    Array.from({ length: int(1, 6) }, () =>
      pick("Save", "a", "window", "of", "layout", "42", "well-kept", "Tercet"),
    ).join(" ");
  const node = (depth) => {
    if (depth > 0 && next() < 0.6) return { style: { ...container(), ...item() }, children: nodes(depth - 1) };
    if (next() < 0.5) return { style: item(), children: [] };
    return {
      style: {
        ...item(),
        ...some([
          ["fontSize", 0.3, () => int(11, 24)],
          ["lineHeight", 0.1, () => 1.5],
        ]),
      },
      text: text(),
    };
  };
  const nodes = (depth) => Array.from({ length: int(1, 3) }, () => node(depth));
  const tree = () => ({ style: { ...container(), width: int(200, 600), height: int(200, 500) }, children: nodes(2) });
  return { int, pick, item, container, text, node, tree };
}

export function everyNode(tree) {
  return [tree, ...(tree.children ?? []).flatMap(everyNode)];
}
