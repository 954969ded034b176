import { type CanvasContext, platform, type Theme } from "tercet";
import { type Time, turns } from "./time.ts";

export function drawFace(
  context: CanvasContext,
  size: { width: number; height: number },
  time: Time,
  theme: Theme,
): void {
  // A terminal draws thin lines in fine braille dots, but fills and wide lines in coarse blocks.
  const fine = platform.target !== "terminal";
  const radius = Math.max(8, Math.min(size.width, size.height) / 2 - (fine ? 16 : 4));
  const at = (turn: number, share: number): [number, number] => [
    Math.sin(turn * 2 * Math.PI) * share * radius,
    -Math.cos(turn * 2 * Math.PI) * share * radius,
  ];
  const spoke = (turn: number, from: number, to: number, width: number, colour: string): void => {
    context.beginPath();
    context.moveTo(...at(turn, from));
    context.lineTo(...at(turn, to));
    context.lineWidth = fine ? width * radius : Math.min(width * radius, 7);
    context.strokeStyle = colour;
    context.stroke();
  };
  const disc = (share: number, colour: string): void => {
    context.beginPath();
    context.arc(0, 0, share * radius, 0, 2 * Math.PI);
    context.fillStyle = colour;
    if (fine) context.fill();
  };

  context.translate(size.width / 2, size.height / 2);
  context.lineCap = "round";
  disc(1, theme.subtle);
  context.lineWidth = 2;
  context.strokeStyle = fine ? theme.border : theme.edge;
  context.stroke();

  for (let minute = 0; minute < 60; minute++) {
    if (minute % 5 === 0)
      spoke(minute / 60, fine ? 0.87 : 0.92, fine ? 0.94 : 1, 0.018, fine ? theme.text : theme.edge);
    else if (fine) spoke(minute / 60, 0.915, 0.945, 0.007, theme.edge);
  }
  context.font = `500 ${Math.round(radius / 6.5)}px sans-serif`;
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.fillStyle = theme.text;
  for (let hour = 1; hour <= 12; hour++) context.fillText(String(hour), ...at(hour / 12, fine ? 0.73 : 0.8));

  const [hour, minute, second] = turns(time);
  spoke(second, -0.18, 0.68, 0.012, theme.danger);
  spoke(minute, 0, fine ? 0.78 : 0.68, 0.032, theme.text);
  spoke(hour, 0, 0.46, 0.052, theme.accent);
  if (!fine) return;
  spoke(second, -0.18, 0.86, 0.012, theme.danger);
  disc(0.04, theme.danger);
  disc(0.015, theme.subtle);
}
