import type { ReactNode } from 'react';
import { hrefOf, useRoute } from '../../state/route';
import { classes } from './classes';
import styles from './surfaces.module.css';

interface Props {
  readonly title: string;
  /** The view's pages, by the second segment of their route. One alone shows no tab. */
  readonly tabs: readonly { readonly route?: string; readonly label: string }[];
  /** The route of the page on show. */
  readonly open: string | undefined;
  /** Read out, not shown. Absent: the title. */
  readonly tabsLabel?: string;
  readonly className?: string;
  readonly children: ReactNode;
}

/** The frame of a view, with links to its pages. For a choice that has no route, use Segmented. */
export function Page({ title, tabs, open, tabsLabel, className, children }: Props): ReactNode {
  const [view = ''] = useRoute();
  return (
    <div className={classes(styles.page, className)}>
      <div className={classes(styles.pageHead, 'screen-only')}>
        <h1>{title}</h1>
        {tabs.length > 1 && (
          <nav aria-label={tabsLabel ?? title} className={styles.tabs}>
            {tabs.map(({ route, label }) => (
              <a
                key={label}
                href={route ? hrefOf(view, route) : hrefOf(view)}
                aria-current={route === open ? 'page' : undefined}
              >
                {label}
              </a>
            ))}
          </nav>
        )}
      </div>
      {children}
    </div>
  );
}
