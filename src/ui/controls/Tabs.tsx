import type { ReactNode } from 'react';
import { RichText } from './RichText';
import styles from './surfaces.module.css';

interface Props {
  readonly label: string;
  readonly tabs: readonly {
    readonly href: string;
    readonly label: string;
    readonly current: boolean;
  }[];
}

/** Links to the pages of a view. For a choice that has no route, use Segmented. */
export function Tabs({ label, tabs }: Props): ReactNode {
  return (
    <nav aria-label={label} className={styles.tabs}>
      {tabs.map((tab) => (
        <a key={tab.href} href={tab.href} aria-current={tab.current ? 'page' : undefined}>
          <RichText text={tab.label} />
        </a>
      ))}
    </nav>
  );
}
