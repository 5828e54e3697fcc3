import type { HTMLAttributes } from 'react';
import { clamp } from '../../core/numbers';

const STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  Home: -Infinity,
  End: Infinity,
};

/** Makes part of a drawing a slider over `count` places, for the keyboard and screen readers. */
export function sliderProps(
  index: number,
  count: number,
  moveTo: (index: number) => void,
): HTMLAttributes<Element> {
  return {
    role: 'slider',
    tabIndex: 0,
    'aria-valuemin': 1,
    'aria-valuemax': count,
    'aria-valuenow': index + 1,
    onKeyDown(event) {
      const step = STEPS[event.key];
      if (step === undefined) return;
      event.preventDefault();
      moveTo(clamp(index + step, 0, count - 1));
    },
  };
}
