import type { Design } from '../../model/design';
import { amount, formatNumber } from '../../model/format';
import { gradeNumber } from '../../model/grade-fields';
import { resolveLayup } from '../../model/layup';

// The pieces of the lessons' sentences. RichText restates each amount in the user's units.

export const stress = (value: number): string => amount(value, 'stress');
export const length = (value: number): string => amount(value, 'length');
export const count = (value: number): string => formatNumber(value, 0);
export const ratio = (value: number): string => formatNumber(value, 2);

export function percent(share: number, decimals = 0): string {
  return `${formatNumber(100 * share, decimals)}\u00a0%`;
}

export function signedPercent(share: number): string {
  const text = percent(share, 1);
  return share >= 0.0005 ? `+${text}` : text;
}

/** How a lesson's beams are made and tested. */
export function basisOf(design: Design, beams?: number): string {
  const layup = resolveLayup(design);
  const timber = layup.bands.map(({ grade, jointStrength }) => {
    const boards = `${grade.id} boards, ${length(gradeNumber(grade, 'boardLength'))} long on average, with a COV of ${percent(gradeNumber(grade, 'tension.cov'))}`;
    return typeof jointStrength === 'number'
      ? `${boards}, and joints of ${stress(jointStrength)} in bending with a COV of ${percent(gradeNumber(grade, 'fingerJointCov'))}`
      : `${boards}, and joints that never break`;
  });
  return `Simulated: ${count(beams ?? layup.beams)} beams of ${layup.laminations} laminations, ${length(layup.depth)} deep, loaded at the third points of a ${length(layup.span)} span. ${timber.join('; ')}. COV, the scatter, is the standard deviation over the mean. Board length and scatter are assumed, not measured.`;
}
