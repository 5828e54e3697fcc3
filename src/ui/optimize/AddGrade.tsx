import type { ReactNode } from 'react';
import type { Grade } from '../../core/grade';
import { findGrade, useGradeOptions } from '../../state/library';
import { Select } from '../controls/Select';

/** Offers every timber grade for a stock list. */
export function AddGrade({ onAdd }: { readonly onAdd: (grade: Grade) => void }): ReactNode {
  const add = (id: string): void => {
    const grade = findGrade(id);
    if (grade) onAdd(grade);
  };
  return (
    <Select
      label="Add a grade"
      labelAt="hidden"
      placeholder="Add a grade…"
      options={useGradeOptions()}
      value={undefined}
      onChange={add}
    />
  );
}
