import { amount } from '../../../core/format';
import type { Layup } from '../../../core/layup';
import { mostBy } from '../../../core/numbers';
import { grossSectionModulus, sectionSteps } from '../../../core/section/section';
import { stressCheck, type StressCheck } from '../../../core/section/stress-check';
import { jointCell, zoneLabel, zoneTable } from '../../../core/section/terms';
import { step } from '../../../core/working/build';
import type { Comparable, Detail, Step, StepGroup, ValueTable } from '../../../core/working/types';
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
  type PropertySteps,
} from './properties';
import { proportionWorking } from './proportion';
import { modelNotes } from './range';
import { adviceFor, basisAtThisDepth, governsSentence, notesOn } from './verdict';
import { FEWEST_LAMINATIONS } from './weibull';

const STANDARD_BASIS = `${amount(STANDARD_BEAM.depth, 'length')} deep, third-point load`;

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

function laminationsTable({ bands }: Layup): ValueTable {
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

function riskTable({ zones }: DirectStrength): ValueTable {
  return {
    id: 'risk',
    title: 'Where the standard beam breaks',
    columns: [{ label: 'Zone' }, { label: 'Share of the risk', quantity: 'share' }],
    rows: zones.toReversed().map(({ band, share }) => [zoneLabel(band), share]),
    note: 'At the 5 % bending strength. Only the tension side can break.',
  };
}

/** A Weibull model has no one strength at a point, so the drawing gets stresses and the likeliest zone. */
function checkStresses(layup: Layup, { strength, zones }: DirectStrength): StressCheck {
  const check = stressCheck(
    layup,
    'at f_{b,05}',
    strength * grossSectionModulus(layup.width, layup.depth),
    () => undefined,
  );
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

function comparable(
  label: string,
  shown: Step | undefined,
  size: Comparable['size'],
  basis: string,
): Comparable[] {
  return shown
    ? [{ label: `AS/NZS 1328, ${label}`, step: shown.id, level: 'characteristic', size, basis }]
    : [];
}

const present = (steps: PropertySteps): Step[] =>
  Object.values(steps).filter((value) => value !== undefined);

export function buildDetail(layup: Layup, calculation: Asnzs1328Calculation): Detail {
  const { grade, runs, balanced, atStandardDepth, atThisDepth, weakJoints } = calculation;
  const section = sectionSteps(layup, clauseOf('6.3.2'));
  const direct = atStandardDepth && directSteps(layup, section, atStandardDepth, atThisDepth);
  const E = modulusStep(section);
  const tension = weakJoints.length === 0 ? tensionStep(calculation, section) : undefined;
  const custom = { ft: tension, ...customSteps(direct?.atStandardDepth), E };
  const standard = grade && gradeSteps(grade, calculation);
  const volume = standard && volumeSteps(layup, standard.fb);
  const [outer, core] = runs;
  const proportion =
    balanced && runs.length === 3 && outer && core
      ? proportionWorking(layup, outer, core)
      : undefined;

  const groups: StepGroup[] = [
    { title: 'Grade', steps: [gradeStep(layup, calculation, direct?.atStandardDepth, tension, E)] },
    { title: 'Transformed section', steps: section.all },
    { title: 'Direct method', steps: direct?.all ?? [] },
    { title: 'Calculated values', steps: present(custom) },
    { title: `Values of ${grade?.name}`, steps: standard ? present(standard) : [] },
    { title: 'Size and minor axis', steps: [...(volume ?? []), parallelSupportStep(layup)] },
    { title: 'Largest inner share', steps: proportion?.steps ?? [] },
  ];
  return {
    headline: 'grade',
    summary: [direct?.atStandardDepth, direct?.atThisDepth, E].flatMap((shown) => shown?.id ?? []),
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
    groups: groups.filter(({ steps }) => steps.length > 0),
    tables: [
      valuesTable(grade, standard ?? {}, { ...custom, fb: direct?.atStandardDepth }),
      laminationsTable(layup),
      ...(atStandardDepth && runs.length > 1 ? [riskTable(atStandardDepth)] : []),
      ...(proportion ? [proportion.table] : []),
    ],
    notes: [...notesOn(calculation), ...(weakJoints.length > 0 ? [] : modelNotes(layup))],
    missing: missingInputs(
      [...weakJoints, ...unknownJointZones(layup.bands)],
      ['fingerJointStrength'],
      weakJoints.length > 0 ? 'the grade and the strengths' : 'the grade',
    ),
    comparables: [
      ...comparable('direct method', direct?.atStandardDepth, 'reference', STANDARD_BASIS),
      ...comparable(
        'direct method',
        direct?.atThisDepth,
        'this beam',
        basisAtThisDepth(layup.laminations),
      ),
      ...comparable(grade?.name ?? '', standard?.fb, 'reference', STANDARD_BASIS),
      ...comparable(
        grade?.name ?? '',
        volume?.[1],
        'this beam',
        'Adjusted to this beam’s depth and span, third-point load',
      ),
    ],
    stresses: atThisDepth && checkStresses(layup, atThisDepth),
  };
}
