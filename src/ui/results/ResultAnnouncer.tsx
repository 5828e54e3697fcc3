import { useEffect, useState, type ReactNode } from 'react';
import { useUnits } from '../../state/settings';
import { plainText } from '../controls/RichText';
import { METHODS, useResultSlots, type ResultKey } from './methods';
import { isPinned, PINNED, standingOf, standingText } from './standing';

/** Long enough for a run of edits, and for the announcement of the edit itself. */
const QUIET_MS = 700;

/** Reads the leading results out once they have all settled, and only if they changed. */
export function ResultAnnouncer({
  methods,
}: {
  readonly methods: readonly ResultKey[];
}): ReactNode {
  const slots = useResultSlots();
  const units = useUnits();
  const [spoken, setSpoken] = useState('');
  const standings = methods.map((method) => ({ method, ...standingOf(method, slots) }));
  const settled = standings.every(({ state }) => state !== 'running');
  const sentence = standings
    .filter(({ state }) => state === 'done')
    .map(({ method, ...standing }) => {
      const name = isPinned(method) ? PINNED[method].name : METHODS[method].title;
      return plainText(`${name}: ${standingText(standing, units)}.`);
    })
    .join(' ');
  useEffect(() => {
    const timer = settled ? setTimeout(() => setSpoken(sentence), QUIET_MS) : undefined;
    return () => clearTimeout(timer);
  }, [settled, sentence]);
  return (
    <p className="visually-hidden" aria-live="polite" data-testid="result-announcement">
      {spoken}
    </p>
  );
}
