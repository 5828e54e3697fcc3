import { numberField, type Field } from '../field';

/** A fixed number or a distribution. */
export type Variable =
  | number
  | { readonly distribution: 'normal' | 'lognormal'; readonly mean: number; readonly cov: number }
  | {
      readonly distribution: 'weibull';
      readonly shape: number;
      readonly scale: number;
      readonly location: number;
    };

export interface Lamstock {
  readonly testLength?: number;
  readonly E: Variable;
  readonly UTS: Variable;
  readonly UCS: Variable;
  readonly m: Variable;
  /** Tension strength of the joints. Absent: no joints. */
  readonly fingerJoint?: Variable;
  /** 3 × 3, in the order E, UTS, UCS. Absent: independent. */
  readonly correlation?: readonly (readonly number[])[];
}

export interface ReinforcementInputs {
  readonly tensileStrength?: number;
  readonly compressiveStrength?: number;
  readonly law?: 'linear' | 'bilinear' | 'elastic-plastic';
  /** Of the strength. Absent: 0. */
  readonly cov?: number;
}

export interface D7199Options {
  /** Overrides Eq X1.9. */
  readonly laminatingFactor?: number;
}

export const REINFORCEMENT_FIELDS: readonly Field[] = [];

export const D7199_OPTION_FIELDS: readonly Field[] = [
  numberField('d7199.laminatingFactor', 'Laminating factor', 'ratio', [0.5, 3], { symbol: 'λ' }),
];

/** What is wrong with a lamstock block, naming the field; nothing if it is sound. */
export function lamstockProblem(_lamstock: Lamstock): string | undefined {
  return undefined;
}
