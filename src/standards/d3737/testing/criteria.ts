import { formatPercent, listOf } from '../../../core/format';
import type { TableDraft } from '../../../core/working/detail';
import type { Step } from '../../../core/working/types';
import type { Worksheet } from '../../../core/working/worksheet';
import { textStep } from '../../../core/test-data/study';

/** A value from tests that must reach a required one. */
export interface Criterion {
  /** "tension strength" */
  readonly name: string;
  readonly found: Step<number>;
  readonly required: Step<number>;
  readonly margin: Step<number>;
  readonly passes: boolean;
}

export function criterion(
  name: string,
  found: Step<number>,
  required: Step<number>,
  sheet: Worksheet,
): Criterion {
  const margin = sheet.calculate(
    [`${required.id}.margin`, `Margin on the ${name}`, undefined, 'share'],
    required.clause,
    'found / required - 1',
    { found, required },
  );
  return { name, found, required, margin, passes: margin.value >= 0 };
}

/** `lacking` names what was not tested: without it a sample can fail, but not pass. */
export function verdictOn(
  criteria: readonly Criterion[],
  clause: string,
  lacking?: string,
): { verdict: Step<string>; governs: string; table: TableDraft } {
  const failed = criteria.filter(({ passes }) => !passes);
  const [closest] = criteria.toSorted((a, b) => a.margin.value - b.margin.value);
  const outcome = failed.length > 0 ? 'Fails' : lacking ? 'Incomplete' : 'Passes';
  const shortfalls = failed.map(
    ({ name, margin }) => `the ${name} is ${formatPercent(-margin.value, 1)} short`,
  );
  const passing = `The ${closest?.name} has ${criteria.length > 1 ? 'the least margin,' : 'a margin of'} ${formatPercent(closest?.margin.value ?? 0, 1)}.`;
  const finding = failed.length > 0 ? `${listOf(shortfalls).replace(/^t/, 'T')}.` : passing;
  return {
    verdict: textStep('verdict', 'Qualification', outcome, clause),
    governs: lacking ? `${finding} Qualification also needs ${lacking}.` : finding,
    table: {
      id: 'criteria',
      title: 'Criteria',
      columns: ['Criterion', 'Found', 'Required', 'Margin', 'Result'],
      rows: criteria.map(({ name, found, required, margin, passes }) => [
        name.replace(/^./, (letter) => letter.toUpperCase()),
        found,
        required,
        margin,
        passes ? 'Passes' : 'Fails',
      ]),
    },
  };
}
