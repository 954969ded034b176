export interface Game {
  cookies: number;
  /** All that were ever baked, spent or not. */
  baked: number;
  clicks: number;
  owned: Record<string, number>;
}

export interface Ware {
  name: string;
  price: number;
  perSecond: number;
}

export const NEW_GAME: Game = { cookies: 0, baked: 0, clicks: 0, owned: {} };

export const WARES: Ware[] = [
  { name: "Whisk", price: 10, perSecond: 1 },
  { name: "Oven", price: 100, perSecond: 8 },
  { name: "Bakery", price: 1200, perSecond: 50 },
  { name: "Factory", price: 15_000, perSecond: 400 },
];

export const countOf = (game: Game, ware: Ware): number => game.owned[ware.name] ?? 0;
export const priceOf = (game: Game, ware: Ware): number => Math.ceil(ware.price * 1.15 ** countOf(game, ware));
export const rateOf = (game: Game): number =>
  WARES.reduce((sum, ware) => sum + ware.perSecond * countOf(game, ware), 0);
export const grouped = (amount: number): string => amount.toLocaleString("en");

const bake = (game: Game, amount: number): Game => ({
  ...game,
  cookies: game.cookies + amount,
  baked: game.baked + amount,
});

export const click = (game: Game): Game => ({ ...bake(game, 1), clicks: game.clicks + 1 });
export const passSecond = (game: Game): Game => bake(game, rateOf(game));

export function buy(game: Game, ware: Ware): Game {
  const cookies = game.cookies - priceOf(game, ware);
  return cookies < 0 ? game : { ...game, cookies, owned: { ...game.owned, [ware.name]: countOf(game, ware) + 1 } };
}

/** Each goal is about a figure that only grows, so a badge is never lost and need not be saved. */
export const BADGES: { name: string; goal: string; isEarned: (game: Game) => boolean }[] = [
  { name: "First bite", goal: "Bake a cookie", isEarned: (game) => game.baked >= 1 },
  { name: "Hands free", goal: "Buy anything", isEarned: (game) => rateOf(game) > 0 },
  { name: "Full tin", goal: "Bake 100 cookies", isEarned: (game) => game.baked >= 100 },
  { name: "Sore finger", goal: "Click 200 times", isEarned: (game) => game.clicks >= 200 },
  { name: "Wholesale", goal: "Bake 100 a second", isEarned: (game) => rateOf(game) >= 100 },
  { name: "Empire", goal: "Own one of everything", isEarned: (game) => WARES.every((ware) => countOf(game, ware) > 0) },
];
