import { expect } from 'vitest';

/** Within this share of what is expected. */
export function expectWithin(actual: number, expected: number, share = 0.01) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(share);
}
