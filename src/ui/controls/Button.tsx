import type { ComponentProps, ReactNode } from 'react';
import styles from './Button.module.css';
import { classes } from './classes';
import { Icon, type IconName } from './Icon';

interface Look {
  /** `quiet` has no border; `link` sits in a line of text. */
  readonly variant?: 'plain' | 'primary' | 'quiet' | 'link';
  readonly icon?: IconName;
}

/** With an icon alone, give it an `aria-label`: that is its tooltip too. */
export function Button({
  variant = 'plain',
  icon,
  className,
  children,
  ...rest
}: Look & ComponentProps<'button'>): ReactNode {
  return (
    <button
      type="button"
      title={children ? undefined : rest['aria-label']}
      className={classes(styles.button, styles[variant], !children && styles.square, className)}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function ButtonLink({
  variant = 'plain',
  className,
  children,
  ...rest
}: Pick<Look, 'variant'> & ComponentProps<'a'>): ReactNode {
  return (
    <a className={classes(styles.button, styles[variant], className)} {...rest}>
      {children}
    </a>
  );
}
