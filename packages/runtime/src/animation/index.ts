export { type Easing, easing } from "./easing.ts";
export { type Animation, type AnimationOptions, useAnimation } from "./use-animation.ts";
export { type SpringOptions, useSpring } from "./use-spring.ts";
export { useTime } from "./use-time.ts";
export { type TweenOptions, useTween } from "./use-tween.ts";
