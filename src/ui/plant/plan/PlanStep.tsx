import type { ReactNode } from 'react';
import type { Plant } from '../../../core/plant';
import { usePlan } from '../../../state/plant/plan';
import { editPlant, usePlant } from '../../../state/plant/store';
import { Card } from '../../controls/Card';
import { classes } from '../../controls/classes';
import { DraftInput } from '../../controls/DraftInput';
import { SlotStatus } from '../../controls/SlotStatus';
import { PlantFileMenu } from '../PlantFileMenu';
import { GradeUse } from './GradeUse';
import { Layups } from './Layups';
import styles from './plan.module.css';
import { ProductsCard } from './ProductsCard';
import { Summary } from './Summary';
import { SupplyCard } from './SupplyCard';

function Results({ plant }: { readonly plant: Plant }): ReactNode {
  const slot = usePlan(plant);
  const planned = slot.state === 'error' && !slot.cancelled ? undefined : slot.value;
  return (
    <div className={styles.results} data-testid="result-plan" data-state={slot.state}>
      <div className={classes(slot.state === 'running' && planned && styles.floating)}>
        <SlotStatus label="Planning" slot={slot} />
      </div>
      {planned && (
        <div className={classes('stack', slot.stale && 'stale')} inert={slot.stale}>
          <Summary {...planned} />
          <GradeUse {...planned} />
          <Layups {...planned} />
        </div>
      )}
    </div>
  );
}

export function PlanStep(): ReactNode {
  const plant = usePlant();
  const ready = plant.supply.length > 0 && plant.products.length > 0;
  return (
    <div className={styles.columns}>
      {ready ? (
        <Results plant={plant} />
      ) : (
        <Card title="No plan yet">
          <p>
            Enter the boards that you have and the beams that are ordered. The plan then fills every
            order at least cost.
          </p>
        </Card>
      )}
      <div className="stack">
        <div className={styles.bar}>
          <DraftInput
            label="Plant name"
            labelAt="hidden"
            placeholder="Name of this plant"
            value={plant.name}
            onChange={(name) => editPlant((now) => ({ ...now, name }))}
          />
          <PlantFileMenu plant={plant} />
        </div>
        <SupplyCard plant={plant} />
        <ProductsCard plant={plant} />
      </div>
    </div>
  );
}
