// What every side shows: a grid of labels that fills the window with 200.
export const [WIDTH, HEIGHT] = [1280, 800];
export const CELL = { width: 128, height: 40, padding: 12 };
export const COLUMNS = WIDTH / CELL.width;
export const [BACKGROUND, INK] = ["#e0f2fe", "#0f172a"];
export const IN_VIEW = 200;
export const IN_LIST = 2000;
/** The label that changes alone. */
export const COUNTER = 3;

const NAMES = ["Orders", "Profit", "Visits", "Refunds", "Stock", "Leads", "Tickets"];

export const labelText = (index, step) => `${NAMES[index % NAMES.length]} ${index * 37 + step * 101}`;
