import { useRef, type ReactNode } from 'react';
import { localizeProse } from '../../core/format';
import { useUnits } from '../../state/settings';
import { classes } from '../controls/classes';
import { plainText, RichText } from '../controls/RichText';
import styles from './charts.module.css';
import { DrawingMenu } from './DrawingMenu';
import { Legend, type LegendItem } from './Legend';

interface Props {
  readonly title: string;
  /** How to read it. */
  readonly caption?: string;
  /** An item that is `false` is left out. */
  readonly legend?: readonly (LegendItem | false)[];
  /** Beside the title. */
  readonly actions?: ReactNode;
  readonly stale?: boolean;
  readonly children: ReactNode;
}

/** A titled chart that can be saved as SVG or PNG. */
export function Figure({ title, caption, legend, actions, stale, children }: Props): ReactNode {
  const units = useUnits();
  const body = useRef<HTMLDivElement>(null);
  return (
    <figure className={styles.figure}>
      <div className={styles.head}>
        <RichText as="strong" className={styles.title} text={title} />
        {actions}
        <DrawingMenu within={body} name={plainText(localizeProse(title, units))} />
      </div>
      <div ref={body} className={classes(stale && 'stale')}>
        {children}
      </div>
      {legend && <Legend items={legend.filter((item) => item !== false)} />}
      {caption && <RichText as="figcaption" className="muted small" text={caption} />}
    </figure>
  );
}
