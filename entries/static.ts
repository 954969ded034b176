/** `tercet/static`: render once, with no window, updates or effects. */
export { renderToString } from "@tercet/host-web";
