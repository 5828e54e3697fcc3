import type { ReactNode } from 'react';
import { formatNumber } from '../../../core/format';
import type { Sorted } from '../../../plant/sort/sort';
import {
  bandOf,
  gradeLabel,
  roomFor,
  withThresholdNear,
  type Sorting,
} from '../../../plant/sort/sorting';
import type { StreamOutline } from '../../../state/plant/sort';
import { Figure } from '../../charts/Figure';
import { Plot, type Frame } from '../../charts/Plot';
import { Cloud } from './Cloud';
import { classText, gradeColor, REJECT_COLOR, yieldText } from './grade-labels';
import styles from './sort.module.css';
import { ThresholdHandle } from './ThresholdHandle';

interface Props {
  readonly outline: StreamOutline;
  /** Of the column that is sorted by. */
  readonly heading: string;
  readonly sorting: Sorting;
  readonly sorted: Sorted | undefined;
  readonly onChange: (sorting: Sorting) => void;
}

/** Knobs nearer than this many pixels would cover each other. */
const KNOB_ROOM = 80;

export function SortPlot({ outline, heading, sorting, sorted, onChange }: Props): ReactNode {
  const { dots, scale, names, tested } = outline;
  const count = sorting.grades.length;

  const levels = ({ x, y }: Frame): ReactNode =>
    sorted?.grades.slice(0, count).map(({ values }, grade) => {
      if (typeof values === 'string') return null;
      const place = count - 1 - grade;
      const [from, to] = names ? [place - 0.42, place + 0.42] : bandOf(sorting, grade, scale);
      const line = `M${x(from)} ${y(values.tension)}H${x(to)}`;
      return (
        <g key={grade}>
          <path d={line} stroke="var(--surface)" strokeWidth={6} />
          <path d={line} stroke={gradeColor(grade)} strokeWidth={3} />
        </g>
      );
    });

  const handles = (frame: Frame): ReactNode => {
    let level = 0;
    return sorting.grades.map(({ threshold }, grade) => {
      if (threshold === undefined) return null;
      const before = sorting.grades[grade - 1]?.threshold ?? NaN;
      level = Math.abs(frame.x(before) - frame.x(threshold)) < KNOB_ROOM ? level + 1 : 0;
      return (
        <ThresholdHandle
          key={grade}
          label={`Threshold of ${gradeLabel(sorting, grade)}`}
          value={threshold}
          room={roomFor(sorting, grade, scale)}
          step={scale.step}
          frame={frame}
          level={level}
          onMove={(value) => onChange(withThresholdNear(sorting, grade, value, scale))}
        />
      );
    });
  };

  // On a phone the cards are out of sight during a drag, so the legend has their gist.
  const legend =
    sorted &&
    [
      ...sorted.grades.map(({ share, values }, grade) => ({
        label: `${gradeLabel(sorting, grade)}: ${yieldText(share)}${typeof values === 'string' ? '' : `, ${classText(values)}`}`,
        color: gradeColor(grade),
      })),
      ...(sorted.rejectShare > 0
        ? [{ label: `Rejects: ${yieldText(sorted.rejectShare)}`, color: REJECT_COLOR }]
        : []),
    ].map((item) => ({ ...item, mark: 'dot' as const }));
  const some =
    dots.values.length < tested
      ? ` (${formatNumber(dots.values.length, 0)} of ${formatNumber(tested, 0)} are drawn)`
      : '';
  return (
    <Figure
      title={names ? 'Strength of each grade' : 'Drag a threshold to sort the boards'}
      legend={sorting.lowerIsBetter ? legend : legend?.toReversed()}
      caption={`Each dot is a tested board${some}. Each colored line is a grade’s characteristic strength.`}
    >
      <div className={styles.plot}>
        <Plot
          label={`Tension strength against ${heading}`}
          height={340}
          interactive={!names}
          x={{
            domain: [scale.min, scale.max],
            label: heading,
            ticks: names?.map((name, value) => ({ value, text: name.slice(0, 12) })),
          }}
          y={{
            domain: [0, dots.highest],
            label: 'Tension strength',
            quantity: 'stress',
            nice: true,
          }}
        >
          {(frame) => (
            <>
              <Cloud {...{ dots, sorting, frame }} />
              {levels(frame)}
              {!names && handles(frame)}
            </>
          )}
        </Plot>
      </div>
    </Figure>
  );
}
