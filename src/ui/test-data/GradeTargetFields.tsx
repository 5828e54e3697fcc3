import type { ReactNode } from 'react';
import { useDesign } from '../../state/design';
import { useGradeOptions } from '../../state/library';
import { NEW_GRADE, NO_GRADE, type GradePlan, type GradeTarget } from '../../state/test-data-plans';
import { Checkbox } from '../controls/Checkbox';
import { Select } from '../controls/Select';
import { TextInput } from '../controls/TextInput';
import styles from './test-data.module.css';

interface Props {
  readonly plan: GradePlan;
  readonly onChange: (target: GradeTarget) => void;
}

/** Which grade one set of results goes into, and under what name. */
export function GradeTargetFields({ plan, onChange }: Props): ReactNode {
  const { source, standsAlone, into, name, base, nameProblem, offer, declareLower = false } = plan;
  const inUse = new Set(useDesign().zones.map((zone) => zone.grade));
  const timber = useGradeOptions();
  const options = [
    ...(standsAlone ? [{ value: NEW_GRADE, label: 'A new grade' }] : []),
    ...(source.group ? [{ value: NO_GRADE, label: 'No grade: leave it out' }] : []),
    ...timber
      .filter(({ value }) => inUse.has(value))
      .map((option) => ({ ...option, group: 'In the open design' })),
    ...timber.filter(({ value }) => !inUse.has(value)),
  ];
  const taken =
    source.group && name !== source.title && timber.some(({ value }) => value === source.title);
  return (
    <div className={styles.target}>
      <Select
        label="Put the results into"
        options={options}
        value={into}
        placeholder="Choose a grade…"
        help={base && 'Its other inputs stay as they are.'}
        onChange={(id) => onChange({ into: id })}
      />
      {(base || into === NEW_GRADE) && (
        <TextInput
          label="Name"
          value={name}
          onChange={(text) => onChange({ into, name: text, declareLower })}
          problem={nameProblem}
          help={
            base
              ? 'Keep the name to update the grade, or change it to save a copy.'
              : taken
                ? `The name ${source.title} is taken, and that grade stays as it is.`
                : undefined
          }
        />
      )}
      {offer && (
        <Checkbox
          label={offer.label}
          help={offer.reason}
          checked={declareLower}
          onChange={(checked) => onChange({ into, name, declareLower: checked })}
        />
      )}
    </div>
  );
}
