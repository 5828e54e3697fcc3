import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes';
import styles from './DataTable.module.css';

/** Lets a table that is too large scroll, also by keyboard. It needs an `aria-label`. */
export function ScrollFrame({ className, ...rest }: ComponentProps<'div'>): ReactNode {
  return <div className={classes(styles.frame, className)} role="group" tabIndex={0} {...rest} />;
}
