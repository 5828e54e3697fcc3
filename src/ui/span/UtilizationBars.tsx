import type { ReactNode } from 'react';
import type { Utilization } from '../../core/contracts/design-code';
import { CHECK_NAMES, type CheckKey } from '../../core/member/fields';
import { classes } from '../controls/classes';
import styles from './span.module.css';
import { usedText } from './wording';

/** A bar ends at this utilization. The limit stands at the same place in the styles. */
const FULL_BAR = 1.25;

interface Props {
  readonly utilization: Utilization;
  /** Given: each bar is a button that opens its working. */
  readonly onOpen?: (check: CheckKey) => void;
}

export function UtilizationBars({ utilization, onOpen }: Props): ReactNode {
  return (
    <ul className="bare-list" aria-label="Share of the limit that is used">
      {(Object.entries(utilization) as [CheckKey, number][]).map(([key, used]) => {
        const className = classes(styles.bar, used > 1 && styles.over);
        const parts = (
          <>
            <span>{CHECK_NAMES[key]}</span>{' '}
            <span className={styles.track}>
              <span style={{ width: `${(100 * Math.min(used, FULL_BAR)) / FULL_BAR}%` }} />
            </span>
            <strong>{usedText(used)}</strong>
          </>
        );
        return (
          <li key={key} data-testid={`used-${key}`}>
            {onOpen ? (
              <button
                type="button"
                title="Show working"
                className={className}
                onClick={() => onOpen(key)}
              >
                {parts}
              </button>
            ) : (
              <div className={className}>{parts}</div>
            )}
          </li>
        );
      })}
    </ul>
  );
}
