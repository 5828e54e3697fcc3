import type { ReactNode } from 'react';
import { classes } from './classes';
import styles from './fields.module.css';
import { RichText } from './RichText';

export interface LabelProps {
  /** May hold subscripts, as `f_{m,j,k}`. */
  readonly label: string;
  /** Default `above`. A `hidden` label is still read out. */
  readonly labelAt?: 'above' | 'beside' | 'hidden';
  readonly help?: string;
}

interface Props extends LabelProps {
  /** Of the control. The help and the problem take `${id}-note`. */
  readonly id: string;
  readonly problem?: string;
  readonly children: ReactNode;
}

export function Labeled({
  id,
  label,
  labelAt = 'above',
  help,
  problem,
  children,
}: Props): ReactNode {
  return (
    <div className={classes(styles.field, styles[labelAt])}>
      <label htmlFor={id} className={labelAt === 'hidden' ? 'visually-hidden' : 'muted small'}>
        <RichText text={label} />
      </label>
      {children}
      {problem ? (
        <span id={`${id}-note`} role="alert" className={styles.problem}>
          {problem}
        </span>
      ) : (
        help && (
          <span
            id={`${id}-note`}
            className={labelAt === 'above' ? 'muted small' : 'visually-hidden'}
          >
            <RichText text={help} />
          </span>
        )
      )}
    </div>
  );
}
