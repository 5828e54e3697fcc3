import { formatPercent, listOf } from '../../../core/format';
import { compact } from '../../../core/lists';
import { FEWEST_BEAMS } from '../../../core/test-data/settings';
import { logsOf } from '../../../core/statistics/characteristic';
import { mean, moments } from '../../../core/statistics/sample';
import { toleranceFactor } from '../../../core/statistics/tolerance';
import { given, info, step, warning } from '../../../core/working/build';
import { detailOf, type TableDraft } from '../../../core/working/detail';
import type { MethodResult, Note, Step } from '../../../core/working/types';
import {
  evaluation,
  fromSample,
  groupsOf,
  pick,
  textStep,
  Unmet,
} from '../../../core/test-data/study';
import type { BeamResults, Evaluation, Study } from '../../../core/contracts/evaluator';

/** How far the model may be off: each cell either way, and the mean of the cells upward (5.2, 5.3). */
const CELL_LIMIT = 0.1;
const MEAN_LIMIT = 0.06;
/** The greatest standard error of the 5 % point, as a share of it (5.4). */
const STANDARD_ERROR_LIMIT = 0.1;
/** The cells that Table 1 asks for. Table 2 adds two for each further species. */
const PRIMARY_CELLS = 6;
const MOST_CELLS = 50;

/** 3.3: the 5 % point at 50 % confidence, here lognormal, with its standard error as a share of it. */
function exclusionLimit(strengths: readonly number[]): { value: number; error: number } {
  const { n, mean: center, sd } = moments(logsOf(strengths));
  const k = toleranceFactor(n, 0.05, 0.5);
  return {
    value: Math.exp(center - k * sd),
    error: sd * Math.sqrt(1 / n + k ** 2 / (2 * (n - 1))),
  };
}

function deviation(id: string, property: 'LEL' | 'MOE', model: number, test: number): Step<number> {
  const quantity = property === 'LEL' ? 'stress' : 'modulus';
  return step({
    id: `${id}.${property}`,
    label: `Model over tests, ${property === 'LEL' ? '5 % LEL' : 'mean MOE'}`,
    quantity: 'share',
    clause: `ASTM D7199 ${property === 'LEL' ? '5.2' : '5.3'}`,
    formula: '(model - test) / model',
    inputs: {
      model: given(`${property}_{model}`, model, quantity, 'calculated', 'The model'),
      test: fromSample(`${property}_{test}`, test, quantity),
    },
    note:
      property === 'LEL'
        ? 'The LEL, or lower exclusion limit, is the 5 % point at 50 % confidence. That of the tests is lognormal.'
        : undefined,
  });
}

const isOutside = ({ value }: Step<number>): boolean => Math.abs(value) >= CELL_LIMIT;

const tooFewBeams = (cells: string): Note =>
  warning(
    'small-sample',
    `Test more beams${cells}: the standard error of the 5 % LEL is over a tenth of it (5.4).`,
  );

/** One size and ratio against the model's own prediction for it. */
export function oneCell(
  { layup, strengths, moduli }: BeamResults,
  { prediction: model }: Study,
): MethodResult | undefined {
  if (!layup.reinforced || !model) return undefined;
  const meanE = moduli && mean(moduli);
  const limit = exclusionLimit(strengths);
  const steps = [deviation('cell', 'LEL', model.p05, limit.value)];
  if (meanE && model.meanE) steps.push(deviation('cell', 'MOE', model.meanE, meanE));
  const outcome = steps.some(isOutside)
    ? 'Outside 10 %'
    : steps.length > 1
      ? 'Within 10 %'
      : 'Incomplete';
  const verdict = textStep('verdict', 'This cell', outcome, 'ASTM D7199 5.2 and 5.3');
  const detail = detailOf({
    headline: verdict,
    summary: steps,
    governs: `${steps.length > 1 ? '' : 'The tests have no modulus. '}One cell does not validate the model: that takes six or eight, under Model acceptance.`,
    groups: [{ title: 'Model against tests', steps: [...steps, verdict] }],
    notes: [limit.error >= STANDARD_ERROR_LIMIT && tooFewBeams('')],
  });
  return { status: 'ok', detail };
}

/** The commonest name; nothing if there is none. Several if they tie. */
function predominant(labels: readonly string[] | undefined, indices: readonly number[]): string[] {
  const groups = [...groupsOf(indices.flatMap((index) => labels?.[index]?.toLowerCase() || []))];
  const most = groups.reduce((count, [, members]) => Math.max(count, members.length), 0);
  return groups.filter(([, members]) => members.length === most).map(([name]) => name);
}

interface Cell {
  readonly name: string;
  readonly n: number;
  readonly limit: ReturnType<typeof exclusionLimit>;
  readonly modelLel: number;
  readonly strength: Step<number>;
  readonly modulus: Step<number>;
  /** Absent if the table does not give both. */
  readonly modesAgree?: boolean;
}

