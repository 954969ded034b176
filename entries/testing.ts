/** `tercet/testing`: run an app in a test, with no display. */
export * from "@tercet/testing";
