export interface Clip {
  text: string;
  pinned: boolean;
}

export const MAX_CLIPS = 500;
export const MAX_LENGTH = 10_000;

/** Puts `text` first. Past the limit the oldest clips go, unless they are pinned. */
export function withClip(clips: Clip[], text: string): Clip[] {
  const clip = clips.find((old) => old.text === text) ?? { text, pinned: false };
  return [clip, ...clips.filter((old) => old !== clip)].filter((kept, index) => kept.pinned || index < MAX_CLIPS);
}

/** The clips that hold every word of `query`, in any letter case, with the pinned ones first. */
export function search(clips: Clip[], query: string): Clip[] {
  const words = query.toLowerCase().split(/\s+/);
  return clips
    .filter(({ text }) => words.every((word) => text.toLowerCase().includes(word)))
    .sort((one, other) => Number(other.pinned) - Number(one.pinned));
}
