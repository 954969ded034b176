/** `tercet/host`: render components into something of your own. */
export {
  type Clock,
  type Host,
  type Job,
  type Limits,
  mount,
  type MountOptions,
  NestedHost,
  primitive,
} from "@tercet/runtime";
