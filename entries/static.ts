/** `tercet/static`: render once, with no window, updates or effects. */
export { renderToText } from "@tercet/host-terminal";
export { renderToString } from "@tercet/host-web";
