import type { ReactNode } from 'react';
import { withInput } from '../../core/edits/grades';
import { describeRange, valueAt, type Field } from '../../core/field';
import { formatValue } from '../../core/format';
import type { Grade } from '../../core/grade';
import { gradeNumber, provenanceOf } from '../../core/grade-fields';
import type { UnitSystem } from '../../core/units';
import { changeGrade } from '../../state/grade-editing';
import { useUnits } from '../../state/settings';
import { Callout } from '../controls/Callout';
import { FieldInput } from '../controls/FieldInput';
import { RichText } from '../controls/RichText';
import { OriginBadge } from '../working/OriginBadge';
import styles from './grades.module.css';

interface Props {
  readonly grade: Grade;
  readonly field: Field;
  /** What the open design cannot show without this input. */
  readonly neededFor?: string;
  readonly doubt?: string;
  readonly marked: boolean;
}

/** What holds while the field is empty. */
function placeholderOf(grade: Grade, field: Field, units: UnitSystem): string | undefined {
  if (field.kind !== 'number') return field.kind === 'choice' ? field.whenEmpty : undefined;
  const fallback = gradeNumber(grade, field);
  return fallback === undefined ? undefined : formatValue(fallback, field.quantity, units);
}

/** One input on a line: its control, where its value comes from, and what it means. */
export function GradeField({ grade, field, neededFor, doubt, marked }: Props): ReactNode {
  const units = useUnits();
  const value = valueAt(grade, field.path);
  const inForce = value !== undefined || gradeNumber(grade, field) !== undefined;
  const { origin, source } = provenanceOf(grade, field);
  const range =
    field.kind === 'number' ? `Takes ${describeRange(field, units).replace(/^from /, '')}.` : '';
  return (
    <div className={styles.field} data-path={field.path} data-marked={marked || undefined}>
      <FieldInput
        field={field}
        value={value}
        required={field.path === 'E'}
        placeholder={placeholderOf(grade, field, units)}
        onChange={(next) => changeGrade(withInput(grade, field.path, next))}
      />
      <p className={styles.origin}>
        {inForce && (
          <>
            <OriginBadge origin={origin} /> <RichText text={source} />
          </>
        )}
        {!inForce && neededFor && (
          <RichText
            as="span"
            className={styles.needed}
            text={`The open design needs it for ${neededFor}. `}
          />
        )}
        {!inForce && range}
      </p>
      <div aria-live="polite">{doubt && <Callout tone="warning">{doubt}</Callout>}</div>
    </div>
  );
}
