import { amount } from '../../../core/format';
import type { Band } from '../../../core/layup';
import { roundOffNoise } from '../../../core/numbers';
import { zoneAndGrade, zoneNumber } from '../../../core/section/terms';
import { calculationOf } from '../../../core/working/arithmetic';
import { fromJoint, step } from '../../../core/working/build';
import type { Step } from '../../../core/working/types';
import { clauseOf, JOINT_BENDING_TO_TENSION } from '../../iso-tr-19623';
import { boardStrengthInput } from './boards';

// Clause, table and formula numbers in this folder are those of ISO/TR 19623.

/** Table 6: glulam over boards in stiffness and density, and tension over compression strength. */
export const MODULUS_FACTOR = 1.05;
export const DENSITY_FACTOR = 1.1;
export const TENSION_FACTOR = 0.8;

export const GLULAM_MODULUS = `${MODULUS_FACTOR} * E`;
export const GLULAM_TENSION = `${TENSION_FACTOR} * fc`;

/** The least f_m,j,k for which Table 6 holds. */
export function minJoint(boardTension: number): number {
  return roundOffNoise(JOINT_BENDING_TO_TENSION * boardTension);
}

/** The f_m,j,k beyond which Table 6 gives no more, also taken for laminations without joints. */
export function maxJoint(boardTension: number): number {
  return minJoint(boardTension) + 12;
}

const bendingWith = (joint: string): string =>
  `-2.2 + 2.5 * ft ^ 0.75 + 1.5 * (${joint} / 1.4 - ft + 6) ^ 0.65`;
const bending = calculationOf(bendingWith('fj'));

/** Table 6: f_m,g,k of homogeneous glulam. The joint is at least `minJoint`, or `null` for none. */
export function homogeneousBending(ft: number, joint: number | null): number {
  return bending({ ft, fj: Math.min(joint ?? Infinity, maxJoint(ft)) });
}

export function homogeneousBendingStep(id: string, band: Band): Step<number> {
  const ft = boardStrengthInput(band);
  const fj = typeof band.jointStrength === 'number' ? fromJoint(band) : undefined;
  let joint = 'fj';
  let note;
  if (!fj) {
    joint = '(1.4 * ft + 12)';
    note = 'Laminations without joints take the strongest joint that the formula allows.';
  } else if (fj.value > maxJoint(ft.value)) {
    joint = 'min(fj, 1.4 * ft + 12)';
    note = `A joint counts for at most ${amount(maxJoint(ft.value), 'stress')} with these boards.`;
  }
  return step({
    id,
    label: `Strength of ${zoneAndGrade(band)} as homogeneous glulam`,
    symbol: `f_{m,${zoneNumber(band)}}`,
    value: homogeneousBending(ft.value, fj?.value ?? null),
    quantity: 'stress',
    clause: clauseOf('Table 6'),
    formula: bendingWith(joint),
    units: 'SI',
    inputs: { ft, fj },
    note,
  });
}
