import { useMemo, type ReactNode } from 'react';
import type { BeamPicture, LaminationPicture } from '../../models/beam-test/picture';
import type { Loading } from '../../core/design';
import { formatQuantity } from '../../core/format';
import { useUnits } from '../../state/settings';
import { Drawing } from '../charts/Drawing';
import { spread } from '../charts/labels';
import type { LegendItem } from '../charts/Legend';
import { gradeColor } from '../drawings/grade-color';
import { CRACK_INK, JOINT_INK, WOOD_INK } from './inks';
import { boxPath, ellipsePath, zigzagPath } from './paths';

export const ELEVATION_LEGEND: readonly LegendItem[] = [
  { label: 'Finger joint', color: 'var(--joint)', mark: 'line' },
  {
    label: 'Weak cell (lowest 5 % of its grade)',
    color: `light-dark(${WOOD_INK}, #8a6a48)`,
    mark: 'dot',
  },
  { label: 'Crack, numbered in order', color: CRACK_INK },
];

const MARGIN = { top: 30, bottom: 46, side: 12 } as const;
const LABEL_SPACING = 24;
/** Under this many pixels to a lamination, glue lines would hide the wood. */
const THIN_LAMINATION = 4;

const LOAD_POINTS: Record<Loading, readonly number[]> = {
  'third-point': [1 / 3, 2 / 3],
  midspan: [1 / 2],
  uniform: Array.from({ length: 15 }, (_, index) => index / 14),
};

interface Grid {
  /** The left edge of a cell, and the top of a lamination. */
  readonly x: (cell: number) => number;
  readonly y: (lamination: number) => number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly cells: number;
}

function gridOf({ cells, laminations }: BeamPicture, width: number, depth: number): Grid {
  const cellWidth = (width - 2 * MARGIN.side) / cells;
  const cellHeight = depth / laminations.length;
  return {
    x: (cell) => MARGIN.side + cell * cellWidth,
    y: (lamination) => MARGIN.top + depth - (lamination + 1) * cellHeight,
    cellWidth,
    cellHeight,
    cells,
  };
}

/** Every second board, so that neighbors differ in tone. */
function shadedBoards({ boardEnds }: LaminationPicture, index: number, grid: Grid): string {
  const edges = [0, ...boardEnds.map((cell) => cell + 0.5), grid.cells];
  return edges
    .slice(1)
    .map((end, board) => {
      const start = edges[board] ?? 0;
      const width = (end - start) * grid.cellWidth;
      return (board + index) % 2
        ? boxPath(grid.x(start), grid.y(index), width, grid.cellHeight)
        : '';
    })
    .join('');
}

function Timber({ picture, grid }: { picture: BeamPicture; grid: Grid }): ReactNode {
  const { laminations, cells } = picture;
  const { x, y, cellWidth, cellHeight } = grid;
  const thin = cellHeight < THIN_LAMINATION;
  const each = (path: (lamination: LaminationPicture, index: number) => string[]): string =>
    laminations.flatMap(path).join('');
  const radius = Math.max(0.3, Math.min(cellHeight / 4, cellWidth / 3, 4));
  const reach = thin ? 0 : Math.min(3, cellWidth / 3);
  const joints = each(({ boardEnds, jointed }, index) =>
    jointed
      ? boardEnds.map((cell) => zigzagPath(x(cell + 0.5), y(index), cellHeight, reach, 3))
      : [],
  );
  const knots = each(({ weakCells }, index) =>
    weakCells.map((cell) => ellipsePath(x(cell + 0.5), y(index - 0.5), 1.2 * radius, radius)),
  );
  return (
    <>
      {laminations.map(({ grade }, index) => (
        <rect
          key={index}
          x={x(0)}
          y={y(index)}
          width={cells * cellWidth}
          height={cellHeight}
          fill={gradeColor(grade)}
          shapeRendering="crispEdges"
        />
      ))}
      <path d={each((one, index) => [shadedBoards(one, index, grid)])} fill="#fff" opacity={0.2} />
      {!thin && (
        <path
          d={each((_, index) => [`M${x(0)} ${y(index)}H${x(cells)}`])}
          stroke={WOOD_INK}
          opacity={0.25}
        />
      )}
      <path d={knots} fill={WOOD_INK} opacity={0.8} />
      {!thin && <path d={joints} fill="none" stroke="#fff" strokeWidth={3.2} opacity={0.7} />}
      <path d={joints} fill="none" stroke={JOINT_INK} strokeWidth={1.6} />
    </>
  );
}

