import { amount } from '../../../core/format';
import type { Layup } from '../../../core/layup';
import type { Maybe } from '../../../core/lists';
import { mostBy } from '../../../core/numbers';
import { grossSectionModulus, sectionSteps } from '../../../core/section/section';
import { stressCheck, type StressCheck } from '../../../core/section/stress-check';
import { jointCell, zoneLabel, zoneTable } from '../../../core/section/terms';
import { step } from '../../../core/working/build';
import { detailOf, type TableDraft } from '../../../core/working/detail';
import type { Comparable, Detail, Step } from '../../../core/working/types';
import { missingInputs } from '../../grade-inputs';
import { clauseOf } from '../../iso-tr-19623';
import { GLULAM_GRADES, STANDARD_BEAM } from '../tables/grades';
import type { Asnzs1328Calculation } from './calculate';
import { directSteps, type DirectStrength } from './direct-method';
import { pairStrength, requiredJoint, unknownJointZones } from './laminations';
import {
  customSteps,
  gradeSteps,
  modulusStep,
  parallelSupportStep,
  tensionStep,
  valuesTable,
  volumeSteps,
} from './properties';
import { proportionWorking } from './proportion';
import { modelNotes } from './range';
import { adviceFor, basisAtThisDepth, governsSentence, notesOn } from './verdict';
import { FEWEST_LAMINATIONS } from './weibull';

const STANDARD_BASIS = `${amount(STANDARD_BEAM.depth, 'length')} deep, third-point load`;
const ADJUSTED_BASIS = 'Adjusted to this beam’s depth and span, third-point load';

/** What stands in place of a grade. */
function withoutGrade(
  layup: Layup,
  { custom, balanced, weakJoints }: Asnzs1328Calculation,
): string {
  if (weakJoints.length > 0) return 'No grade';
  if (custom) return 'Custom';
  return !balanced && layup.laminations >= FEWEST_LAMINATIONS ? 'By simulation' : 'No grade';
}

function gradeStep(
  layup: Layup,
  calculation: Asnzs1328Calculation,
  bending: Step<number> | undefined,
  tension: Step<number> | undefined,
  E: Step<number>,
): Step<string> {
  const { grade, custom, homogeneous: byTable } = calculation;
  return step({
    id: 'grade',
    label: 'Glulam grade',
    value: grade?.name ?? withoutGrade(layup, calculation),
    quantity: 'count',
    clause: clauseOf(custom ? '6.2.4' : byTable ? 'Table 14' : '6.2.3.1 and Table 15'),
    inputs: bending && tension && !byTable && !custom ? { fb: bending, ft: tension, E } : {},
    note: 'One standard lamination throughout has its grade by table. A mix of them takes the highest composite grade whose bending strength at the standard depth, tension strength and stiffness it meets.',
  });
}

function laminationsTable({ bands }: Layup): TableDraft {
  const zones = bands.map((band) => ({ band }));
  return {
    id: 'laminations',
    title: 'Laminations and finger joints',
    ...zoneTable(zones, ['Bonded pair f_{t,bp,05}', 'Joint', 'Joint needed'], ({ band }) => [
      pairStrength(band.grade),
      jointCell(band),
      requiredJoint(band.grade) ?? 'As in the pairs tested',
    ]),
    note: `${clauseOf('Table 11')}. Joints are tested in bending, and must lie at least three knot diameters from any knot.`,
  };
}

function riskTable({ zones }: DirectStrength): TableDraft {
  return {
    id: 'risk',
    title: 'Where the standard beam breaks',
    columns: ['Zone', { label: 'Share of the risk', quantity: 'share' }],
    rows: zones.toReversed().map(({ band, share }) => [zoneLabel(band), share]),
    note: 'At the 5 % bending strength. Only the tension side can break.',
  };
}

