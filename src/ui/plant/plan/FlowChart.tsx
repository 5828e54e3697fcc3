import { useState, type ReactNode } from 'react';
import { formatQuantity } from '../../../core/format';
import { sum, sumOf } from '../../../core/numbers';
import { productName, supplyName } from '../../../core/plant';
import type { Planned } from '../../../state/plant/plan';
import { useUnits } from '../../../state/settings';
import { Drawing } from '../../charts/Drawing';
import { Figure } from '../../charts/Figure';
import { shortened } from '../../charts/labels';
import { gradeColor } from '../../drawings/grade-color';
import { layOutFlow, type Span } from './flow-layout';

const MAX_PRODUCTS_DRAWN = 8;
const BAR = 12;
const EDGE = 'rgb(128 100 60 / 0.55)';

interface Target {
  readonly name: string;
  /** m³ from each supply row. */
  readonly boards: readonly number[];
  readonly leftOver?: boolean;
}

/** The products, with the smaller ones of a long list as one, and what is left over. */
function targetsOf({ plant, plan }: Planned): Target[] {
  const joined = (
    name: string,
    parts: readonly { readonly boards: readonly number[] }[],
  ): Target => ({
    name,
    boards: plant.supply.map((_, row) => sumOf(parts, ({ boards }) => boards[row] ?? 0)),
  });
  const all = plan.products
    .map(({ layups }, index) => joined(productName(plant, index), layups))
    .filter(({ boards }) => sum(boards) > 0);
  const others =
    all.length > MAX_PRODUCTS_DRAWN
      ? all.toSorted((a, b) => sum(b.boards) - sum(a.boards)).slice(MAX_PRODUCTS_DRAWN - 1)
      : [];
  const left = plan.supply.map((row) => row.left ?? 0);
  return [
    ...all.filter((target) => !others.includes(target)),
    ...(others.length > 0 ? [joined(`${others.length} others`, others)] : []),
    ...(sum(left) > 0 ? [{ name: 'Left over', boards: left, leftOver: true }] : []),
  ];
}

/** From the stock's rows to the products, each ribbon as thick as its volume. */
export function FlowChart({ plant, plan }: Planned): ReactNode {
  const units = useUnits();
  const [picked, pick] = useState<{ source?: number; target?: number }>({});
  const targets = targetsOf({ plant, plan });
  const sources = plant.supply
    .map(({ grade: id }, row) => {
      const grade = plant.grades.find((one) => one.id === id);
      const flows = targets.map(({ boards }) => boards[row] ?? 0);
      return { name: supplyName(plant, row), color: grade && gradeColor(grade), flows };
    })
    .filter(({ flows }) => sum(flows) > 0);
  const layout = layOutFlow(sources.map(({ flows }) => flows));
  const volume = (value: number): string => formatQuantity(value, 'volume', units);
  const told = ({ name, flows }: (typeof sources)[number]): string =>
    `${name}: ${flows.flatMap((flow, at) => (flow > 0 ? `${volume(flow)} to ${targets[at]?.name}` : [])).join(', ')}.`;

  const draw = (width: number): ReactNode => {
    const room = Math.min(130, Math.max(90, width * 0.18));
    const [start, end] = [room + BAR, width - room - BAR];
    const middle = (start + end) / 2;

    const bar = (
      { top, size }: Span,
      side: 'source' | 'target',
      index: number,
      name: string,
      total: number,
      fill?: string,
    ): ReactNode => {
      const x = side === 'source' ? room - 6 : end + BAR + 6;
      return (
        <g
          key={side + index}
          textAnchor={side === 'source' ? 'end' : 'start'}
          onPointerEnter={() => pick({ [side]: index })}
          onPointerLeave={() => pick({})}
        >
          <title>{`${name}: ${volume(total)}`}</title>
          <rect
            x={side === 'source' ? room : end}
            y={top}
            width={BAR}
            height={Math.max(1, size)}
            fill={fill}
            stroke={EDGE}
          />
          <text x={x} y={top + size / 2 - 3} fontWeight={600}>
            {shortened(name, room - 8)}
          </text>
          <text x={x} y={top + size / 2 + 12} fill="var(--text-muted)">
            {volume(total)}
          </text>
        </g>
      );
    };

    return (
      <g transform="translate(0 1)">
        {layout.ribbons.map(({ source, target, from, to, size }) => {
          const lit = (picked.source ?? source) === source && (picked.target ?? target) === target;
          return (
            <path
              key={`${source} ${target}`}
              d={`M${start} ${from}C${middle} ${from} ${middle} ${to} ${end} ${to}v${size}C${middle} ${to + size} ${middle} ${from + size} ${start} ${from + size}z`}
              fill={sources[source]?.color}
              stroke={EDGE}
              strokeWidth={0.5}
              opacity={lit ? (targets[target]?.leftOver ? 0.35 : 0.8) : 0.1}
              onPointerEnter={() => pick({ source, target })}
              onPointerLeave={() => pick({})}
            >
              <title>{`${sources[source]?.name} to ${targets[target]?.name}: ${volume(sources[source]?.flows[target] ?? 0)}`}</title>
            </path>
          );
        })}
        {sources.map(({ name, flows, color }, index) => {
          const span = layout.sources[index];
          return span && bar(span, 'source', index, name, sum(flows), color);
        })}
        {targets.map(({ name, boards, leftOver }, index) => {
          const span = layout.targets[index];
          const fill = leftOver ? 'var(--line-strong)' : 'var(--accent)';
          return span && bar(span, 'target', index, name, sum(boards), fill);
        })}
      </g>
    );
  };
  return (
    <Figure title="Where the boards go">
      <Drawing label={sources.map(told).join(' ')} height={layout.height + 2}>
        {draw}
      </Drawing>
    </Figure>
  );
}
