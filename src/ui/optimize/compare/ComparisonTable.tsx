import type { ReactNode } from 'react';
import type { ComparisonRow } from '../../../optimizer/comparison-row';
import { resolveLayup } from '../../../core/layup';
import { pickCompared, type Choice } from '../../../state/optimize/compare';
import { Button } from '../../controls/Button';
import { RichText } from '../../controls/RichText';
import { ScrollFrame } from '../../controls/ScrollFrame';
import { Select } from '../../controls/Select';
import { LayupThumbnail } from '../../drawings/LayupThumbnail';
import { Shown } from '../Shown';
import { formatChange } from '../text';
import styles from './compare.module.css';
import { markOf } from './marks';

const DEEPEST_PIXELS = 170;

function Row({ label, quantity, cells }: ComparisonRow): ReactNode {
  const base = cells[0]?.value;
  const changeOf = ({ value, change }: (typeof cells)[number]): string | undefined => {
    if (quantity !== 'count') return change === undefined ? undefined : formatChange(change);
    if (typeof value !== 'number' || typeof base !== 'number' || value === base) return undefined;
    return `${value > base ? '+' : '−'}${Math.abs(value - base)}`;
  };
  return (
    <tr>
      <th scope="row">
        <RichText text={label} />
      </th>
      {cells.map((cell, column) => (
        <td key={column} data-differs={(cell.differs && cell.value !== undefined) || undefined}>
          <Shown value={cell.value} quantity={quantity} estimated={cell.estimated} />{' '}
          <span className={styles.change}>{changeOf(cell)}</span>
        </td>
      ))}
    </tr>
  );
}

interface Props {
  readonly all: readonly Choice[];
  readonly picked: readonly Choice[];
  readonly rows: readonly ComparisonRow[];
}

export function ComparisonTable({ all, picked, rows }: Props): ReactNode {
  const ids = picked.map(({ id }) => id);
  const options = all.map(({ id, label, group }) => ({ value: id, label, group }));
  const depths = picked.map(({ design }) => resolveLayup(design).depth);
  const scale = DEEPEST_PIXELS / Math.max(...depths);
  return (
    <ScrollFrame aria-label="Comparison">
      <table
        className={styles.table}
        style={{ minWidth: `calc(var(--labels) + ${picked.length} * var(--column))` }}
      >
        <thead>
          <tr>
            <th scope="col">
              <span className="visually-hidden">Value</span>
            </th>
            {picked.map(({ id }, column) => {
              const { letter, color } = markOf(column);
              return (
                <th key={column} scope="col">
                  <span className={styles.head}>
                    <strong style={{ color }}>{letter}</strong>
                    <Select
                      label={`Design ${letter}`}
                      labelAt="hidden"
                      options={options}
                      value={id}
                      onChange={(other) => pickCompared(ids.with(column, other))}
                    />
                    {picked.length > 1 && (
                      <Button
                        variant="quiet"
                        icon="close"
                        aria-label={`Remove design ${letter}`}
                        onClick={() => pickCompared(ids.toSpliced(column, 1))}
                      />
                    )}
                  </span>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          <tr className={styles.sections}>
            <th scope="row">To scale</th>
            {picked.map(({ design }, column) => (
              <td key={column}>
                <LayupThumbnail
                  design={design}
                  height={Math.max(8, (depths[column] ?? 0) * scale)}
                  width={Math.max(6, Math.min(52, design.width * scale))}
                  labeled
                />
              </td>
            ))}
          </tr>
        </tbody>
        {[...new Set(rows.map((row) => row.group))].map((group) => (
          <tbody key={group}>
            <tr className={styles.group}>
              <th scope="rowgroup" colSpan={picked.length + 1}>
                {group}
              </th>
            </tr>
            {rows
              .filter((row) => row.group === group)
              .map((row) => (
                <Row key={row.label} {...row} />
              ))}
          </tbody>
        ))}
      </table>
    </ScrollFrame>
  );
}
