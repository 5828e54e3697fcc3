import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes';
import { RichText } from './RichText';
import styles from './surfaces.module.css';

interface Props extends Omit<ComponentProps<'section'>, 'title'> {
  readonly title?: ReactNode;
  /** At the right of the title. */
  readonly actions?: ReactNode;
}

export function Card({ title, actions, className, children, ...rest }: Props): ReactNode {
  return (
    <section className={classes(styles.card, className)} {...rest}>
      {(title ?? actions) && (
        <div className={styles.cardHead}>
          {title && <h2>{typeof title === 'string' ? <RichText text={title} /> : title}</h2>}
          {actions}
        </div>
      )}
      {children}
    </section>
  );
}
