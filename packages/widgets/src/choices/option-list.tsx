import { type Element, type NodeHandle, type RefObject, Text, useLayoutEffect, useRef, View } from "@tercet/runtime";
import { consume } from "../behavior/handlers.ts";
import type { ListItem } from "../behavior/list-keys.ts";
import { itemsIn, reveal } from "../behavior/nodes.ts";
import { Panel } from "../overlays/popup.tsx";
import { CheckSlot } from "../theme/icons.tsx";
import { highlighted, listRow, popupInset, rowHeight, SHRINKING_LABEL } from "../theme/look.ts";
import { themedStyles, useIsTerminal } from "../theme/styles.ts";

interface OptionListProps {
  id: string;
  label: string | undefined;
  anchor: RefObject<NodeHandle | null>;
  options: readonly ListItem[];
  /** The option that Enter would pick, or -1. */
  active: number;
  /** The option that has a check, or -1. Without it there is no room for checks. */
  chosen?: number;
  onActivate: (index: number) => void;
  onPick: (index: number) => void;
  onDismiss?: () => void;
}

/** Where it can, a part of the next row shows too, which says that there are more. */
const ROWS_SHOWN = 10;

const useStyles = /* @__PURE__ */ themedStyles((theme, terminal) => ({
  row: listRow(terminal),
  active: { ...listRow(terminal), ...highlighted(theme) },
}));

export function optionId(listId: string, index: number): string {
  return `${listId}-${index}`;
}

/** The list under a select or an autocomplete. Focus stays on the control, which names the active option. */
export function OptionList({ options, active, chosen, onActivate, onPick, ...props }: OptionListProps): Element {
  const styles = useStyles();
  const terminal = useIsTerminal();
  const list = useRef<NodeHandle>(null);
  const pointedAt = useRef(-1);
  const showActive = (): void => {
    // Scrolling under the pointer would bring the next row under it, and so on.
    const row = active === pointedAt.current ? undefined : itemsIn(list.current, "option")[active];
    if (!row) return;
    pointedAt.current = -1;
    reveal(list.current!, row.node, popupInset(terminal));
  };
  useLayoutEffect(showActive, [active]);
  return (
    <Panel
      {...props}
      ref={list}
      role="listbox"
      matchWidth
      tallest={(ROWS_SHOWN + (terminal ? 0 : 0.4)) * rowHeight(terminal) + 2 * popupInset(terminal)}
      onLayout={showActive}
      onPointerDown={consume}
    >
      {options.map(({ label, disabled }, index) => (
        <View
          id={optionId(props.id, index)}
          role="option"
          disabled={disabled}
          aria={{ selected: index === (chosen ?? active) }}
          style={index === active ? styles.active : styles.row}
          onPointerMove={() => disabled || onActivate((pointedAt.current = index))}
          onClick={() => onPick(index)}
        >
          <Text style={SHRINKING_LABEL}>{label}</Text>
          {chosen !== undefined && <CheckSlot checked={index === chosen} />}
        </View>
      ))}
    </Panel>
  );
}