function cellOf({ data }: Study, name: string, indices: readonly number[], id: string): Cell {
  const results = (key: string, what: string): readonly number[] => {
    const values = [...pick(data.numbers[key], indices)];
    if (values.length >= FEWEST_BEAMS) return values;
    throw new Unmet(
      `Too few results: cell "${name}" has ${values.length} beams with a ${what}, and ASTM D7199 Table 1 asks for ${FEWEST_BEAMS}.`,
    );
  };
  const predicted = (key: string, what: string): number => {
    const [first, ...others] = pick(data.numbers[key], indices);
    if (first !== undefined && others.every((other) => other === first)) return first;
    throw new Unmet(
      `Cell "${name}" needs one value of the model’s ${what}, and has ${first === undefined ? 'none' : 'several'}.`,
    );
  };
  const limit = exclusionLimit(results('bending', 'bending strength'));
  const [seen, expected] = [
    predominant(data.labels.mode, indices),
    predominant(data.labels.modelMode, indices),
  ];
  return {
    name,
    n: indices.length,
    limit,
    modelLel: predicted('modelLel', '5 % LEL'),
    strength: deviation(id, 'LEL', predicted('modelLel', '5 % LEL'), limit.value),
    modulus: deviation(id, 'MOE', predicted('modelE', 'mean MOE'), mean(results('E', 'modulus'))),
    modesAgree:
      seen.length > 0 && expected.length > 0
        ? expected.some((mode) => seen.includes(mode))
        : undefined,
  };
}

function meanDeviation(
  property: string,
  cells: readonly Cell[],
  key: 'strength' | 'modulus',
): Step<number> {
  const steps = cells.map((cell) => cell[key]);
  return step({
    id: `mean.${property}`,
    label: `Model over tests, ${property}, mean of the cells`,
    value: mean(steps.map(({ value }) => value)),
    quantity: 'share',
    clause: steps[0]?.clause ?? '',
    note: 'It must be under 6 %. A model that is on the safe side gives a negative value.',
  });
}

export function modelAcceptance(study: Study): Evaluation {
  const groups = [...groupsOf(study.data.labels.cell ?? [])];
  if (groups.length === 0 || groups.length > MOST_CELLS) {
    throw new Unmet(
      `The table has ${groups.length} cells, where 6 or 8 are expected. Check the column that names them.`,
    );
  }
  const cells = groups.map(([name, indices], index) =>
    cellOf(study, name, indices, `cell${index}`),
  );
  const means = [
    meanDeviation('5 % LEL', cells, 'strength'),
    meanDeviation('mean MOE', cells, 'modulus'),
  ];
  const named = (some: readonly Cell[]): string => listOf(some.map(({ name }) => `"${name}"`));
  const outside = cells.filter((cell) => isOutside(cell.strength) || isOutside(cell.modulus));
  const otherMode = cells.filter((cell) => cell.modesAgree === false);
  const complete = cells.length >= PRIMARY_CELLS;
  const modesKnown = cells.every((cell) => cell.modesAgree !== undefined);
  const faults = compact([
    outside.length > 0 && `The model is 10 % or more off in ${named(outside)}.`,
    ...means
      .filter(({ value }) => complete && value >= MEAN_LIMIT)
      .map(
        ({ value, id }) =>
          `On average it overstates the ${id.slice('mean.'.length)} by ${formatPercent(value, 1)}, where 6 % is the limit.`,
      ),
    otherMode.length > 0 &&
      `It predicts another failure mode than most beams show in ${named(otherMode)}.`,
  ]);
  const verdict = textStep(
    'verdict',
    'Model acceptance',
    faults.length > 0 ? 'Not accepted' : complete && modesKnown ? 'Accepted' : 'Incomplete',
    'ASTM D7199 section 5',
  );
  const uncertain = cells.filter(({ limit }) => limit.error >= STANDARD_ERROR_LIMIT);
  const table: TableDraft = {
    id: 'cells',
    title: 'Cells',
    note: 'The LEL, or lower exclusion limit, is the 5 % point of bending strength. MOE is the modulus of elasticity.',
    columns: [
      'Cell',
      { label: 'Beams', quantity: 'count' },
      { label: 'LEL, tests', quantity: 'stress' },
      { label: 'LEL, model', quantity: 'stress' },
      { label: 'LEL off by', quantity: 'share' },
      { label: 'MOE off by', quantity: 'share' },
      'Result',
    ],
    rows: cells.map((cell) => [
      cell.name,
      cell.n,
      cell.limit.value,
      cell.modelLel,
      cell.strength,
      cell.modulus,
      outside.includes(cell) || otherMode.includes(cell) ? 'Fails' : 'Passes',
    ]),
  };
  const passing = complete
    ? `All ${cells.length} cells are within 10 %, and both means are under 6 %.`
    : `Acceptance takes ${PRIMARY_CELLS} cells, and the table has ${cells.length}.`;
  return evaluation({
    headline: verdict,
    summary: means,
    governs: faults.join(' ') || passing,
    groups: [
      ...cells.map((cell) => ({
        title: `Cell ${cell.name}`,
        steps: [cell.strength, cell.modulus],
      })),
      { title: 'All cells', steps: [...means, verdict] },
    ],
    tables: [table],
    notes: [
      uncertain.length > 0 && tooFewBeams(` in ${named(uncertain)}`),
      !modesKnown &&
        warning(
          'untested-property',
          'The predominant failure modes must agree too (5.5), and the table does not give them for every cell.',
        ),
      info(
        'The cells must be those of Tables 1 and 2: two sizes at three ratios, and two more for each further species. The model then holds between the ratios tested.',
      ),
    ],
  });
}
