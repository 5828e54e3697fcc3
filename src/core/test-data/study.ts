import { InputError } from '../input-error';
import type { Sample } from '../statistics/sample';
import type { Quantity } from '../units';
import { given, step } from '../working/build';
import { detailOf, type Draft } from '../working/detail';
import type { Input, Step } from '../working/types';
import type { Evaluation, Findings, Study } from '../contracts/evaluator';

/** The method cannot give a value from these data. The message says what it lacks. */
export class Unmet extends InputError {}

/** The values that are not missing. */
export const present = (values: readonly number[] = []): readonly number[] =>
  values.filter(Number.isFinite);

/** A column's results, if there are enough of them for the method. */
export function resultsOf(
  study: Study,
  key: string,
  what: string,
  fewest: number,
  rule: string,
): readonly number[] {
  const column = study.data.numbers[key];
  if (!column) throw new Unmet(`Choose the column that holds the ${what}.`);
  return enoughResults(present(column), what, fewest, rule);
}

export function enoughResults<Values extends Sample>(
  values: Values,
  what: string,
  fewest: number,
  rule: string,
): Values {
  if (values.length < fewest) {
    throw new Unmet(
      `Too few results for the ${what}: there ${values.length === 1 ? 'is' : 'are'} ${values.length}, and ${rule} at least ${fewest}.`,
    );
  }
  if (values.every((value) => value === values[0])) {
    throw new Unmet(`All results for the ${what} are equal, so they are not measurements.`);
  }
  return values;
}

/** The same for a column that the method can do without. */
export function optionalResults(
  ...args: Parameters<typeof resultsOf>
): readonly number[] | undefined {
  const [study, key] = args;
  return study.data.numbers[key] && resultsOf(...args);
}

export function numberSetting(study: Study, key: string, what: string): number {
  const value = study.settings[key];
  if (typeof value !== 'number') throw new Unmet(`Enter the ${what} above.`);
  return value;
}

export const fromSample = (symbol: string, value: number, quantity: Quantity): Input =>
  given(symbol, value, quantity, 'user', 'Your test results');

export const fromUser = (symbol: string, value: number, quantity: Quantity): Input =>
  given(symbol, value, quantity, 'user', 'Entered with the test');

export function textStep(
  id: string,
  label: string,
  value: string,
  clause: string,
  note?: string,
): Step<string> {
  return step({ id, label, value, quantity: 'count', clause, note });
}

export function evaluation(parts: Draft, findings: Findings = {}): Evaluation {
  return { status: 'ok', detail: detailOf(parts), ...findings };
}

export const idsOf = (...steps: readonly (Step | undefined)[]): string[] =>
  steps.flatMap((one) => one?.id ?? []);

/** The indices of the rows under each name, in the order in which the names first appear. */
export function groupsOf(
  labels: readonly string[],
  among: readonly number[] = [...labels.keys()],
): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const index of among) {
    const label = labels[index] ?? '';
    const members = groups.get(label);
    if (members) members.push(index);
    else groups.set(label, [index]);
  }
  return groups;
}

/** The values at these indices that are not missing. A drag gives the list to write them into. */
export function pick(
  values: readonly number[] = [],
  indices: readonly number[],
  found: Float64Array = new Float64Array(indices.length),
): Float64Array {
  let count = 0;
  for (let at = 0; at < indices.length; at++) {
    const value = Number(values[Number(indices[at])]);
    if (Number.isFinite(value)) found[count++] = value;
  }
  return found.subarray(0, count);
}
