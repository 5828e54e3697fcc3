import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { counted } from '../../../core/format';
import {
  COMPARED,
  describeCombination,
  searchCombinations,
} from '../../../standards/d3737/compare-combination';
import {
  COMBINATIONS,
  COMBINATIONS_SOURCE,
  type Combination,
} from '../../../standards/d3737/tables/combinations';
import { hrefOf, useRoute } from '../../../state/route';
import { useComparison } from '../../../state/standards/d3737/combinations';
import { Card } from '../../controls/Card';
import { DataTable, type Column } from '../../controls/DataTable';
import { TextInput } from '../../controls/TextInput';
import { CombinationCard } from './CombinationCard';
import styles from './combinations.module.css';

/** Bending either way up, and stiffness. The rest is one click away. */
const LISTED = COMPARED.slice(0, 3);

const nameCell = (one: Combination): ReactNode => (
  <>
    <a href={hrefOf('grades', 'combinations', one.name)}>
      <strong>{one.name}</strong>
    </a>
    <div className="muted small">{describeCombination(one)}</div>
  </>
);

const COLUMNS: readonly Column<Combination>[] = [
  { header: 'Combination', cell: nameCell, sortBy: ({ name }) => name },
  ...LISTED.map(({ key, label, quantity }) => {
    const value = ({ values }: Combination): number => values[key];
    return { header: label, quantity, sortBy: value, cell: value };
  }),
];

/** The published combinations: one of them in full beside the open design, and a list to search. */
export default function ReferencePage(): ReactNode {
  const [, , name] = useRoute();
  const chosen = COMBINATIONS.find((one) => one.name === name);
  const comparison = useComparison(chosen);
  const shown = comparison?.combination ?? chosen;
  const [search, setSearch] = useState('');
  const rows = useMemo(() => searchCombinations(search), [search]);
  // On a narrow screen the card lies above the list, out of sight.
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const shownAt = card.current?.getBoundingClientRect().top ?? 0;
    if (chosen && shownAt < 0) card.current?.scrollIntoView();
  }, [chosen]);
  return (
    <div className={styles.page}>
      {shown && (
        <div ref={card}>
          <CombinationCard combination={shown} comparison={comparison} />
        </div>
      )}
      <Card aria-label="Published combinations">
        <p>
          The standard beams that North American plants sell. 24F means an allowable bending stress
          of 2,400 psi.
        </p>
        <div className="row">
          <TextInput
            type="search"
            label="Search combinations"
            labelAt="hidden"
            placeholder="24F, pine, balanced…"
            value={search}
            onChange={setSearch}
          />
          <span className="muted small" role="status">
            {counted(rows.length, 'combination')}
          </span>
        </div>
        {rows.length > 0 && (
          <DataTable
            label="Combinations"
            rows={rows}
            columns={COLUMNS}
            rowKey={(one) => one.name}
            isMarked={(one) => one === shown}
            maxHeight="max(320px, 100dvh - 310px)"
          />
        )}
        <p className="muted small">
          From a public transcription of {COMBINATIONS_SOURCE}: check the book before you design
          with them. It gives values, not layups.
        </p>
      </Card>
    </div>
  );
}
