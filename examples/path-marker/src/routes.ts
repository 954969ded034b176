import { Path } from "tercet";

/** Every route fits in this box. */
export const BOX = { width: 400, height: 240 };

function star(): Path {
  const path = new Path().moveTo(200, 0);
  for (let point = 1; point < 5; point++) {
    const angle = (point * 4 * Math.PI) / 5;
    path.lineTo(200 + 132 * Math.sin(angle), 132 - 132 * Math.cos(angle));
  }
  return path.close();
}

export const ROUTES = {
  "Figure of eight": new Path("M200 120C260 40 400-20 400 120S260 200 200 120 0-20 0 120 140 200 200 120Z"),
  Circuit: new Path(
    "M60 240H320a70 70 0 0 0 30-134C300 84 380 0 290 0S250 150 180 150 170 20 80 30 0 140 0 180a60 60 0 0 0 60 60Z",
  ),
  Heart: new Path("M200 240C60 150 50 90 70 50S170-10 200 60C230-10 310 10 330 50S340 150 200 240Z"),
  Star: star(),
};

export type RouteName = keyof typeof ROUTES;
