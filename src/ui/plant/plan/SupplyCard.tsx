import type { ReactNode } from 'react';
import { listOf } from '../../../core/format';
import {
  PLANT_FIELDS,
  SUPPLY_FIELDS,
  supplyName,
  type Plant,
  type SupplyRow,
} from '../../../core/plant';
import { unitOf } from '../../../core/units';
import { editPlant, setInPlant, withSupply } from '../../../state/plant/store';
import { addSupplyRow, setInSupply, useChangedGrades } from '../../../state/plant/supply';
import { useUnits } from '../../../state/settings';
import { Callout } from '../../controls/Callout';
import { Card } from '../../controls/Card';
import { FieldInput } from '../../controls/FieldInput';
import { JointInput, useJointHeading } from '../../controls/JointInput';
import { NumberInput } from '../../controls/NumberInput';
import { Term } from '../../controls/Term';
import { GradeSwatch } from '../../drawings/GradeSwatch';
import { AddGrade } from '../../optimize/AddGrade';
import inputs from '../../optimize/optimize.module.css';
import { StockMenu } from '../../optimize/StockMenu';
import styles from './plan.module.css';

function Row({ plant, row, index }: { plant: Plant; row: SupplyRow; index: number }): ReactNode {
  const grade = plant.grades.find(({ id }) => id === row.grade);
  const name = supplyName(plant, index);
  const set = (key: keyof SupplyRow) => (value?: number | null) => setInSupply(index, key, value);
  const remove = (): boolean =>
    editPlant((now) => ({ ...now, supply: now.supply.toSpliced(index, 1) }), `Removed ${name}.`);
  const cell = { labelAt: 'hidden', unit: '', digits: 6 } as const;
  return (
    <tr>
      <th scope="row">
        {grade && <GradeSwatch grade={grade} />} {name}
      </th>
      <td>
        <NumberInput
          {...cell}
          label={`Volume of ${name}`}
          range={SUPPLY_FIELDS.volume}
          value={row.volume}
          placeholder="no limit"
          onChange={set('volume')}
          onClear={set('volume')}
        />
      </td>
      <td className={row.examplePrice ? styles.example : undefined}>
        <NumberInput
          {...cell}
          label={`Price of ${name}`}
          range={SUPPLY_FIELDS.price}
          value={row.price}
          onChange={set('price')}
        />
      </td>
      <td>
        {grade && (
          <JointInput
            label={`Joint strength of ${name}`}
            unit=""
            grade={grade}
            jointless={row.fingerJointStrength === null}
            value={row.fingerJointStrength}
            onChange={set('fingerJointStrength')}
          />
        )}
      </td>
      <td>
        <StockMenu item={row} name={name} set={set} remove={remove} />
      </td>
    </tr>
  );
}

export function SupplyCard({ plant }: { readonly plant: Plant }): ReactNode {
  const units = useUnits();
  const joints = useJointHeading();
  const changed = useChangedGrades(plant);
  const update = (): boolean =>
    editPlant((now) => withSupply(now, [], changed), 'The plant now uses your grades’ values.');
  const volume = unitOf('volume', units).label;
  return (
    <Card title="Boards in stock">
      {changed.length > 0 && (
        <Callout tone="warning" link={{ label: 'Use them here', run: update }}>
          <span>My grades has other values for {listOf(changed.map(({ id }) => id))}.</span>
        </Callout>
      )}
      {plant.supply.length > 0 && (
        <div className={inputs.scroller}>
          <table className={inputs.inputs} aria-label="Boards in stock">
            <thead>
              <tr>
                <th scope="col">Grade</th>
                <th scope="col">
                  Volume,{' '}
                  {units === 'US' ? (
                    <Term means="1000 board feet, or 83⅓ ft³.">{volume}</Term>
                  ) : (
                    volume
                  )}
                </th>
                <th scope="col">Price per {volume}</th>
                <th scope="col">
                  <Term means={joints.means}>{joints.title}</Term>, {unitOf('stress', units).label}
                </th>
                <th scope="col">
                  <span className="visually-hidden">More</span>
                </th>
              </tr>
            </thead>
            <tbody>
              {plant.supply.map((row, index) => (
                <Row key={`${index} ${row.grade}`} plant={plant} row={row} index={index} />
              ))}
            </tbody>
          </table>
        </div>
      )}
      <AddGrade onAdd={addSupplyRow} />
      <div className={inputs.fields}>
        <FieldInput
          field={PLANT_FIELDS.laminationThickness}
          label="Lamination thickness"
          required
          value={plant.laminationThickness}
          onChange={(value) => setInPlant('laminationThickness', value)}
        />
        <FieldInput
          field={PLANT_FIELDS.loss}
          label="Lost in planing and cutting"
          value={plant.loss}
          placeholder="0"
          onChange={(value) => setInPlant('loss', value)}
        />
      </div>
      <p className="muted small">
        {plant.supply.some((row) => row.examplePrice) &&
          'Prices in italics are made up: type your own, in any one currency. '}
        Boards count as usable at any width.
      </p>
    </Card>
  );
}
