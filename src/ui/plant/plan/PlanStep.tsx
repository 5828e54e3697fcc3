import type { ReactNode } from 'react';
import type { Plant } from '../../../core/plant';
import { usePlan } from '../../../state/plant/plan';
import { editPlant, usePlant } from '../../../state/plant/store';
import { Card } from '../../controls/Card';
import { DraftInput } from '../../controls/DraftInput';
import { JobResults } from '../../optimize/JobResults';
import { PlantFileMenu } from '../PlantFileMenu';
import { GradeUse } from './GradeUse';
import { Layups } from './Layups';
import styles from './plan.module.css';
import { ProductsCard } from './ProductsCard';
import { Summary } from './Summary';
import { SupplyCard } from './SupplyCard';

function Results({ plant }: { readonly plant: Plant }): ReactNode {
  return (
    <JobResults label="Planning" testId="result-plan" slot={usePlan(plant)}>
      {(planned) => (
        <>
          <Summary {...planned} />
          <GradeUse {...planned} />
          <Layups {...planned} />
        </>
      )}
    </JobResults>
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
