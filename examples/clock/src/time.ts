export type Time = readonly [hours: number, minutes: number, seconds: number];

export const ZONES = [
  { value: "", label: "Local time" },
  { value: "UTC", label: "UTC" },
  { value: "America/New_York", label: "New York" },
  { value: "Africa/Nairobi", label: "Nairobi" },
  { value: "Asia/Kolkata", label: "Kolkata" },
  { value: "Asia/Tokyo", label: "Tokyo" },
];

/** The time of day at `instant`. An empty `zone` is the system's. */
export function timeIn(zone: string, instant: number): Time {
  const text = new Date(instant).toLocaleTimeString("en-GB", { timeZone: zone || undefined });
  const [hours = 0, minutes = 0, seconds = 0] = text.split(":").map(Number);
  return [hours, minutes, seconds];
}

export function digital(time: Time): string {
  return time.map((part) => String(part).padStart(2, "0")).join(":");
}

/** How far round the dial each hand is, from 0 to 1. */
export function turns([hours, minutes, seconds]: Time): Time {
  const minute = (minutes + seconds / 60) / 60;
  return [((hours % 12) + minute) / 12, minute, seconds / 60];
}
