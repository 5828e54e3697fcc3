import { type ReactNode } from 'react';
import { gradeOf } from '../../core/design';
import { STOCK_FIELDS, type StockItem } from '../../core/optimize-settings';
import { unitOf } from '../../core/units';
import { useDesign } from '../../state/design';
import {
  addToStock,
  editSettings,
  resetSettings,
  type StockedDesign,
} from '../../state/optimize/stock';
import { withStockValue } from '../../state/plant/supply';
import { useUnits } from '../../state/settings';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Card } from '../controls/Card';
import { JointInput, useJointHeading } from '../controls/JointInput';
import { NumberInput } from '../controls/NumberInput';
import { Term } from '../controls/Term';
import { GradeSwatch } from '../drawings/GradeSwatch';
import { AddGrade } from './AddGrade';
import styles from './optimize.module.css';
import { StockMenu } from './StockMenu';
import { StockSource } from './StockSource';

function StockRow({ design, item }: { design: StockedDesign; item: StockItem }): ReactNode {
  const { stock } = design.optimize;
  const grade = gradeOf(design, item.grade);
  const twice = stock.filter((other) => other.grade === grade.id).length > 1;
  const name = twice ? `${grade.id} in row ${stock.indexOf(item) + 1}` : grade.id;
  const replace = (...next: StockItem[]): void =>
    editSettings(design, { stock: stock.flatMap((old) => (old === item ? next : old)) });
  const set = (key: keyof StockItem) => (value?: number | null) =>
    replace(withStockValue(item, key, value));
  return (
    <tr>
      <th scope="row">
        <GradeSwatch grade={grade} /> {grade.id}
      </th>
      <td>
        <NumberInput
          labelAt="hidden"
          label={`Price of ${name}`}
          unit={item.examplePrice ? 'example' : ''}
          range={STOCK_FIELDS.price}
          digits={5}
          value={item.price}
          onChange={set('price')}
        />
      </td>
      <td>
        <JointInput
          label={`Joint strength of ${name}`}
          unit=""
          grade={grade}
          jointless={item.fingerJointStrength === null}
          value={item.fingerJointStrength}
          onChange={set('fingerJointStrength')}
        />
      </td>
      <td>
        <NumberInput
          labelAt="hidden"
          unit=""
          label={`Largest share of ${name}`}
          range={STOCK_FIELDS.maxShare}
          value={item.maxShare}
          placeholder="100"
          digits={3}
          onChange={set('maxShare')}
          onClear={set('maxShare')}
        />
      </td>
      <td>
        <StockMenu item={item} name={name} set={set} remove={() => replace()} />
      </td>
    </tr>
  );
}

export function StockCard({ design }: { readonly design: StockedDesign }): ReactNode {
  const { stock } = design.optimize;
  const stored = useDesign().optimize !== undefined;
  const units = useUnits();
  const joints = useJointHeading();
  const reset = stored && (
    <Button variant="link" onClick={resetSettings}>
      Reset stock and target
    </Button>
  );
  const priced = stock.filter((item) => !item.examplePrice);
  return (
    <Card title="Stock" actions={reset}>
      {priced.length < stock.length && (
        <Callout tone="warning">
          Prices marked “example” are made up. Type your own, in any one currency.{' '}
          {priced.length > 0 && (
            <Button variant="link" onClick={() => editSettings(design, { stock: priced })}>
              Remove the example rows
            </Button>
          )}
        </Callout>
      )}
      <StockSource design={design} />
      <div className={styles.scroller}>
        <table className={styles.inputs} aria-label="Stock">
          <thead>
            <tr>
              <th scope="col">Grade</th>
              <th scope="col">Price {unitOf('volumePrice', units).label}</th>
              <th scope="col">
                <Term means={joints.means}>{joints.title}</Term> {unitOf('stress', units).label}
              </th>
              <th scope="col">Largest share %</th>
              <th scope="col">
                <span className="visually-hidden">More</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {stock.map((item, row) => (
              <StockRow key={`${row} ${item.grade}`} design={design} item={item} />
            ))}
          </tbody>
        </table>
      </div>
      <AddGrade onAdd={(grade) => addToStock(design, [grade])} />
      <p className="muted small">
        An empty joint field takes the grade’s own strength; ≈ marks an estimate. The largest share
        is the most of one beam that a row may fill.
      </p>
    </Card>
  );
}