/** A Weibull model has no one strength at a point, so the drawing gets stresses and the likeliest zone. */
function checkStresses(layup: Layup, { strength, zones }: DirectStrength): StressCheck {
  const moment = strength * grossSectionModulus(layup.width, layup.depth);
  const check = stressCheck(layup, 'at f_{b,05}', moment, () => undefined);
  const { band } = mostBy(zones, (zone) => zone.share);
  const segment = check.segments.find(({ zone }) => zone === band.zones[0]);
  return {
    ...check,
    governing: segment && {
      zone: segment.zone,
      height: segment.bottom,
      stress: segment.stressAtBottom,
    },
  };
}

function comparable(label: string, shown: Step | undefined, ownBasis?: string): Maybe<Comparable> {
  if (!shown) return undefined;
  const [size, basis] = [ownBasis ? 'this beam' : 'reference', ownBasis ?? STANDARD_BASIS] as const;
  return { label: `AS/NZS 1328, ${label}`, step: shown.id, level: 'characteristic', size, basis };
}

export function buildDetail(layup: Layup, calculation: Asnzs1328Calculation): Detail {
  const { grade, runs, balanced, atStandardDepth, atThisDepth, weakJoints } = calculation;
  const section = sectionSteps(layup, clauseOf('6.3.2'));
  const direct = atStandardDepth && directSteps(layup, section, atStandardDepth, atThisDepth);
  const E = modulusStep(section);
  const tension = weakJoints.length === 0 ? tensionStep(calculation, section) : undefined;
  const custom = { ft: tension, ...customSteps(direct?.atStandardDepth), E };
  const standard = grade && gradeSteps(grade, calculation);
  const volume = standard && volumeSteps(layup, standard.fb);
  const [outer, core] = balanced && runs.length === 3 ? runs : [];
  const proportion = outer && core && proportionWorking(layup, outer, core);

  return detailOf({
    headline: 'grade',
    summary: [direct?.atStandardDepth, direct?.atThisDepth, E],
    badge: grade && (calculation.homogeneous ? 'homogeneous' : 'composite, reconstructed method'),
    ladder:
      calculation.custom || !balanced
        ? undefined
        : {
            rungs: GLULAM_GRADES.map(({ name }) => name.replace('GL', '')),
            reached: GLULAM_GRADES.findIndex((rung) => rung === grade),
          },
    governs: governsSentence(layup, calculation),
    advice: adviceFor(layup, calculation),
    groups: [
      {
        title: 'Grade',
        steps: [gradeStep(layup, calculation, direct?.atStandardDepth, tension, E)],
      },
      { title: 'Transformed section', steps: section.all },
      { title: 'Direct method', steps: direct?.all ?? [] },
      { title: 'Calculated values', steps: Object.values(custom) },
      { title: `Values of ${grade?.name}`, steps: Object.values(standard ?? {}) },
      { title: 'Size and minor axis', steps: [...(volume ?? []), parallelSupportStep(layup)] },
      { title: 'Largest inner share', steps: proportion?.steps ?? [] },
    ],
    tables: [
      valuesTable(grade, standard ?? {}, { ...custom, fb: direct?.atStandardDepth }),
      laminationsTable(layup),
      atStandardDepth && runs.length > 1 && riskTable(atStandardDepth),
      proportion?.table,
    ],
    notes: [...notesOn(calculation), ...(weakJoints.length > 0 ? [] : modelNotes(layup))],
    missing: missingInputs(
      [...weakJoints, ...unknownJointZones(layup.bands)],
      ['fingerJointStrength'],
      weakJoints.length > 0 ? 'the grade and the strengths' : 'the grade',
    ),
    comparables: [
      comparable('direct method', direct?.atStandardDepth),
      comparable('direct method', direct?.atThisDepth, basisAtThisDepth(layup.laminations)),
      comparable(grade?.name ?? '', standard?.fb),
      comparable(grade?.name ?? '', volume?.[1], ADJUSTED_BASIS),
    ],
    stresses: atThisDepth && checkStresses(layup, atThisDepth),
  });
}
