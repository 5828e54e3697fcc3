import type { ReactNode } from 'react';
import { DESIGN_FIELDS } from '../../core/design';
import {
  formatNumber,
  formatSize,
  formatSizeWithUnit,
  listOf,
  localizeProse,
} from '../../core/format';
import { resolveLayup } from '../../core/layup';
import { CHECK_NAMES, PRELIMINARY, type CheckKey } from '../../core/member/fields';
import { unitOf, type UnitSystem } from '../../core/units';
import type { TableRows } from '../../files/table-writer';
import { LAMINATIONS } from '../../state/ranges';
import { titleOf } from '../../state/title';
import { memberProblem } from '../../registry/member-settings';
import { useUnits } from '../../state/settings';
import type { Loading } from '../../state/span/loads';
import { useCheck, useProduct, useSpanTable, type SpanRow } from '../../state/span/sizing';
import { tableSettings, useTableRange, WIDTH_COLUMNS } from '../../state/span/table-settings';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Card } from '../controls/Card';
import { classes } from '../controls/classes';
import { NumberInput } from '../controls/NumberInput';
import { plainText, RichText } from '../controls/RichText';
import { ScrollFrame } from '../controls/ScrollFrame';
import { SlotStatus } from '../controls/SlotStatus';
import { TableMenu } from '../export/TableMenu';
import { Paper, ParticularsForm } from '../report/Paper';
import tables from '../working/values.module.css';
import { LoadsCard } from './LoadsCard';
import styles from './span.module.css';
import { conditionsText, ESTIMATED, isEstimated } from './wording';

const LETTERS: Readonly<Record<CheckKey, string>> = {
  bending: 'M',
  shear: 'V',
  bearing: 'R',
  deflection: 'D',
  fire: 'F',
};

function Sizes({ widths }: { readonly widths: readonly number[] }): ReactNode {
  const settings = tableSettings.use();
  const setWidth = (index: number, ...width: number[]): void => {
    const changed = [...new Set(widths.toSpliced(index, 1, ...width))].sort((a, b) => a - b);
    tableSettings.set({ ...settings, widths: changed });
  };
  return (
    <Card title="Sizes" className="screen-only">
      <div className={styles.three}>
        {[...widths, undefined].slice(0, WIDTH_COLUMNS).map((width, index) => (
          <NumberInput
            key={index}
            label={`Width ${index + 1}`}
            range={DESIGN_FIELDS.width}
            value={width}
            onChange={(value) => setWidth(index, value)}
            onClear={() => setWidth(index)}
          />
        ))}
      </div>
      <div className={styles.two}>
        {(['from', 'to'] as const).map((end) => (
          <NumberInput
            key={end}
            label={`Laminations ${end}`}
            range={LAMINATIONS}
            value={settings[end]}
            onChange={(count) => tableSettings.set({ ...settings, [end]: count })}
          />
        ))}
      </div>
    </Card>
  );
}

/** The finished width, where resawing makes it less than the glued one. */
function widthText(
  rows: readonly SpanRow[],
  glued: number,
  column: number,
  units: UnitSystem,
): string {
  const finished = rows.find(({ cells }) => cells[column])?.cells[column]?.width ?? glued;
  const from = finished < glued ? `, sawn from ${formatSize(glued, units)}` : '';
  return formatSizeWithUnit(finished, units) + from;
}

function sheetRows(
  rows: readonly SpanRow[],
  widths: readonly string[],
  notes: readonly string[],
  units: UnitSystem,
): TableRows {
  const [length, span] = [unitOf('length', units), unitOf('span', units)];
  const shown = (value: number, size: number): number => Number((value / size).toPrecision(10));
  return [
    [
      `Depth (${length.label})`,
      'Laminations',
      'Class',
      ...widths.map((width) => `Span (${span.label}), ${width} wide`),
      ...widths.map((width) => `Limited by, ${width} wide`),
    ],
    ...rows.map(({ depth, laminations, className, cells }) => [
      shown(depth, length.size),
      laminations,
      className,
      ...cells.map((cell) => cell && shown(cell.span, span.size)),
      ...cells.map((cell) => (cell?.limitedBy ? CHECK_NAMES[cell.limitedBy] : null)),
    ]),
    [],
    ...notes.map((note) => [plainText(localizeProse(note, units))]),
  ];
}

