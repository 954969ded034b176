export const colors = {
  page: "#0f1120",
  glow: "#2a2468",
  card: "#1a1d33",
  line: "#33385c",
  text: "#f1f2fb",
  muted: "#9ca1c6",
  accent: "#a5a0ff",
  primary: "#6358f0",
  primaryHover: "#766cf7",
  secondary: "#2b3050",
  secondaryHover: "#3a4068",
};
