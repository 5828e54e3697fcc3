import type { Layup } from '../../../core/layup';
import { sectionSteps } from '../../../core/section/section';
import { jointCell, zoneTable } from '../../../core/section/terms';
import { detailOf, type TableDraft } from '../../../core/working/detail';
import type { Detail } from '../../../core/working/types';
import { missingInputs } from '../../grade-inputs';
import { clauseOf } from '../../iso-tr-19623';
import { boardStrength } from './boards';
import { maxJoint, minJoint } from './homogeneous';
import { listSteps } from './properties';
import { assessResawing } from './resawn';
import { completed, stiffnessAndDensitySteps } from './values';

function jointRangeTable({ bands }: Layup): TableDraft {
  const zones = bands.map((band) => ({ band, ft: boardStrength(band.grade) }));
  return {
    id: 'joints',
    title: 'Finger joints',
    ...zoneTable(zones, ['In this layup', 'At least', 'No gain above'], ({ band, ft }) => [
      jointCell(band),
      minJoint(ft),
      maxJoint(ft),
    ]),
    note: `The bending strengths of joints for which ${clauseOf('Table 6')} holds.`,
  };
}

/** What Table 6 still gives when joints are too weak or not known. */
export function detailWithoutJoints(layup: Layup): Detail {
  const set = { idPrefix: '', labelSuffix: assessResawing(layup) ? ', as glued' : '' };
  const section = sectionSteps(layup, clauseOf('4.3.3'));
  const values = stiffnessAndDensitySteps(set, layup, section);
  return detailOf({
    headline: values.E0gmean,
    summary: [values.densityK],
    governs: 'These values do not depend on the finger joints.',
    groups: [
      { title: 'Transformed section', steps: section.all },
      {
        title: 'Values that do not depend on the joints',
        steps: listSteps(completed(set, values)),
      },
    ],
    tables: [jointRangeTable(layup)],

    missing: missingInputs(layup.bands, ['densityK'], 'the class and the density'),
  });
}
