import { choiceField, numberField, type Field } from '../field';

export interface D3737Inputs {
  readonly bendingStressIndex?: number;
  readonly minStrengthRatio?: number;
  /** n of 1:n. Absent for E-rated lumber. */
  readonly slopeOfGrain?: number;
  /** x̄, as a fraction of the width. */
  readonly knotMean?: number;
  /** h: the 99.5 percentile less x̄. */
  readonly knotSpread?: number;
  /** Mean and standard deviation of the largest knot in 3 ft (A3.2.1.7). */
  readonly compressionKnotMean?: number;
  readonly compressionKnotSd?: number;
  /** SR_1 of Eq 9. */
  readonly edgeStrengthRatio?: number;
  /** Y_2 of Eq 11. */
  readonly maxEdgeKnot?: number;
  /** Graded to 4.3, as the 302 grades are. */
  readonly tensionLamination?: boolean;
}

export type TensionLaminations = 'none' | 'bottom' | 'top' | 'both';

export interface D3737Options {
  /** The user's declaration that 4.3 is met. Absent: none. */
  readonly tensionLaminations?: TensionLaminations;
}

export const D3737_GRADE_FIELDS: readonly Field[] = [
  numberField('d3737.bendingStressIndex', 'Bending stress index', 'stress', [1, 100], {
    symbol: 'BSI',
  }),
];

export const D3737_OPTION_FIELDS: readonly Field[] = [
  choiceField('d3737.tensionLaminations', 'Tension laminations', {
    none: 'None',
    bottom: 'Bottom',
    top: 'Top',
    both: 'Both faces',
  }),
];
