import type { Band, Layup } from '../../../core/layup';
import { compact } from '../../../core/lists';
import { leastBy } from '../../../core/numbers';
import type { SectionSteps } from '../../../core/section/section';
import { modulusInput, termsOver, zoneNumber } from '../../../core/section/terms';
import type { Quantity } from '../../../core/units';
import { dimensions, fromDesign, given, step, type Working } from '../../../core/working/build';
import type { TableDraft } from '../../../core/working/detail';
import type { Step } from '../../../core/working/types';
import { fromGrade } from '../../grade-inputs';
import { clauseOf } from '../../iso-tr-19623';
import { GLULAM_GRADES, STANDARD_BEAM, type GlulamGrade } from '../tables/grades';
import { figuresOf, gradeOfLamination, type Asnzs1328Calculation } from './calculate';
import { PAIR_TENSION, pairStrength, standardLaminationOf } from './laminations';

/** The rows of Tables 15 and 16. */
const PROPERTIES = {
  fb: ['Bending strength', 'f_{b,05}', 'stress'],
  ft: ['Tension strength', 'f_{t,05}', 'stress'],
  ft90: ['Tension across the grain', 'f_{t,90,05}', 'smallStress'],
  fc: ['Compression strength', 'f_{c,05}', 'stress'],
  fc90: ['Compression across the grain', 'f_{c,90,05}', 'smallStress'],
  fs: ['Shear strength', 'f_{s,05}', 'smallStress'],
  E: ['Stiffness', 'E_{mean}', 'modulus'],
  jointGroup: ['Joint group', '', 'count'],
} as const satisfies Record<string, readonly [string, string, Quantity]>;

type Property = keyof typeof PROPERTIES;
type Parts = Pick<Step, 'clause'> & Working;
export type PropertySteps = Partial<Record<Property, Step>>;

function propertyStep(column: 'grade' | 'custom', key: Property, parts: Parts): Step<number> {
  const [label, symbol, quantity] = PROPERTIES[key];
  const suffix = column === 'grade' ? ', grade value' : '';
  return step({ id: `${column}.${key}`, label: label + suffix, symbol, quantity, ...parts });
}

function weakestRun(runs: readonly Band[]): Band {
  return leastBy(runs, ({ grade }) => pairStrength(grade));
}

function jointGroupStep(runs: readonly Band[]): Step<string> | undefined {
  const lamination = standardLaminationOf(weakestRun(runs).grade);
  return (
    lamination &&
    step({
      id: 'grade.jointGroup',
      label: 'Joint group, for fasteners',
      value: lamination.jointGroup,
      quantity: 'count',
      clause: clauseOf('Tables 11 and 15'),
      note: `That of the weakest lamination, ${lamination.name}.`,
    })
  );
}

/** 6.1.8: one grade lower, and no more than the weakest lamination would give on its own. */
function compositeShear(grade: GlulamGrade, runs: readonly Band[]): number {
  const lamination = standardLaminationOf(weakestRun(runs).grade);
  const lower = GLULAM_GRADES[GLULAM_GRADES.indexOf(grade) - 1] ?? grade;
  return Math.min(lower.fs, (lamination && gradeOfLamination(lamination)?.fs) ?? Infinity);
}

const COMPOSITE_NOTES = {
  ft: 'From the row for composite grades.',
  fs: 'One grade lower, as 6.1.8 asks of composites, and no more than the weakest lamination gives alone.',
};

/** The values that Table 15 gives the grade. */
export function gradeSteps(
  grade: GlulamGrade,
  { runs, homogeneous }: Asnzs1328Calculation,
): PropertySteps & { fb: Step<number> } {
  const clause = clauseOf('Table 15');
  const read = (key: Property, value: number, note?: string): Step<number> =>
    propertyStep('grade', key, { value, clause, note });
  return {
    fb: read('fb', grade.fb),
    ft: read('ft', figuresOf(grade, homogeneous).ft, homogeneous ? undefined : COMPOSITE_NOTES.ft),
    ft90: read('ft90', 0.5),
    fc: read('fc', grade.fc),
    fc90: read('fc90', 2.5),
    fs: homogeneous
      ? read('fs', grade.fs)
      : read('fs', compositeShear(grade, runs), COMPOSITE_NOTES.fs),
    E: read('E', grade.E),
    jointGroup: jointGroupStep(runs),
  };
}

