import type { Design } from '../../model/design';
import { InputError } from '../../model/input-error';
import { MAX_STOCK_ROWS } from '../../model/inputs/optimize';
import { resolveLayup } from '../../model/layup';
import type { Box } from './box';
import { attainmentOf, type Criterion, type Forecast, type Verdict } from './criterion';
import { BOTH_FACES, designOf, withEarnedDeclaration, type FilledZone } from './layup-design';
import { ordersOf, type Order } from './orders';
import { materialsOf, type Material } from './stock';
import { criteriaOf } from './target';

/** A layup from the stock, as the methods judge it. */
export interface Candidate extends Verdict {
  readonly design: Design;
  /** Mean price per m³. */
  readonly cost: number;
  /** The lowest of value over needed. */
  readonly attainment: number;
  readonly filled: readonly FilledZone[];
}

/** A stock row that the target's standard cannot use. */
export interface Exclusion {
  readonly row: number;
  readonly reason: string;
}

/** A design's stock and target, at one depth. */
export interface Problem {
  readonly laminations: number;
  readonly balanced: boolean;
  readonly thinnestOuter: number;
  /** The share that every value must have to spare. */
  readonly margin: number;
  readonly criteria: readonly [Criterion, ...Criterion[]];
  readonly materials: readonly Material[];
  readonly excluded: readonly Exclusion[];
  readonly orders: readonly Order[];
  forecast(order: readonly Material[]): Forecast | undefined;
  /** Of a box that is one layup. */
  judge(box: Box): Candidate | undefined;
}

/** Nothing if a standard or the class does not allow the layup. */
export function verdictOn(criteria: readonly Criterion[], design: Design): Verdict | undefined {
  const layup = resolveLayup(design);
  const verdicts = criteria.flatMap((criterion) => criterion.judge(layup) ?? []);
  const [first] = verdicts;
  if (!first || verdicts.length < criteria.length) return undefined;
  return {
    ...first,
    meets: verdicts.every((verdict) => verdict.meets),
    checks: verdicts.flatMap((verdict) => verdict.checks),
  };
}

function allOf(one: Forecast, other: Forecast): Forecast {
  return (box, section) => {
    const [first, second] = [one(box, section), other(box, section)];
    return {
      mayMeet: first.mayMeet && second.mayMeet,
      strength: first.strength,
      attainment: Math.min(first.attainment, second.attainment),
    };
  };
}

function checkRowCount(rows: number, balanced: boolean): void {
  const kind = balanced ? 'balanced' : 'unbalanced';
  if (rows === 0) throw new InputError('The stock is empty. Add a grade and its price.');
  if (rows > MAX_STOCK_ROWS[kind]) {
    throw new InputError(
      `The search for ${kind} layups takes at most ${MAX_STOCK_ROWS[kind]} stock rows, and there are ${rows}.`,
    );
  }
}

export function problemOf(design: Design, laminations: number): Problem {
  if (!design.optimize)
    throw new InputError('There is no "optimize" block with a target and stock.');
  const criteria = criteriaOf(design, laminations);
  const balanced = design.optimize.balanced !== false || criteria.some((one) => one.balancedOnly);
  checkRowCount(design.optimize.stock.length, balanced);

  const stock = materialsOf(design, laminations);
  const excluded = stock.flatMap((material): Exclusion[] => {
    const alone = resolveLayup(designOf(design, [{ material, count: laminations }]));
    const reason = criteria.map((criterion) => criterion.refuses(alone)).find(Boolean);
    return reason === undefined ? [] : [{ row: material.row, reason }];
  });
  const materials = stock.filter(({ row }) => !excluded.some((other) => other.row === row));
  if (materials.length === 0) {
    throw new InputError(`No grade in the stock suits this target. ${excluded[0]?.reason}`);
  }

  return {
    laminations,
    balanced,
    thinnestOuter: Math.max(...criteria.map((criterion) => criterion.thinnestOuter)),
    margin: design.optimize.target.margin ?? 0,
    criteria,
    materials,
    excluded,
    orders: ordersOf(materials, balanced),
    forecast(order) {
      const forecasts = criteria.flatMap((criterion) => criterion.forecast(order) ?? []);
      return forecasts.length < criteria.length ? undefined : forecasts.reduce(allOf);
    },
    judge({ zones }) {
      const filled = zones.map((zone) => ({
        material: zone.material,
        count: zone.topMin - zone.bottomMin,
      }));
      const graded = filled.some(({ material }) => material.grade.d3737?.tensionLamination);
      const built = withEarnedDeclaration(designOf(design, filled), graded ? BOTH_FACES : []);
      const verdict = verdictOn(criteria, built);
      if (!verdict) return undefined;
      const total = filled.reduce((sum, { material, count }) => sum + material.price * count, 0);
      const attainment = attainmentOf(verdict.checks);
      return { ...verdict, design: built, cost: total / laminations, attainment, filled };
    },
  };
}
