import { useState, type ReactNode } from 'react';
import { productName, type Plant } from '../../../core/plant';
import { usePlan, whyUnfilled } from '../../../state/plant/plan';
import { usePlant } from '../../../state/plant/store';
import { hrefOf } from '../../../state/route';
import { useUnits } from '../../../state/settings';
import { Button } from '../../controls/Button';
import { Callout } from '../../controls/Callout';
import { Card } from '../../controls/Card';
import { useJointHeading } from '../../controls/JointInput';
import { Select } from '../../controls/Select';
import { SlotStatus } from '../../controls/SlotStatus';
import { TableMenu } from '../../export/TableMenu';
import styles from './make.module.css';
import { ProductionSheet } from './ProductionSheet';
import { sheetRows } from './sheet-rows';

const ALL = 'all';

/** Sheets are in the page only while the plan is current, so an outdated one cannot be printed. */
function Sheets({ plant }: { readonly plant: Plant }): ReactNode {
  const units = useUnits();
  const joints = useJointHeading();
  const slot = usePlan(plant);
  const [choice, choose] = useState(ALL);
  const plan = slot.state === 'done' ? slot.value?.plan : undefined;
  const made =
    plan?.products.flatMap(({ layups }, index) => (layups.length > 0 ? index : [])) ?? [];
  const shown = made.includes(Number(choice)) ? [Number(choice)] : made;
  const options = made.map((index) => ({ value: String(index), label: productName(plant, index) }));
  return (
    <div className={styles.sheets} data-testid="result-sheets" data-state={slot.state}>
      <SlotStatus label="Planning" slot={slot} />
      {plan && (
        <div className="stack screen-only">
          <div className="row">
            <Select
              label="Sheets for"
              labelAt="hidden"
              options={[{ value: ALL, label: 'All products' }, ...options]}
              value={shown === made ? ALL : choice}
              onChange={choose}
            />
            <TableMenu
              label="Save the sheets"
              name={`${plant.name || 'Plant'} - production`}
              rows={() => sheetRows({ plant, plan }, shown, units, joints)}
              disabled={made.length === 0}
            />
            <Button variant="primary" disabled={made.length === 0} onClick={() => print()}>
              Print
            </Button>
            <span className="muted small">The sheets hold no prices.</span>
          </div>
          {!plan.filled && <Callout tone="warning">{whyUnfilled(plant, plan, units)[0]}</Callout>}
        </div>
      )}
      {plan &&
        shown.map((index) => (
          <ProductionSheet key={index} plant={plant} plan={plan} index={index} />
        ))}
    </div>
  );
}

export function MakeStep(): ReactNode {
  const plant = usePlant();
  if (plant.supply.length > 0 && plant.products.length > 0) return <Sheets plant={plant} />;
  return (
    <Card title="No sheets yet">
      <p>
        Enter your boards and orders under <a href={hrefOf('plant', 'plan')}>Plan</a>.
      </p>
    </Card>
  );
}
