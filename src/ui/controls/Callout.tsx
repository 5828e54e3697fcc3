import type { ReactNode } from 'react';
import type { Notice } from '../../state/notices';
import { Button } from './Button';
import { classes } from './classes';
import { Icon } from './Icon';
import { RichText } from './RichText';
import styles from './surfaces.module.css';

interface Props {
  /** An error is an alert. */
  readonly tone?: 'info' | 'warning' | 'error';
  /** At the end: a button that looks like a link, such as a retry. */
  readonly link?: Notice['action'];
  /** Anything else at the end. */
  readonly action?: ReactNode;
  /** A string is set as RichText. */
  readonly children: ReactNode;
}

export function Callout({ tone = 'info', link, action, children }: Props): ReactNode {
  return (
    <div
      className={classes(styles.callout, styles[tone])}
      role={tone === 'error' ? 'alert' : undefined}
    >
      <Icon name={tone === 'info' ? 'info' : 'warning'} />
      <div className={styles.calloutText}>
        {typeof children === 'string' ? <RichText text={children} /> : children}
      </div>
      {link && (
        <Button variant="link" onClick={link.run}>
          {link.label}
        </Button>
      )}
      {action}
    </div>
  );
}
