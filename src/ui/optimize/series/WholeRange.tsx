import type { ReactNode } from 'react';
import type { Governing, SeriesRow } from '../../../optimizer/series';
import { amount } from '../../../core/format';
import type { MadeSeries } from '../../../state/optimize/series';
import { Callout } from '../../controls/Callout';
import { Card } from '../../controls/Card';
import { RichText } from '../../controls/RichText';
import { Shown } from '../Shown';
import { countsText } from './labels';
import styles from './series.module.css';

const countsOf = (rows: readonly SeriesRow[]): string =>
  countsText(rows.map((row) => row.laminations));

/** The values that hold at every depth, and where each is lowest. */
export function WholeRange({ series }: { readonly series: MadeSeries }): ReactNode {
  const { rows, governing } = series;
  const built = rows.filter((row) => row.design);
  const unmet = rows.filter((row) => !row.design);
  const lapses = new Set(rows.flatMap((row) => row.lapses ?? []).map(({ text }) => text));
  const lapsed = (text: string): SeriesRow[] =>
    rows.filter((row) => row.lapses?.some((lapse) => lapse.text === text));
  const [first, last] = [rows[0], rows.at(-1)].map((row) => amount(row?.depth ?? 0, 'length'));
  const where = ({ at }: Governing): string =>
    at.length === built.length ? 'at every depth' : `set by ${countsText(at)} laminations`;
  const title =
    unmet.length > 0
      ? `Holds at the ${built.length} of ${rows.length} depths that have a layup`
      : `Holds for ${countsOf(rows)} laminations, ${first} to ${last} deep`;
  return (
    <Card title={title} aria-label="Whole range">
      {governing.length > 0 && (
        <dl className={styles.values}>
          {governing.map((value) => (
            <div key={value.key}>
              <RichText
                as="dt"
                className="muted small"
                text={
                  value.kind === 'class'
                    ? `${value.standard} ${value.label.toLowerCase()}`
                    : value.label
                }
              />
              <dd>
                <strong>
                  <Shown
                    value={value.kind === 'class' ? value.value : (value.value ?? undefined)}
                    quantity={value.quantity}
                    estimated={value.estimated}
                  />
                </strong>
                {value.at.length > 0 && <span className="muted small">{where(value)}</span>}
              </dd>
            </div>
          ))}
        </dl>
      )}
      {governing.some(({ kind, value }) => kind === 'class' && value !== null) && (
        <p className="muted small">A value just below the class’s figure can round up to it.</p>
      )}
      {governing.length === 0 && built.length > 0 && (
        <Callout>No standard applies to this layup. The Design view names what is missing.</Callout>
      )}
      {unmet.length > 0 && (
        <Callout tone="warning">{`Nothing meets the target at ${countsOf(unmet)} laminations.`}</Callout>
      )}
      {[...lapses].map((text) => (
        <Callout
          key={text}
          tone="warning"
        >{`At ${countsOf(lapsed(text))} laminations, ${text}`}</Callout>
      ))}
    </Card>
  );
}
