import { useMemo, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { useDesign } from '../../state/design';
import { useGradeFamilies } from '../../state/library';
import { Button } from '../controls/Button';
import { Card } from '../controls/Card';
import { DataTable } from '../controls/DataTable';
import { Select } from '../controls/Select';
import { TextInput } from '../controls/TextInput';
import styles from './grades.module.css';
import { LIBRARY_COLUMNS, type LibraryRow } from './library-columns';
import { NewGradeDialog } from './NewGradeDialog';

const ALL = 'All families';

/** Outlives the page, so that the list is the same on coming back from a grade. */
const useFilter = create(() => ({ search: '', family: ALL }));

function matches({ grade, family }: LibraryRow, search: string): boolean {
  const text = `${grade.id} ${grade.description ?? ''} ${family}`.toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

export function GradeLibrary(): ReactNode {
  const families = useGradeFamilies();
  const { zones } = useDesign();
  const filter = useFilter();
  const [creating, setCreating] = useState(false);
  const titles = families.map(({ title }) => title);
  const family = titles.includes(filter.family) ? filter.family : ALL;
  const rows = useMemo(
    () =>
      families
        .filter(({ title }) => family === ALL || title === family)
        .flatMap(({ title, grades }) =>
          grades.map((grade) => {
            const inLayup = zones.some((zone) => zone.grade === grade.id);
            return { grade, family: title, inLayup };
          }),
        )
        .filter((row) => matches(row, filter.search)),
    [families, family, filter.search, zones],
  );
  return (
    <Card aria-label="Grade library">
      <div className="row">
        <TextInput
          type="search"
          label="Search grades"
          labelAt="hidden"
          placeholder="Search grades"
          value={filter.search}
          onChange={(search) => useFilter.setState({ search })}
        />
        <Select
          label="Family"
          labelAt="hidden"
          options={[ALL, ...titles].map((title) => ({ value: title, label: title }))}
          value={family}
          onChange={(chosen) => useFilter.setState({ family: chosen })}
        />
        <span className="muted small" role="status">
          {rows.length} {rows.length === 1 ? 'grade' : 'grades'}
        </span>
        <Button
          variant="primary"
          icon="plus"
          className={styles.atEnd}
          onClick={() => setCreating(true)}
        >
          New grade
        </Button>
      </div>
      <p className="muted small">
        Open a grade to see its sources, or to change it. ≈ marks an estimate.
      </p>
      {rows.length > 0 ? (
        <DataTable
          label="Grades"
          rows={rows}
          columns={LIBRARY_COLUMNS}
          rowKey={({ grade }) => grade.id}
          maxHeight="max(320px, 100dvh - 250px)"
        />
      ) : (
        <p>
          No grade matches.{' '}
          <Button variant="link" onClick={() => useFilter.setState({ search: '', family: ALL })}>
            Show all grades
          </Button>
        </p>
      )}
      {creating && <NewGradeDialog onClose={() => setCreating(false)} />}
    </Card>
  );
}
