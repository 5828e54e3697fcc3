import { useState, type ReactNode } from 'react';
import type { SeriesRow } from '../../../optimizer/series';
import type { MadeSeries } from '../../../state/optimize/series';
import { Figure } from '../../charts/Figure';
import { Curve, Ring } from '../../charts/marks';
import { Plot } from '../../charts/Plot';
import { plainText } from '../../controls/RichText';
import { Segmented } from '../../controls/Segmented';
import { paddedExtent } from '../extent';

const LINE = 'var(--series-1)';
const LOWEST = 'var(--series-2)';
const COST = 'cost';

export function SeriesChart({ series }: { readonly series: MadeSeries }): ReactNode {
  const { rows, governing } = series;
  const figures = governing.filter((value) => value.kind !== 'class');
  const options = [
    ...figures.map(({ key, label }) => ({ value: key, label })),
    ...(rows.some((row) => row.cost !== null) ? [{ value: COST, label: 'Cost' }] : []),
  ];
  const [wanted, setWanted] = useState<string>();
  const shown = (options.find(({ value }) => value === wanted) ?? options[0])?.value;
  const figure = figures.find(({ key }) => key === shown);
  const valueOf = (row: SeriesRow): number => {
    const value = figure ? row.values.find(({ key }) => key === shown)?.value : row.cost;
    return typeof value === 'number' ? value : NaN;
  };
  const points = rows.filter((row) => !Number.isNaN(valueOf(row)));
  const label = figure?.label ?? (rows.some((row) => row.example) ? 'Example cost' : 'Cost');
  const lowest = typeof figure?.value === 'number' ? figure.value : undefined;
  const legend = [
    { label: 'One depth', color: LINE, mark: 'dot' },
    { label: 'Governs', color: LOWEST, mark: 'ring' },
    { label: 'Holds for the range', color: LOWEST, mark: 'line', dash: '4 3' },
  ] as const;
  return (
    <Figure
      title="By depth"
      actions={<Segmented label="Value" options={options} value={shown} onChange={setWanted} />}
      legend={lowest === undefined ? undefined : legend}
      caption={
        series.kind === 'rule'
          ? 'A value jumps where a zone gains a lamination.'
          : 'Each depth has a layup of its own.'
      }
    >
      <Plot
        label={`${plainText(label)} against the number of laminations`}
        height={240}
        x={{
          domain: [(rows[0]?.laminations ?? 0) - 1, (rows.at(-1)?.laminations ?? 0) + 1],
          label: 'Laminations',
          integer: true,
        }}
        y={{
          domain: paddedExtent(points.map(valueOf)),
          label,
          quantity: figure?.quantity ?? 'volumePrice',
        }}
      >
        {({ x, y, left, right }) => (
          <>
            {lowest !== undefined && (
              <path d={`M${left} ${y(lowest)}H${right}`} stroke={LOWEST} strokeDasharray="4 3" />
            )}
            <Curve
              points={rows.map((row) => [x(row.laminations), y(valueOf(row))])}
              color={LINE}
              width={1}
            />
            {points.map((row) => (
              <g
                key={row.laminations}
                transform={`translate(${x(row.laminations)} ${y(valueOf(row))})`}
              >
                <circle r={(right - left) / rows.length > 6 ? 2.5 : 1.25} fill={LINE} />
                {lowest !== undefined &&
                  figure?.at.includes(row.laminations) &&
                  figure.at.length < points.length && <Ring x={0} y={0} color={LOWEST} />}
              </g>
            ))}
          </>
        )}
      </Plot>
    </Figure>
  );
}
