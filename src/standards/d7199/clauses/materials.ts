import { isReinforcement, type Grade } from '../../../core/grade';
import { gradesIn, zoneName, type Layup } from '../../../core/layup';
import type { StepGroup } from '../../../core/working/types';
import { lamstockSteps } from '../lamstock';
import { adjustmentSteps } from './adjustments';
import { plateSteps } from './plate';

export function gradesOf(layup: Layup): { timber: Grade[]; plates: Grade[] } {
  const grades = gradesIn(layup.bands);
  return {
    timber: grades.filter((grade) => !isReinforcement(grade)),
    plates: grades.filter(isReinforcement),
  };
}

/** One group for each material that goes into the model. */
export function materialGroups(layup: Layup): StepGroup[] {
  const distinct = layup.bands.filter(
    (band, index, all) =>
      all.findIndex(
        (other) => other.grade === band.grade && other.jointStrength === band.jointStrength,
      ) === index,
  );
  return distinct.map((band, index) => {
    const { grade } = band;
    const id = `material${index}`;
    if (isReinforcement(grade))
      return { title: `${grade.id} reinforcement`, steps: plateSteps(grade, id) };
    const { steps, UTS } = lamstockSteps(band, id);
    const repeated = distinct.some((other) => other !== band && other.grade === grade);
    return {
      title: `${grade.id} laminations${repeated ? `, with the joints of ${zoneName(band)}` : ''}`,
      steps: [...steps, ...adjustmentSteps(layup, band, UTS)],
    };
  });
}
