import type { Layup } from '../../model/layup';
import type { Quantity } from '../../model/units';
import type { Box } from './box';
import type { ElasticBounds } from './elastic-bounds';
import type { Material } from './stock';

/** One value of a layup against what the target asks of it. */
export interface Check {
  readonly label: string;
  readonly symbol: string;
  readonly quantity: Quantity;
  readonly value: number;
  readonly needed: number;
  /** After the standard's own rounding for a class, or with the margin that the target asks. */
  readonly met: boolean;
}

/** What the method's own code says of one layup. */
export interface Verdict {
  readonly meets: boolean;
  /** In bending, by the method's own measure. */
  readonly strength: number;
  /** The class that the method grants. */
  readonly earns: string | null;
  /** The class comes from the standard's table of layups, whatever the calculation gives. */
  readonly tabulated: boolean;
  readonly checks: readonly Check[];
}

/** The best that any layup in a box can do. It may promise too much, never too little. */
export interface Outlook {
  readonly mayMeet: boolean;
  readonly strength: number;
  /** The lowest of value over needed. */
  readonly attainment: number;
}

export type Forecast = (box: Box, section: ElasticBounds) => Outlook;

/** The part of a target that one standard judges. */
export interface Criterion {
  readonly method: 'en14080' | 'd3737' | 'asnzs1328';
  readonly strengthSymbol: string;
  /** The standard's rule for the outer zones, in laminations. */
  readonly thinnestOuter: number;
  readonly balancedOnly: boolean;
  /** Why the target rules out the one material of this layup; nothing if it does not. */
  refuses(layup: Layup): string | undefined;
  /** Nothing if the standard or the class allows no layup of this order. */
  forecast(order: readonly Material[]): Forecast | undefined;
  /** Nothing if the standard or the class does not allow the layup. */
  judge(layup: Layup): Verdict | undefined;
}

/** A bound gives way by this share, so that rounding error never hides a layup. */
export const SLACK = 1e-7;

/** What a target asks of one value: its figure, and the least that rounds to it. */
export interface Need {
  readonly needed: number;
  readonly least: number;
}

export const NO_NEED: Need = { needed: 0, least: 0 };

/** A class's figure and a target value at once. A target value holds unrounded. */
export function needOf(ofClass: Need, value = 0): Need {
  return {
    needed: Math.max(ofClass.needed, value),
    least: Math.max(ofClass.least, value) * (1 - 1e-12),
  };
}

/** No check where nothing is asked. */
export function checksOf(
  name: Pick<Check, 'label' | 'symbol' | 'quantity'>,
  value: number,
  { needed, least }: Need,
): Check[] {
  const { label, symbol, quantity } = name;
  return needed > 0 ? [{ label, symbol, quantity, value, needed, met: value >= least }] : [];
}

export function attainmentOf(checks: readonly Check[]): number {
  return Math.min(...checks.map(({ value, needed }) => value / needed));
}