export function TablePage({ loading }: { readonly loading: Loading }): ReactNode {
  const units = useUnits();
  const range = useTableRange();
  const slot = useSpanTable(loading, range);
  const check = useCheck(loading).value;
  const product = useProduct(loading);
  // An outdated table is never in the page, so it cannot be printed under new conditions.
  const rows = slot.state === 'done' && !memberProblem(loading.design) ? slot.value : undefined;
  const filled = rows?.some(({ cells }) => cells.some(Boolean)) ? rows : undefined;
  const title = product ?? titleOf(loading.design);
  const widths = range.widths.map((width, column) => widthText(rows ?? [], width, column, units));
  const limits = new Set(
    rows?.flatMap(({ cells }) => cells.flatMap((cell) => cell?.limitedBy ?? [])),
  );
  const key = [...limits].map((limit) => `${LETTERS[limit]} ${CHECK_NAMES[limit].toLowerCase()}`);
  const named = rows?.some(({ className }) => className) && !product;
  const notes = [
    conditionsText(loading, units),
    product
      ? 'From published values.'
      : 'At each depth the zones keep their shares of it, and the layup is rated anew.',
    ...(check?.status === 'ok'
      ? check.detail.notes
          .filter((note) => note.level === 'warning')
          .map(({ text }) => `For the open design: ${text}`)
      : []),
    check?.status === 'ok' && isEstimated(check) ? `${PRELIMINARY} ${ESTIMATED}` : PRELIMINARY,
  ];
  return (
    <div className={classes(styles.columns, styles.document)}>
      <div className={classes(styles.inputs, 'stack screen-only')}>
        <LoadsCard loading={loading} loadsOnly />
        <Sizes widths={range.widths} />
      </div>
      <div className={classes(styles.answer, styles.paper)}>
        <div className={classes('row screen-only', styles.actions)}>
          <TableMenu
            label="Save table"
            name={`${title} - span table`}
            disabled={!filled}
            rows={() =>
              sheetRows(
                filled ?? [],
                widths,
                [`${title}, by ${loading.code.title}.`, ...notes],
                units,
              )
            }
          />
          <Button variant="primary" disabled={!filled} onClick={() => print()}>
            Print
          </Button>
        </div>
        <ParticularsForm />
        <SlotStatus label="The span table" slot={slot} />
        {slot.state === 'done' && !filled && (
          <Callout>
            {check?.status === 'not-applicable'
              ? check.reason
              : resolveLayup(loading.design).reinforced
                ? 'A reinforced layup has no span table.'
                : 'None of these sizes carries the loads.'}
          </Callout>
        )}
        {filled && (
          <Paper
            kind="Span table"
            title={title}
            subtitle={`Longest span in ${unitOf('span', units).label} at each size, by ${loading.code.title}`}
            testId="span-table"
          >
            <ScrollFrame aria-label="Longest spans">
              <table className={classes(tables.table, styles.spans)}>
                <thead>
                  <tr>
                    <th scope="col">Depth</th>
                    {named && <th scope="col">Class</th>}
                    {widths.map((width, column) => (
                      <th key={column} scope="col" className={tables.numeric}>
                        {width} wide
                      </th>
                    ))}
                  </tr>
                </thead>
                <tbody>
                  {filled.map(({ depth, className, cells }) => (
                    <tr key={depth}>
                      <th scope="row">{formatSizeWithUnit(depth, units)}</th>
                      {named && <td>{className ?? '–'}</td>}
                      {cells.map((cell, column) => (
                        <td key={column} className={tables.numeric}>
                          {cell ? formatNumber(cell.span / unitOf('span', units).size, 1) : '–'}
                          <span className={styles.letter}>
                            {cell?.limitedBy && LETTERS[cell.limitedBy]}
                          </span>
                        </td>
                      ))}
                    </tr>
                  ))}
                </tbody>
              </table>
            </ScrollFrame>
            <div className={styles.smallPrint}>
              {key.length > 0 && <p>The letter is what limits the span: {listOf(key)}.</p>}
              {notes.map((note) => (
                <RichText key={note} as="p" text={note} />
              ))}
            </div>
          </Paper>
        )}
      </div>
    </div>
  );
}
