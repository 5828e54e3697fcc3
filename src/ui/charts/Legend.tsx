import type { ReactNode } from 'react';
import { RichText } from '../controls/RichText';
import styles from './charts.module.css';

export interface LegendItem {
  readonly label: string;
  /** Any CSS color, such as `var(--series-1)`. */
  readonly color: string;
  readonly mark?: 'box' | 'line' | 'dot' | 'ring';
  /** The line's `stroke-dasharray`. */
  readonly dash?: string;
}

function Mark({ color, mark = 'box', dash }: LegendItem): ReactNode {
  if (mark === 'box') return <rect x={5} y={1} width={10} height={10} rx={2} fill={color} />;
  if (mark === 'line')
    return <path d="M0 6H20" stroke={color} strokeWidth={2} strokeDasharray={dash} />;
  return (
    <circle
      cx={10}
      cy={6}
      r={3.5}
      stroke={color}
      strokeWidth={1.5}
      fill={mark === 'dot' ? color : 'none'}
    />
  );
}

export function Legend({ items }: { readonly items: readonly LegendItem[] }): ReactNode {
  return (
    <ul className={styles.legend}>
      {items.map((item) => (
        <li key={item.label}>
          <svg width={20} height={12} aria-hidden="true">
            <Mark {...item} />
          </svg>
          <RichText as="span" text={item.label} />
        </li>
      ))}
    </ul>
  );
}
