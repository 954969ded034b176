import { vitestPlugin } from "tercet/testing";

export default { plugins: [vitestPlugin()] };
