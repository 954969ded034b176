/** Widgets that arrange data. Everything here is public. */
export { FilePicker, type FilePickerProps } from "./file-picker.tsx";
export { Split, type SplitProps } from "./split.tsx";
export { Table, type TableProps } from "./table.tsx";
export type { TableColumn, TableSort } from "./table-columns.ts";
export { Tab, type TabProps, Tabs, type TabsProps } from "./tabs.tsx";
export { Tree, type TreeProps } from "./tree.tsx";
export type { TreeItem } from "./tree-rows.ts";
export type { ListHandle } from "./use-viewport.ts";
export { VirtualList, type VirtualListProps } from "./virtual-list.tsx";
