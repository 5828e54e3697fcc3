import { groups } from 'd3';
import { memo, type ReactNode } from 'react';
import { isEqual } from '../../../core/equal';
import { clamp } from '../../../core/numbers';
import { gradeEach, membersOf, type Sorting } from '../../../plant/sort/sorting';
import type { StreamOutline } from '../../../state/plant/sort';
import type { Frame } from '../../charts/Plot';
import { gradeColor, REJECT_COLOR } from './grade-labels';
import styles from './sort.module.css';

interface Props {
  readonly dots: StreamOutline['dots'];
  readonly sorting: Sorting;
  readonly frame: Frame;
}

/** Dots are drawn in strips of this many pixels, so that a drag redraws only those that it crosses. */
const STRIP = 20;

/** A frame's scales are new at each render, so what they map is compared. */
const drawnFrom = ({ frame: { x, y, ...edges }, ...rest }: Props): unknown => [
  x.domain(),
  y.domain(),
  edges,
  rest,
];

/** The tested boards, in the colors of their grades. */
export const Cloud = memo(
  function Cloud({ dots, sorting, frame: { x, y, left, right, top } }: Props): ReactNode {
    const count = sorting.grades.length;
    const across = (board: number): number =>
      Math.round(clamp(x(dots.places[board] ?? 0), left, right));
    const dot = (board: number): string =>
      `M${across(board)} ${Math.round(Math.max(top, y(dots.strengths[board] ?? 0)))}h0`;
    return (
      <g
        className={styles.cloud}
        strokeWidth={dots.values.length > 500 ? 3.5 : 6}
        strokeLinecap="round"
        strokeOpacity={0.55}
      >
        {membersOf(gradeEach(dots, sorting), count).map((boards, grade) => (
          <g key={grade} stroke={grade < count ? gradeColor(grade) : REJECT_COLOR}>
            {groups(boards, (board) => Math.floor(across(board) / STRIP)).map(([strip, inside]) => (
              <path key={strip} d={inside.map(dot).join('')} />
            ))}
          </g>
        ))}
      </g>
    );
  },
  (before, after) => isEqual(drawnFrom(before), drawnFrom(after)),
);
