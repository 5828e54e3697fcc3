import type { ReactNode } from 'react';
import { classes } from './classes';
import styles from './surfaces.module.css';

interface Props {
  readonly tone?: 'neutral' | 'accent' | 'warning' | 'error';
  readonly title?: string;
  readonly children: ReactNode;
}

export function Badge({ tone = 'neutral', title, children }: Props): ReactNode {
  return (
    <span className={classes(styles.badge, styles[tone])} title={title}>
      {children}
    </span>
  );
}
