import { useLayoutEffect, useRef, useState } from 'react';
import { create } from 'zustand';
import { messageOf } from '../../core/input-error';
import type { ColumnProfile } from '../../files/table/suggest';
import type { Sorted } from '../../plant/sort/sort';
import type { Sorting } from '../../plant/sort/sorting';
import type { Checked, StreamOutline } from '../../workers/sort-api';
import type { StreamQuery } from '../../workers/sort-stream';
import { useJob, type JobSlot } from '../jobs';
import { notify } from '../notices';
import { bridge, newSource, type Refusal, type Source } from '../test-data';
import { askBeforeLosing } from '../unsaved-entries';

export type { Checked, StreamOutline, StreamQuery };

/** A long list of boards without tests, for the yields. */
export interface ProductionLog {
  readonly source: Source;
  readonly columns: readonly ColumnProfile[];
  /** Its column for each column of the tested boards. Absent: the one of the same name. */
  readonly matches: Readonly<Record<number, number>>;
}

/** What the user has chosen for one table of boards. What is absent is as suggested. */
export interface SortChoices {
  /** The picker for another table is open. */
  readonly picking?: boolean;
  readonly by?: number;
  readonly second?: number;
  /** One for each column that was sorted by, so that trying another loses nothing. */
  readonly sortings?: Readonly<Record<string, Sorting>>;
  readonly log?: ProductionLog;
  /** Of the boards to sort, in m³ and per m³. */
  readonly volume?: number;
  readonly price?: number;
  /** The plant's other supply stays beside the sorted grades. */
  readonly keepSupply?: boolean;
  /** The grades made from this table, which making them again may update. */
  readonly made?: readonly string[];
  /** It holds entries that no saved grade does. */
  readonly unsaved?: boolean;
}

const useChoices = create<{ readonly source?: Source; readonly choices: SortChoices }>(() => ({
  choices: {},
}));
const NONE: SortChoices = {};

// The choices mean nothing without their table, which is too large to store.
askBeforeLosing(() => useChoices.getState().choices.unsaved === true);

export function useSortChoices(source: Source): SortChoices {
  return useChoices((state) => (state.source === source ? state.choices : NONE));
}

export function changeSort(source: Source, change: SortChoices): void {
  useChoices.setState((state) => ({
    source,
    choices: { ...(state.source === source && state.choices), unsaved: true, ...change },
  }));
}

/** Limits on another value mean nothing for this one, so they go. */
export function chooseSecond(source: Source, second: number | undefined): void {
  const state = useChoices.getState();
  const sortings = Object.entries((state.source === source && state.choices.sortings) || {}).map(
    ([key, { grades, lowerIsBetter }]): [string, Sorting] => [
      key,
      { lowerIsBetter, grades: grades.map((grade) => ({ ...grade, second: undefined })) },
    ],
  );
  changeSort(source, { second, sortings: Object.fromEntries(sortings) });
}

export async function addLog(source: Source, file: File): Promise<void> {
  try {
    const log = newSource(file.name, file);
    const { columns } = await bridge.call((api) => api.preview(log));
    changeSort(source, { log: { source: log, columns, matches: {} } });
  } catch (error) {
    notify({ tone: 'error', text: `${file.name}: ${messageOf(error)}` });
  }
}

/** The outline with the query that it answers, since an earlier one stays on screen until the next is there. */
export type Outlined = StreamOutline & { readonly query: StreamQuery };

export function useOutline(query: StreamQuery): JobSlot<Outlined | Refusal> {
  return useJob(
    async () => ({ ...(await bridge.call((api) => api.outline(query))), query }),
    [JSON.stringify(query)],
  );
}

interface Latest {
  readonly key: string;
  readonly sorted?: Sorted;
  readonly error?: string;
}

interface Following extends Omit<Latest, 'key'> {
  readonly current: boolean;
  /** Starts on a sorting that is about to be shown, so that the worker sorts while the page draws. */
  readonly begin: (next: Sorting) => void;
}

/**
 * Follows a drag. Unlike `useJob` it lets each sorting finish and shows it, then takes the newest,
 * so the figures move even if the pointer is faster than the worker.
 */
export function useSorted(query: StreamQuery, sorting: Sorting): Following {
  const keyOf = (wanted: Sorting): string => JSON.stringify([query, wanted]);
  const [latest, setLatest] = useState<Latest>();
  const busy = useRef(false);
  const begin = (wanted: Sorting): void => {
    if (busy.current) return;
    busy.current = true;
    const end = (outcome: Omit<Latest, 'key'>): void => {
      busy.current = false;
      setLatest({ key: keyOf(wanted), ...outcome });
    };
    bridge
      .call((api) => api.sort(query, wanted))
      .then(
        (sorted) => end({ sorted }),
        (error: unknown) => end({ error: messageOf(error) }),
      );
  };
  const current = latest?.key === keyOf(sorting);
  useLayoutEffect(() => {
    if (!current) begin(sorting);
  });
  return { ...latest, current, begin };
}

const REST_MS = 300;

/** Starts once the thresholds have come to rest. */
export function useChecked(query: StreamQuery, sorting: Sorting): JobSlot<Checked> {
  const limits = {
    ...sorting,
    grades: sorting.grades.map(({ threshold, second }) => ({ threshold, second })),
  };
  return useJob(
    async (signal) => {
      await new Promise((resolve) => setTimeout(resolve, REST_MS));
      signal.throwIfAborted();
      return bridge.call((api) => api.check(query, limits));
    },
    [JSON.stringify([query, limits])],
  );
}
