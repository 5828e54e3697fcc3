import type { MainValue, StandardOptimizer } from '../core/contracts/optimizer';
import type { Design } from '../core/design';
import { resolveLayup, type Layup } from '../core/layup';
import { warningCodes } from '../core/working/note';
import { OPTIMIZERS } from '../registry/optimizers';
import type { Problem } from './problem';

/** One of a layup's main values, as the Design view shows it. */
export interface Value extends Omit<MainValue, 'step'> {
  /** The same for the same value of another layup. */
  readonly key: string;
  /** The standard's title, and the kind of strength that it gives. */
  readonly standard: string;
  readonly basis: string;
  readonly estimated: boolean;
}

function valuesBy(standard: StandardOptimizer, layup: Layup): Value[] {
  const result = standard.method(layup);
  if (result.status !== 'ok') return [];
  const { title, strengthBasis: basis } = standard;
  const { groups, headline } = result.detail;
  const steps = new Map(groups.flatMap((group) => group.steps.map((one) => [one.id, one])));
  return standard.mainValues(result).map(({ step, ...value }) => {
    const { estimated = false } = steps.get(step) ?? steps.get(headline) ?? {};
    return { ...value, key: `${title} ${step}`, standard: title, basis, estimated };
  });
}

/** The class, bending strength and stiffness by each standard that applies. */
export function valuesOf(layup: Layup): Value[] {
  return OPTIMIZERS.flatMap((standard) => valuesBy(standard, layup));
}

/** It takes the method's whole working, so it is asked only of the layups that are shown. */
export function restsOnEstimate(design: Design, method: string): boolean {
  return OPTIMIZERS.filter(({ key }) => key === method)
    .flatMap((standard) => valuesBy(standard, resolveLayup(design)))
    .some(({ estimated }) => estimated);
}

export interface Cautions {
  /** The layup's values rest on an estimated input. */
  readonly estimated: boolean;
  /** The codes of the warnings that the target's standards give it. */
  readonly warnings: readonly string[];
}

export function cautionsOf({ criteria }: Problem, design: Design): Cautions {
  const layup = resolveLayup(design);
  return {
    estimated: restsOnEstimate(design, criteria[0].standard.key),
    warnings: warningCodes(criteria.flatMap((criterion) => criterion.notes(layup))),
  };
}

/** One of each value that any of the lists holds, with a standard's values together. */
export function columnsOf(lists: readonly (readonly Value[])[]): Value[] {
  const fullestFirst = lists.toSorted((a, b) => b.length - a.length).flat();
  const columns = [...new Map(fullestFirst.map((value) => [value.key, value])).values()];
  const place = (value: Value): number =>
    lists.flat().findIndex((other) => other.standard === value.standard);
  return columns.sort((a, b) => place(a) - place(b));
}
