import { withInputFrom } from '../../../core/edits/grades';
import { describeRange, isInRange, valueAt, withValueAt } from '../../../core/field';
import type { Grade, Provenance } from '../../../core/grade';
import { compact } from '../../../core/lists';
import { gradeField } from '../../grade-inputs';
import { InputError } from '../../../core/input-error';
import { SPECIES } from '../inputs';
import { isWeighed, recipeSections, unfilledFields, type Recipe } from './recipe';
import {
  BOARD_ESTIMATE_ORIGINS,
  boardEstimates,
  CHARACTERISTIC_TO_ALLOWABLE,
  LARGE_BEAM_VALUES,
} from '../tables/factors';
import { fromPsi } from '../../../core/units';
import { given, step } from '../../../core/working/build';
import type { StepGroup } from '../../../core/working/types';
import { gradeTensionStep } from '../clauses/axial';
import { clause } from '../clauses/terms';
import {
  beamShearIndex,
  bearingIndex,
  bendingIndex,
  clearWoodModulus,
  compressionIndex,
  gradeFactor,
  shearIndex,
} from './clear-wood';
import { denseByWeighing } from './dense-by-weighing';
import { eRatedFindings, fifthPercentileModulus } from './e-rated';
import { entered, finding, has, type Finding } from './finding';

export interface BuiltGrade {
  /** Under a stand-in id, for the user to name. */
  readonly grade: Grade;
  readonly groups: readonly StepGroup[];
}

function tableTwoFindings(recipe: Recipe): Finding[] {
  const { species } = recipe.d3737;
  const row = LARGE_BEAM_VALUES[species]?.[recipe.growth];
  const name = `${SPECIES[species]}, ${recipe.growth}`;
  if (!row) throw new InputError(`Table 2 of ASTM D3737 has no row for ${name}.`);
  const E = given('E_{table}', fromPsi(row.E), 'modulus', 'published', clause(`Table 2: ${name}`));
  const grade = gradeFactor(recipe);
  return [
    finding('E', 'derived', '6.1.4.1', {
      formula: 'E * grade',
      inputs: { E, grade },
    }),
    finding('d3737.bendingStressIndex', 'published', 'Table 2', {
      value: fromPsi(row.index),
      note: `${name}.`,
    }),
  ];
}

function visualFindings(recipe: Recipe): Finding[] {
  return [
    ...(recipe.basis === 'table-2'
      ? tableTwoFindings(recipe)
      : [clearWoodModulus(recipe), bendingIndex(recipe)]),
    ...(has(recipe, 'crushing') ? [compressionIndex(recipe)] : []),
    ...(has(recipe, 'gravity') ? [bearingIndex(recipe, recipe.growth)] : []),
  ];
}

function describe({ basis, d3737, growth, edge }: Recipe): string {
  const species = SPECIES[d3737.species];
  if (basis === 'e-rated') return `${species}, E-rated, edge knots ${edge}`;
  const from = basis === 'table-2' ? 'Table 2' : 'clear-wood values';
  return `${species}, ${growth === 'dense' ? growth : `${growth} grain`}, from ${from}`;
}

/** Only the inputs that this basis asks for: a slope left from another must not reach E-rated lumber. */
function withPassedInputs(grade: Grade, recipe: Recipe): Grade {
  return recipeSections(recipe)
    .flatMap(({ needed, optional }) => [...needed, ...optional])
    .filter(({ path }) => path.startsWith('d3737.'))
    .reduce((sofar, { path }) => withValueAt(sofar, path, valueAt(recipe, path)), grade);
}

/** A value outside its field's range could not be stored. */
function checkRange(path: string, value: number, source: string): void {
  const field = gradeField(path);
  if (field.kind === 'number' && !isInRange(field, value)) {
    const range = describeRange(field, 'SI');
    throw new InputError(
      `${field.label} (${source}) does not come out ${range}. Check the values it rests on, above all their scatter.`,
    );
  }
}

function withFinding(
  grade: Grade,
  { origin, step: { id: path, value, clause: source } }: Finding,
): Grade {
  checkRange(path, value, source);
  return withInputFrom(grade, path, value, { origin, source: `Built by ${source}` });
}

/** A lamination grade by Sections 6 and 7 of ASTM D3737, with its working. */
export function buildGrade(recipe: Recipe): BuiltGrade {
  const [unfilled] = unfilledFields(recipe);
  if (unfilled) throw new InputError(`${unfilled.label} is missing.`);
  const eRated = recipe.basis === 'e-rated';
  const findings = [
    ...(eRated ? eRatedFindings(recipe) : visualFindings(recipe)),
    ...(has(recipe, 'shear') ? [shearIndex(recipe)] : []),
    ...(has(recipe, 'beams') ? [beamShearIndex(recipe)] : []),
  ];
  const blank = { id: 'this grade', description: describe(recipe), E: 0 };
  const grade = findings.reduce(withFinding, withPassedInputs(blank, recipe));
  const Ft = gradeTensionStep(grade, 'allowable-tension');
  const ft = step({
    id: 'board-tension',
    label: 'Board tension strength',
    symbol: 'f_{t,0,l,k}',
    quantity: 'stress',
    clause: 'ISO/TR 19623 5.6',
    formula: `${CHARACTERISTIC_TO_ALLOWABLE} * F`,
    inputs: { F: Ft },
    note: 'An estimate, until boards are tested. The joints are taken to be as strong.',
    estimated: true,
  });
  checkRange('tension.characteristic', ft.value, ft.clause);
  const tension: Provenance = { origin: 'estimated', source: '2.1 × the allowable tension stress' };
  const origins = {
    ...grade.origins,
    ...BOARD_ESTIMATE_ORIGINS,
    'tension.characteristic': tension,
  };
  return {
    grade: { ...grade, ...boardEstimates(ft.value), origins },
    groups: compact([
      { title: 'Inputs of the new grade', steps: findings.map((one) => one.step) },
      eRated && {
        title: 'Quality control',
        steps: [fifthPercentileModulus(entered(recipe, 'ratedE'))],
      },
      isWeighed(recipe) && denseByWeighing(recipe),
      { title: 'For the virtual test', steps: [Ft, ft] },
    ]),
  };
}
