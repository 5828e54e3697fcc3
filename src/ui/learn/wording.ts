import type { Design } from '../../core/design';
import { amount, formatNumber, listOf } from '../../core/format';
import { gradeNumber } from '../../core/grade-fields';
import { resolveLayup } from '../../core/layup';

// The pieces of the lessons' sentences. RichText restates each amount in the user's units.

export const stress = (value: number): string => amount(value, 'stress');
export const length = (value: number): string => amount(value, 'length');
export const count = (value: number): string => formatNumber(value, 0);
export const ratio = (value: number): string => formatNumber(value, 2);

export function percent(share: number, decimals = 0): string {
  return `${formatNumber(100 * share, decimals)}\u00a0%`;
}

/** What a lesson's beams are, and how they are tested. */
export function basisOf(design: Design, beams?: number): string {
  const layup = resolveLayup(design);
  const timber = layup.bands.map(({ grade, jointStrength }) => {
    const joints = jointStrength ? `joints of ${stress(jointStrength)}` : 'unbreakable joints';
    return `${grade.id} boards with ${joints}`;
  });
  return `${count(beams ?? layup.beams)} simulated beams of ${listOf(timber)}, ${length(layup.depth)} deep, loaded at the third points of a ${length(layup.span)} span.`;
}

export function assumptionsOf(design: Design): string {
  const timber = resolveLayup(design).bands.map(({ grade, jointStrength }) => {
    const joints = jointStrength
      ? `, and that of the joints ${percent(gradeNumber(grade, 'fingerJointCov'))}`
      : '';
    return `Boards are ${length(gradeNumber(grade, 'boardLength'))} long on average. The scatter of their strength (standard deviation over mean) is ${percent(gradeNumber(grade, 'tension.cov'))}${joints}.`;
  });
  return `${timber.join(' ')} None of this is measured. The beams fail in tension: there is no crushing and no shear failure.`;
}

export function boardTestOf({ grades }: Design): string {
  const lengths = grades.map((grade) => length(gradeNumber(grade, 'tension.testLength')));
  return `A single board is pulled over a length of ${listOf(lengths)}.`;
}