export function modulusStep(section: SectionSteps): Step<number> {
  const inputs = { E: section.apparentE };
  return propertyStep('custom', 'E', { clause: clauseOf('6.3.3'), formula: 'E', inputs });
}

/** 6.1.7: the bonded pair's strength; in a composite, of the zone that reaches it first. */
export function tensionStep(
  { runs, ft }: Asnzs1328Calculation,
  section: SectionSteps,
): Step<number> {
  const { formula, inputs } = termsOver(runs, 'f# / E#', ', ', (run) => ({
    f: fromGrade(run.grade, PAIR_TENSION, `f_{t,${zoneNumber(run)}}`),
    E: modulusInput(run),
  }));
  const composite = runs.length > 1;
  return propertyStep('custom', 'ft', {
    value: ft,
    clause: clauseOf('6.1.7'),
    ...(composite
      ? { formula: `EA * min(${formula})`, inputs: { ...inputs, EA: section.meanE } }
      : { formula: 'f0', inputs: { f0: fromGrade(weakestRun(runs).grade, PAIR_TENSION) } }),
    note: composite
      ? 'Our reading for a composite: all zones have the same strain, and the first to reach its bonded-pair strength governs.'
      : undefined,
  });
}

/** Table 16, beside E and the tension strength. Shear and the joint group need tests. */
export function customSteps(bending: Step<number> | undefined): PropertySteps {
  const clause = clauseOf('Table 16');
  return {
    ft90: propertyStep('custom', 'ft90', { value: 0.5, clause }),
    fc: bending && propertyStep('custom', 'fc', { clause, formula: 'fb', inputs: { fb: bending } }),
    fc90: propertyStep('custom', 'fc90', { value: 1.5, clause }),
  };
}

export function valuesTable(
  grade: GlulamGrade | undefined,
  standard: PropertySteps,
  custom: PropertySteps,
): TableDraft {
  const rows = (Object.keys(PROPERTIES) as Property[]).map((key) => {
    const [label, symbol] = PROPERTIES[key];
    const byTest = key === 'fs' || key === 'jointGroup' ? 'By test' : null;
    return [`${label} ${symbol}`.trim(), ...(grade ? [standard[key]] : []), custom[key] ?? byTest];
  });
  return {
    id: 'values',
    title: 'Characteristic values at the standard depth',
    columns: compact(['Property', grade?.name, 'Calculated, as custom glulam']),
    rows,
  };
}

const VOLUME_EXPONENT = 0.128;

/** Formula 29, on the grade's bending strength. Breadth plays no part (6.1.5). */
export function volumeSteps(
  layup: Layup,
  bending: Step<number>,
): [factor: Step<number>, sized: Step<number>] {
  const { depth, span } = STANDARD_BEAM;
  const source = clauseOf('6.2.2.3');
  const factor = step({
    id: 'volume',
    label: 'Volume factor',
    symbol: 'C_{vol}',
    quantity: 'ratio',
    clause: clauseOf('Formulas 28 and 29'),
    formula: `((Lstd * hstd) / (L * h)) ^ ${VOLUME_EXPONENT}`,
    inputs: {
      Lstd: given('L_{std}', span, 'span', 'published', source),
      hstd: given('h_{std}', depth, 'length', 'published', source),
      ...dimensions(layup, 'L', 'h'),
    },
    note: 'Breadth plays no part. The report sets no upper limit; check the design code before using a factor above 1.',
  });
  const sized = step({
    id: 'grade.fbSized',
    label: 'Bending strength at this size, grade value',
    symbol: 'f_{b,05}',
    quantity: 'stress',
    clause: clauseOf('Formula 29'),
    formula: 'C * f',
    inputs: { C: factor, f: bending },
  });
  return [factor, sized];
}

/** The parallel support factors of 6.1.6 and Table 10, for 1 to 9 laminations. */
const PARALLEL_SUPPORT = [1, 1.14, 1.2, 1.24, 1.26, 1.28, 1.3, 1.31, 1.32];

export function parallelSupportStep({ laminations }: Layup): Step<number> {
  return step({
    id: 'k9',
    label: 'Parallel support factor',
    symbol: 'k_{9}',
    value: PARALLEL_SUPPORT[laminations - 1] ?? 1.33,
    quantity: 'ratio',
    clause: clauseOf('Table 10'),
    inputs: { N: fromDesign('N', laminations, 'count') },
    note: "For bending about the minor axis, where the laminations share the load. It multiplies the sawn stock's bending strength, which the report does not give.",
  });
}
