import { memo, type ReactNode } from 'react';
import { CRACK_INK, PALE_WOOD, WOOD_INK } from '../virtual-test/inks';
import styles from './learn.module.css';

type Kind = 'boards' | 'beams';

const COLUMNS = 10;
const SLOT = { width: 44, height: 19 } as const;
const HALF = 16.5;
const DEPTH: Record<Kind, number> = { boards: 3.5, beams: 10 };

/** A board parts, and a beam folds about its supports. */
const BROKEN: Record<Kind, string> = {
  boards: 'rotate(5deg) scale(0.86, 1)',
  beams: 'rotate(15deg) scale(0.93, 1)',
};

interface SpecimenProps {
  readonly kind: Kind;
  readonly index: number;
  readonly broken: boolean;
}

const Specimen = memo(function Specimen({ kind, index, broken }: SpecimenProps): ReactNode {
  const depth = DEPTH[kind];
  const x = ((index % COLUMNS) + 0.5) * SLOT.width;
  const y = (Math.floor(index / COLUMNS) + 0.45) * SLOT.height - depth / 2;
  const glueLines = kind === 'beams' ? [1, 2, 3].map((n) => `M0 ${(n * depth) / 4}h${HALF}`) : [];
  return [1, -1].map((side) => (
    <g key={side} transform={`translate(${x} ${y}) scale(${side} 1) translate(${-HALF} 0)`}>
      <g className={styles.half} style={{ transform: broken ? BROKEN[kind] : 'none' }}>
        <rect width={HALF + 0.2} height={depth} fill={broken ? CRACK_INK : PALE_WOOD} />
        <path
          d={`M${HALF} 0H0V${depth}H${HALF}${glueLines.join('')}`}
          fill="none"
          stroke={WOOD_INK}
          strokeWidth={0.5}
          opacity={0.6}
        />
      </g>
    </g>
  ));
});

interface Props {
  readonly kind: Kind;
  readonly title: string;
  /** Whether each specimen has broken. */
  readonly broken: readonly boolean[];
}

export function Rack({ kind, title, broken }: Props): ReactNode {
  const count = broken.filter(Boolean).length;
  return (
    <div className={styles.rack}>
      <div>
        <strong>{title}</strong>
        <span data-testid={`broken-${kind}`}>
          <b>{count}</b> broken
        </span>
      </div>
      <svg
        viewBox={`0 0 ${COLUMNS * SLOT.width} ${COLUMNS * SLOT.height}`}
        role="img"
        aria-label={`${count} of ${broken.length} ${kind} have broken.`}
      >
        {broken.map((isBroken, index) => (
          <Specimen key={index} kind={kind} index={index} broken={isBroken} />
        ))}
      </svg>
    </div>
  );
}
