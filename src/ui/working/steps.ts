import type {
  Cell,
  Detail,
  Step,
  StepGroup,
  MethodResult,
  MissingInput,
} from '../../core/working/types';
import { formatQuantity } from '../../core/format';
import type { UnitSystem } from '../../core/units';

export type StepIndex = ReadonlyMap<string, Step>;

/** Opens the working of the step with this id. */
export type OpenStep = (id: string) => void;

export function indexSteps(groups: readonly StepGroup[]): StepIndex {
  return new Map(groups.flatMap((group) => group.steps).map((step) => [step.id, step]));
}

export function stepInCell(cell: Cell | undefined, steps: StepIndex): Step | undefined {
  return cell && typeof cell === 'object' ? steps.get(cell.step) : undefined;
}

export function stepsById(detail: Detail, ids: readonly string[]): Step[] {
  const steps = indexSteps(detail.groups);
  return ids.flatMap((id) => steps.get(id) ?? []);
}

export function headlineOf(detail: Detail | undefined): Step | undefined {
  return detail && stepsById(detail, [detail.headline])[0];
}

/** A class has no formula: it rests on the steps of its group, such as the routes to it. */
function groundsOfClass(detail: Detail): string[] {
  const headline = headlineOf(detail);
  if (typeof headline?.value !== 'string') return [];
  const group = detail.groups.find(({ steps }) => steps.includes(headline));
  return group?.steps.map(({ id }) => id) ?? [];
}

/** The card's values, and every step that they are calculated from. */
export function mainSteps(detail: Detail): ReadonlySet<string> {
  const steps = indexSteps(detail.groups);
  const found = new Set([detail.headline, ...detail.summary, ...groundsOfClass(detail)]);
  // A set's iterator also visits what is added on the way.
  for (const id of found) {
    for (const input of Object.values(steps.get(id)?.inputs ?? {})) {
      if (input.step) found.add(input.step);
    }
  }
  return found;
}

export function nameOf({ label, symbol }: Step): string {
  return symbol && !label.includes(symbol) ? `${label} ${symbol}` : label;
}

export function valueText({ value, quantity }: Step, units: UnitSystem): string {
  return typeof value === 'number' ? formatQuantity(value, quantity, units) : value;
}

export function hasWorking({ formula, inputs, note }: Step): boolean {
  return Boolean(formula ?? note) || Object.keys(inputs).length > 0;
}

/** The inputs that a method lacks, whether they switch off some of its values or all. */
export function missingOf(result: MethodResult | undefined): MissingInput[] {
  const forAll = result?.status === 'not-applicable' ? result.missing : [];
  return [...forAll, ...(result?.detail?.missing ?? [])];
}

/** The notes that are no warnings. */
export function remarksOf({ notes }: Detail): string[] {
  return notes.filter(({ level }) => level === 'info').map(({ text }) => text);
}
