import type { ReactNode } from 'react';
import { classes } from './classes';
import { Icon } from './Icon';
import { RichText } from './RichText';
import styles from './surfaces.module.css';

interface Props {
  /** An error is an alert. */
  readonly tone?: 'info' | 'warning' | 'error';
  /** A button at the end, such as a retry. */
  readonly action?: ReactNode;
  /** A string is set as RichText. */
  readonly children: ReactNode;
}

export function Callout({ tone = 'info', action, children }: Props): ReactNode {
  return (
    <div
      className={classes(styles.callout, styles[tone])}
      role={tone === 'error' ? 'alert' : undefined}
    >
      <Icon name={tone === 'info' ? 'info' : 'warning'} />
      <div className={styles.calloutText}>
        {typeof children === 'string' ? <RichText text={children} /> : children}
      </div>
      {action}
    </div>
  );
}