function Cracks(props: { cracks: BeamPicture['cracks']; load: number; grid: Grid }): ReactNode {
  const { cracks, load, grid } = props;
  const { x, y, cellWidth, cellHeight } = grid;
  const numbered = cracks.map((crack, index) => ({ ...crack, number: index + 1 }));
  // The last cracks matter most, if there is not room to number all.
  const room = Math.floor((grid.cells * cellWidth) / LABEL_SPACING) - 2;
  const labeled = numbered.slice(-Math.min(room, 20)).toSorted((a, b) => a.cell - b.cell);
  const wanted = labeled.map(({ cell }) => x(cell + 0.5));
  const places = spread(wanted, LABEL_SPACING, x(0) + LABEL_SPACING, x(grid.cells) - LABEL_SPACING);
  const [width, height] = [Math.max(4, cellWidth), Math.max(3, cellHeight)];
  const open = numbered.filter((crack) => crack.load <= load);
  const marks = open.map(({ cell, lamination }) =>
    boxPath(x(cell + 0.5) - width / 2, y(lamination - 0.5) - height / 2, width, height),
  );
  const underside = y(-1);
  return (
    <>
      {labeled.map(({ cell, lamination, number, load: opens }, index) => {
        const at = places[index] ?? 0;
        const leader = `M${x(cell + 0.5)} ${y(lamination - 1)}V${underside}L${at} ${underside + 11}`;
        return (
          opens <= load && (
            <g key={number}>
              <path d={leader} fill="none" stroke={CRACK_INK} />
              <circle cx={at} cy={underside + 20} r={10} fill={CRACK_INK} />
              <text x={at} y={underside + 20} dy="0.35em" textAnchor="middle" fill="#fff">
                {number}
              </text>
            </g>
          )
        );
      })}
      <path d={marks.join('')} fill={CRACK_INK} stroke="#fff" data-cracks={open.length} />
    </>
  );
}

interface Props {
  readonly picture: BeamPicture;
  /** Cracks that open at a higher load are left out. Absent: at failure. */
  readonly load?: number;
  /** Of the timber, in pixels. The depth is stretched to it. */
  readonly depth?: number;
}

/** One simulated beam from the side, on its supports. */
export function BeamElevation({ picture, load = Infinity, ...props }: Props): ReactNode {
  const { laminations, failure } = picture;
  const depth = props.depth ?? Math.min(210, Math.max(70, 13 * laminations.length));
  const strength = formatQuantity(failure.load, 'stress', useUnits());
  return (
    <Drawing
      label={`A beam of ${laminations.length} laminations from the side. It fails at ${strength}, ${failure.joint ? 'at a finger joint' : 'in the wood'} of lamination ${failure.lamination + 1} from the bottom.`}
      height={MARGIN.top + depth + MARGIN.bottom}
    >
      {(width) => <Beam {...{ picture, load, depth, width }} />}
    </Drawing>
  );
}

function Beam({ picture, load, depth, width }: Required<Props> & { width: number }): ReactNode {
  const { cells, cracks, failure, loading } = picture;
  const units = useUnits();
  const grid = useMemo(() => gridOf(picture, width, depth), [picture, width, depth]);
  // Up to 200,000 cells, which a rising load must not redraw.
  const timber = useMemo(() => <Timber picture={picture} grid={grid} />, [picture, grid]);
  const { x, y } = grid;
  const arrow = 8 + 16 * Math.min(1, load / failure.load);
  const arrows = LOAD_POINTS[loading].map(
    (share) => `M${x(share * cells)} ${MARGIN.top - 2 - arrow}v${arrow}m-4 -6l4 6l4 -6`,
  );
  const supports = [0, cells].map((cell) => `M${x(cell)} ${y(-1)}l-9 14h18z`);
  const size = `${formatQuantity(picture.span, 'span', units)} × ${formatQuantity(picture.depth, 'length', units)}`;
  return (
    <>
      {timber}
      <path d={boxPath(x(0), MARGIN.top, x(cells) - x(0), depth)} fill="none" stroke={WOOD_INK} />
      <path d={arrows.join('')} fill="none" stroke="var(--text)" strokeWidth={1.5} />
      <path d={supports.join('')} fill="var(--text-muted)" />
      <Cracks cracks={cracks} load={load} grid={grid} />
      <text x={width - 2} y={y(-1) + MARGIN.bottom - 2} textAnchor="end" fill="var(--text-muted)">
        {size}, depth not to scale
      </text>
    </>
  );
}
