import type { Design } from '../core/design';
import { InputError } from '../core/input-error';
import { validValue } from '../core/field';
import {
  ANY_ORDER_FIELD,
  MAX_ANY_ORDER_ROWS,
  MAX_STOCK_ROWS,
  PLANT_STOCK_FIELD,
} from '../core/optimize-settings';
import { resolveLayup } from '../core/layup';
import { sumOf } from '../core/numbers';
import { wholeBox, type Box } from '../core/search/box';
import {
  attainmentOf,
  type Aim,
  type Check,
  type Criterion,
  type Route,
  type Screen,
  type Verdict,
} from '../core/search/criterion';
import { OPTIMIZERS } from '../registry/optimizers';
import { withZones, type FilledZone, type Material } from '../core/search/material';
import { bestOutermost, withBuried } from './orders';
import { materialsOf } from './stock';
import { criteriaOf, type StandardCriterion } from './target';

/** A layup from the stock, as the methods judge it. */
export interface Candidate extends Verdict {
  readonly design: Design;
  /** Mean price per m³. */
  readonly cost: number;
  /** The lowest of value over needed. */
  readonly attainment: number;
  readonly filled: readonly FilledZone[];
}

export const laminationsFrom = (filled: readonly FilledZone[], row: number): number =>
  sumOf(filled, ({ material, count }) => (material.row === row ? count : 0));

/** A stock row that the target's standard cannot use. */
export interface Exclusion {
  readonly row: number;
  readonly reason: string;
}

/** Every layup of one order, and what one route asks of them. */
interface Start {
  readonly box: Box;
  readonly screen: Screen;
}

/** A design's stock and target, at one depth. */
export interface Problem {
  readonly laminations: number;
  readonly balanced: boolean;
  /** One plus the target's margin; 0 without a margin. */
  readonly share: number;
  readonly criteria: readonly [StandardCriterion, ...StandardCriterion[]];
  /** From the weakest up. */
  readonly materials: readonly Material[];
  readonly excluded: readonly Exclusion[];
  /** The zones of all its starts: a measure of the memory that it takes. */
  readonly size: number;
  starts(aim: Aim): readonly Start[];
  judge(filled: readonly FilledZone[]): Candidate | undefined;
}

/** Nothing if a standard or the class does not allow the layup. */
export function verdictOn(
  { criteria, share }: Pick<Problem, 'criteria' | 'share'>,
  design: Design,
): Verdict | undefined {
  const layup = resolveLayup(design);
  const verdicts = criteria.flatMap((criterion) => criterion.judge(layup) ?? []);
  const [first] = verdicts;
  if (!first || verdicts.length < criteria.length) return undefined;
  const spares = ({ value, needed }: Check): boolean => value >= needed * (share - 1e-12);
  const checks = verdicts.flatMap((verdict) => verdict.checks);
  return {
    ...first,
    meets: verdicts.every((verdict) => verdict.meets) && checks.every(spares),
    checks: checks.map((check) => (spares(check) ? check : { ...check, met: false })),
  };
}

/** By the boards, then the joints; of like ones, the stiffer is the better. */
function ranked(materials: readonly Material[], criterion: Criterion): Material[] {
  const jointRank = ({ joint }: Material): number =>
    joint === null ? Number.MAX_VALUE : (joint ?? 0);
  return materials.toSorted(
    (a, b) =>
      criterion.quality(a) - criterion.quality(b) || jointRank(a) - jointRank(b) || a.E - b.E,
  );
}

/** A route of the first criterion, with the calculations of the others. Strength is the first's. */
function alongWith(route: Route, others: readonly Criterion[]): Route {
  if (others.length === 0) return route;
  return {
    ...route,
    screen(order) {
      const own = route.screen(order);
      const screens = others.flatMap(({ calculation }) => calculation.screen(order) ?? []);
      if (!own || screens.length < others.length) return undefined;
      return (demands, aim) => {
        own(demands, aim);
        for (const screen of screens) screen(demands, { ...aim, strength: 0 });
      };
    },
  };
}

function checkRowCount(rows: number, unbalancedInAnyOrder: boolean): void {
  if (rows === 0) throw new InputError('The stock is empty. Add a grade and its price.');
  const [kind, most] = unbalancedInAnyOrder
    ? [' for unbalanced layups in any order', MAX_ANY_ORDER_ROWS]
    : ['', MAX_STOCK_ROWS];
  if (rows > most) {
    throw new InputError(
      `The search${kind} takes at most ${most} stock rows, and there are ${rows}.`,
    );
  }
}

export function poseProblem(design: Design, laminations: number): Problem {
  if (!design.optimize)
    throw new InputError('There is no "optimize" block with a target and stock.');
  const criteria = criteriaOf(design, laminations);
  const balanced =
    design.optimize.balanced !== false || criteria.some((one) => one.standard.balancedOnly);
  const anyOrder = validValue(design, ANY_ORDER_FIELD) === true;
  if (design.optimize.stock.length === 0 && validValue(design, PLANT_STOCK_FIELD)) {
    throw new InputError(
      'This design uses the plant’s stock, which its file does not hold. Add optimize.stock.',
    );
  }
  checkRowCount(design.optimize.stock.length, anyOrder && !balanced);

  const stock = materialsOf(design, laminations);
  const excluded = stock.flatMap((material): Exclusion[] => {
    const alone = resolveLayup(withZones(design, [{ material, count: laminations }]));
    const reason = criteria.map((criterion) => criterion.refuses(alone)).find(Boolean);
    return reason === undefined ? [] : [{ row: material.row, reason }];
  });
  const [first, ...others] = criteria;
  const usable = stock.filter(({ row }) => !excluded.some((other) => other.row === row));
  const materials = ranked(usable, first);
  if (materials.length === 0) {
    throw new InputError(`No grade in the stock suits this target. ${excluded[0]?.reason}`);
  }

  const startsOf = (own: Route): Start[] => {
    const route = alongWith(own, others);
    const admitted = materials.filter((material) => route.admits?.(material) ?? true);
    const buried = anyOrder ? withBuried(admitted, balanced) : [];
    return [...bestOutermost(admitted, balanced), ...buried].flatMap((order) => {
      const box = wholeBox(order, laminations, balanced);
      const screen = box && route.screen(order);
      return screen ? { box, screen } : [];
    });
  };
  const calculated = startsOf(first.calculation);
  const all = [...first.tables.flatMap(startsOf), ...calculated];
  const { margin } = design.optimize.target;
  const share = margin === undefined ? 0 : 1 + margin;

  return {
    laminations,
    balanced,
    share,
    criteria,
    materials,
    excluded,
    size: sumOf(all, ({ box }) => box.zones.length),
    starts: (aim) => (aim.granted ? all : calculated),
    judge(filled) {
      const grades = filled.map(({ material }) => material.grade);
      const built = OPTIMIZERS.reduce(
        (soFar, { declarations }) => declarations?.earned(soFar, grades) ?? soFar,
        withZones(design, filled),
      );
      const verdict = verdictOn({ criteria, share }, built);
      if (!verdict) return undefined;
      const cost = sumOf(filled, ({ material, count }) => material.price * count) / laminations;
      return { ...verdict, design: built, cost, attainment: attainmentOf(verdict.checks), filled };
    },
  };
}
