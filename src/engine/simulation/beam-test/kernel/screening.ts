import { sectionOfLayers } from '../../../section/section';
import {
  BETWEEN_BOARDS,
  CELL_SD_LN_E,
  JOINT_CORRELATION,
  LOWER_OF_TWO_MEAN,
  LOWER_OF_TWO_SD,
  RESTRAINT_POWER,
  RESTRAINT_STRENGTH,
  WOOD_CORRELATION,
} from '../constants';
import type { Stock } from '../model';
import { MAX_MODULUS_EXCESS, NORMAL_REACH, STEPS_PER_UNIT } from './normal-floor';

// What the kernel's screen needs to know of a layup. All of it uses the restraint law's branch
// for weak cells, which never lies above the law, and makes ln(breaking strain) linear in the draws.

/** A cell's breaking strain over its board's is at least base + Σ factor × the draw's steps. */
export interface StrainFloor {
  readonly base: number;
  readonly perStiffness: number;
  readonly perStrength: number;
}

/** The kernel's stiffness steps count from a modulus of zero, not from the lowest normal value. */
const STIFFNESS_OFFSET = Math.floor((1 / CELL_SD_LN_E - NORMAL_REACH) * STEPS_PER_UNIT);
/** About where the cells that govern lie, in standard deviations. The floor is tightest there. */
const GOVERNING_SCORE = -1.8;

const independentPart = (correlation: number): number => Math.sqrt(1 - correlation ** 2);

/** How ln(breaking strain) moves with a stiffness draw and with a strength draw. */
function strainSlopes(sdLnStrength: number, sdLnE: number): [number, number] {
  const restrained = RESTRAINT_POWER * sdLnStrength;
  return [restrained * WOOD_CORRELATION - sdLnE, restrained * independentPart(WOOD_CORRELATION)];
}

const cellSlopes = ({ strength }: Stock): [number, number] =>
  strainSlopes(strength.sigma * Math.sqrt(1 - BETWEEN_BOARDS), CELL_SD_LN_E);

export function strainFloorOf(stock: Stock): StrainFloor {
  const [stiffness, strength] = cellSlopes(stock);
  // Where a stiffer cell breaks at less strain, a floor on the draw is no use: take the worst.
  const rising = Math.max(0, stiffness);
  const touching = GOVERNING_SCORE * Math.hypot(rising, strength);
  // e^x lies above its tangent at `touching`.
  const slope = Math.exp(touching + (stiffness - rising) * NORMAL_REACH);
  const perStiffness = (slope * rising) / STEPS_PER_UNIT;
  return {
    base:
      slope * (1 - touching - (rising + strength) * NORMAL_REACH) - perStiffness * STIFFNESS_OFFSET,
    perStiffness,
    perStrength: (slope * strength) / STEPS_PER_UNIT,
  };
}

/** The least strain at which any cell can break, with every draw within `reach` of zero. */
function leastStrain(stock: Stock, reach: number): number {
  const { stiffness, strength, joint } = stock;
  const lnStrain = (lnStrength: number): number =>
    (1 - RESTRAINT_POWER) * Math.log(RESTRAINT_STRENGTH) +
    RESTRAINT_POWER * lnStrength -
    stiffness.mu;
  const boardSlopes = strainSlopes(strength.sigma * Math.sqrt(BETWEEN_BOARDS), stiffness.sigma);
  const slopes = [...boardSlopes, ...cellSlopes(stock)].map(Math.abs);
  const wood = lnStrain(strength.mu) - reach * slopes.reduce((sum, slope) => sum + slope);
  if (!joint) return Math.exp(wood);
  // Linear in the softer board's stiffness, and least when the other board is as stiff as can be.
  const joints = [-reach, reach].map((softer) => {
    const score =
      (JOINT_CORRELATION * (softer - LOWER_OF_TWO_MEAN)) / LOWER_OF_TWO_SD -
      independentPart(JOINT_CORRELATION) * reach;
    return lnStrain(joint.mu + joint.sigma * score) - (stiffness.sigma * (softer + reach)) / 2;
  });
  return Math.exp(Math.min(wood, ...joints));
}

export interface Screening {
  /** How many laminations, from the bottom, are bounded cell by cell. */
  readonly screened: number;
  /** No cell above those can break at less. */
  readonly innerStrain: number;
}

/** Any count gives the same beams. This is the least whose inner bound will seldom matter. */
export function screeningOf(stocks: readonly Stock[]): Screening {
  const layers = stocks.map(({ E }, index) => ({ bottom: index, top: index + 1, E }));
  const { neutralAxis, EA, EI } = sectionOfLayers(1, layers);
  const slack = (EI / EA) * (1 - 1 / MAX_MODULUS_EXCESS);
  const lever = (index: number): number => {
    const distance = neutralAxis - index - 0.5;
    return (distance + Math.sqrt(distance ** 2 + slack)) / 2;
  };
  const strainsAt = (reach: number): number[] => stocks.map((stock) => leastStrain(stock, reach));
  const [outerStrain = 0] = strainsAt(0);
  const least = strainsAt(NORMAL_REACH);
  for (let screened = 1; ; screened++) {
    const innerStrain = Math.min(...least.slice(screened));
    if (innerStrain / lever(screened) >= outerStrain / lever(0)) return { screened, innerStrain };
  }
}
