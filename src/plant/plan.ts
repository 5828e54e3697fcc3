import type { Highs } from 'highs';
import { jointOf } from '../core/costing';
import { calculatedPart, type Design } from '../core/design';
import { InputError } from '../core/input-error';
import { sum, sumOf } from '../core/numbers';
import { boardsPerVolume, productName, type Plant } from '../core/plant';
import type { OnProgress } from '../optimizer/search';
import { beamTypes, type BeamType } from './beam-types';
import { ColumnGeneration, type Converged } from './column-generation';
import {
  LinearProgram,
  mixPrice,
  NEGLIGIBLE,
  PENALTY,
  priceScale,
  type Run,
} from './linear-program';
import { chooseOneLayupEach } from './one-layup-each';

export interface PlannedLayup {
  /** Finished m³. */
  readonly volume: number;
  /** It holds no stock and no price. */
  readonly design: Design;
  /** For each supply row, the m³ of boards that this volume takes. */
  readonly boards: readonly number[];
  /** The class that the target's standard grants it. */
  readonly earns: string | null;
  /** The codes of the warnings that the target's standards give it. */
  readonly warnings: readonly string[];
  /** Its values rest on an estimated input. */
  readonly estimated: boolean;
}

export interface PlannedProduct {
  /** The largest volume first. */
  readonly layups: readonly PlannedLayup[];
  readonly cost: number;
  /** The m³ of the order that the plan does not make. */
  readonly unmade: number;
  /** Why no layup from the supply's grades meets its target. */
  readonly reason?: string;
}

export interface PlannedSupply {
  /** m³ of boards. */
  readonly used: number;
  /** `null`: the row has no limit. */
  readonly left: number | null;
  /** What one more m³ would save in the linear plan. `null` while the supply falls short. */
  readonly shadowPrice: number | null;
  /** Its part of the fewest further m³ of boards with which the orders can be filled. */
  readonly lacking: number;
  /** Why some target cannot use these boards. */
  readonly leftOut?: string;
}

export interface Plan {
  /** Every order is filled. Otherwise the plan makes as much as it can. */
  readonly filled: boolean;
  /** Of the boards that it uses. */
  readonly cost: number;
  /** Of the orders that have a layup, if there were no limit on any grade. */
  readonly unlimitedCost: number;
  /** No plan that fills these orders costs less, even with several layups a product. */
  readonly bound: number;
  /** The search was complete, so no plan of the kind asked for costs less. */
  readonly proven: boolean;
  readonly products: readonly PlannedProduct[];
  readonly supply: readonly PlannedSupply[];
}

function checkSupply({ supply, grades }: Plant): void {
  if (supply.length === 0) throw new InputError('The stock is empty. Add a grade and its price.');
  const keys = supply.map((row) => {
    const grade = grades.find(({ id }) => id === row.grade);
    return JSON.stringify([row.grade, grade && jointOf(row, grade)]);
  });
  for (const [row, key] of keys.entries()) {
    if (keys.indexOf(key) === row) continue;
    throw new InputError(
      `Rows ${keys.indexOf(key) + 1} and ${row + 1} of the stock are both ${supply[row]?.grade} with the same joints. Join them, or change a joint strength.`,
    );
  }
}

/**
 * Where supply and orders just balance, the last m³ of a grade is worth more than the next one, and
 * the solver may give either. With a trace more of that grade it gives the next one's.
 */
function shadowPrices(
  generation: ColumnGeneration,
  best: Converged,
  onSearch: () => void,
): number[] {
  const { program } = generation;
  const trace = Math.max(1e-5, 1e-6 * sum(program.orders));
  return program.prices.map((price, row) => {
    if (best.prices[row] === price) return 0;
    program.shiftSupply(row, trace);
    const { prices } = generation.converge(onSearch);
    program.shiftSupply(row, 0);
    const added = (prices[row] ?? price) - price;
    return added > 1e-9 ? added : 0;
  });
}

interface LinearPlan extends Converged {
  /** As shares of the highest price. Absent if the supply falls short. */
  readonly shadowPrices?: readonly number[];
}

function solveLinear(
  highs: Highs,
  plant: Plant,
  types: readonly BeamType[],
  onProgress: OnProgress,
): LinearPlan {
  const possible = new Set(types.flatMap((type) => type.products));
  const orders = plant.products.map(({ volume }, index) => (possible.has(index) ? volume : 0));
  const program = new LinearProgram(highs, plant, orders);
  // The number of rounds is not known beforehand, so each takes a share of what is left.
  let [before, rounds] = [0, 0];
  const report = (inStage: number): void => {
    if (before + inStage < rounds) before = rounds;
    rounds = before + inStage;
    onProgress(1 - 0.85 ** rounds);
  };
  try {
    const generation = new ColumnGeneration(program, types);
    for (const penalty of [PENALTY.mild, PENALTY.strict]) {
      program.relieve('supply', penalty);
      const best = generation.converge(report);
      if (best.lacking.some(Boolean)) continue;
      program.relieve('supply', PENALTY.strict);
      const stay = (): void => onProgress(1 - 0.85 ** rounds);
      return { ...best, shadowPrices: shadowPrices(generation, best, stay) };
    }
    const { lacking } = program.solve();
    program.relieve('orders', PENALTY.strict);
    return { ...generation.converge(report), lacking };
  } finally {
    program.dispose();
  }
}

function plannedProducts(
  plant: Plant,
  types: readonly BeamType[],
  runs: readonly Run[],
): PlannedProduct[] {
  const factor = boardsPerVolume(plant);
  const prices = plant.supply.map(({ price }) => price);
  return plant.products.map(({ volume: ordered }, index) => {
    const type = types.find(({ products }) => products.includes(index));
    const own = runs.filter(({ product }) => product === index).sort((a, b) => b.volume - a.volume);
    const pricing = own.length > 0 ? type?.pricing : undefined;
    const layups = own.map(({ layup, volume }): PlannedLayup => {
      const design = { ...calculatedPart(layup.design), name: productName(plant, index) };
      const { warnings = [], estimated = false } = pricing?.cautions(design) ?? {};
      const boards = layup.shares.map((share) => share * volume * factor);
      return { volume, design, boards, earns: layup.earns, warnings, estimated };
    });
    const unmade = ordered - sumOf(own, ({ volume }) => volume);
    return {
      layups,
      cost: factor * sumOf(own, ({ layup, volume }) => volume * mixPrice(layup, prices)),
      unmade: unmade > 10 * NEGLIGIBLE * ordered ? unmade : 0,
      reason: type?.reason,
    };
  });
}

/** The plan that fills the plant's orders at least cost. `highs` is the loaded solver. */
export function plan(plant: Plant, highs: Highs, onProgress: OnProgress = () => undefined): Plan {
  checkSupply(plant);
  const part =
    (first: number, last: number): OnProgress =>
    (share) =>
      onProgress(first + share * (last - first));
  const prices = plant.supply.map(({ price }) => price);
  const all = beamTypes(plant);
  for (const [index, type] of all.entries()) {
    onProgress((0.1 * index) / all.length);
    type.start(prices);
  }
  const types = all.filter(({ reason }) => reason === undefined);
  const factor = boardsPerVolume(plant);

  const linearEnds = plant.oneLayupEach ? 0.6 : 1;
  const linear = solveLinear(highs, plant, types, part(0.1, linearEnds));
  const exact = linear.objective - linear.bound <= 1e-6 * linear.objective;
  const { runs, proven } =
    plant.oneLayupEach && types.length > 0
      ? chooseOneLayupEach(highs, plant, types, linear, part(linearEnds, 1))
      : { runs: linear.runs, proven: true };

  const products = plannedProducts(plant, all, runs);
  const layups = products.flatMap((product) => product.layups);
  const used = (row: number): number => sumOf(layups, ({ boards }) => boards[row] ?? 0);
  const scale = priceScale(plant);
  const unlimited = (type: BeamType): number =>
    Math.min(...type.layups.map((layup) => mixPrice(layup, prices))) *
    sumOf(type.products, (index) => plant.products[index]?.volume ?? 0);
  return {
    filled: products.every(({ unmade }) => unmade === 0),
    cost: sumOf(products, ({ cost }) => cost),
    unlimitedCost: factor * sumOf(types, unlimited),
    bound: factor * scale * (exact ? linear.objective : linear.bound),
    proven: proven && exact,
    products,
    supply: plant.supply.map(({ volume }, row) => ({
      used: used(row),
      left:
        volume === undefined
          ? null
          : used(row) > volume * (1 - NEGLIGIBLE)
            ? 0
            : volume - used(row),
      shadowPrice: linear.shadowPrices ? scale * (linear.shadowPrices[row] ?? 0) : null,
      lacking: linear.lacking[row] ?? 0,
      leftOut: types.flatMap(({ excluded }) => excluded).find((one) => one.row === row)?.reason,
    })),
  };
}
