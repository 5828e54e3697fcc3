import type { ReactNode } from 'react';
import { withValueAt } from '../../../core/field';
import {
  recipeSections,
  unfilledFields,
  type Basis,
  type Recipe,
} from '../../../standards/d3737/builder/recipe';
import { messageOf } from '../../../core/input-error';
import { notify } from '../../../state/notices';
import {
  buildNamedGrade,
  editRecipe,
  useBuiltGrade,
  useRecipe,
} from '../../../state/standards/d3737/grade-builder';
import { freeGradeName } from '../../../state/grade-editing';
import { Card } from '../../controls/Card';
import { Bullets } from '../../controls/lists';
import { Segmented } from '../../controls/Segmented';
import { SlotStatus } from '../../controls/SlotStatus';
import { Working } from '../../working/Working';
import { GradeNameField } from '../../grades/GradeNameField';
import styles from '../../grades/grades.module.css';
import { addAndOpen } from '../../grades/open-grade';
import { RecipeFields } from './RecipeFields';

const BASES = { 'table-2': 'Table 2', 'clear-wood': 'Clear wood', 'e-rated': 'E-rated' };

const ABOUT: Record<Basis, string> = {
  'table-2':
    'Visually graded Douglas Fir-Larch, Southern Pine or Hem-Fir, with the stress index and modulus that tests of large beams gave (6.1.1.1).',
  'clear-wood': 'Visually graded lumber of any species, from the strength of its clear wood (6.1).',
  'e-rated': 'Lumber sorted by its measured modulus and by the size of its edge knots (6.2).',
};

function add(id: string): void {
  buildNamedGrade(id).then(addAndOpen, (error) =>
    notify({ tone: 'error', text: messageOf(error) }),
  );
}

function Outcome({ recipe }: { readonly recipe: Recipe }): ReactNode {
  const slot = useBuiltGrade(recipe);
  const built = slot.state === 'error' ? undefined : slot.value;
  return (
    <div className="stack" data-state={slot.state}>
      {!built && <SlotStatus label="Building the grade" slot={slot} />}
      {built && (
        <>
          <div className={slot.stale ? 'stale' : undefined}>
            <Working groups={built.groups} stale={slot.stale} />
          </div>
          <GradeNameField
            suggestion={freeGradeName('My grade')}
            action="Add to my grades"
            onSubmit={add}
          />
          <p className="muted small">
            The grade has no knot data yet, so its minimum strength ratio holds in bending. Add knot
            data in the editor, or from a survey.
          </p>
        </>
      )}
    </div>
  );
}

export default function GradeBuilder(): ReactNode {
  const recipe = useRecipe();
  const unfilled = unfilledFields(recipe);
  return (
    <div className={styles.builder}>
      <Card title="Start from">
        <Segmented
          label="Start from"
          options={BASES}
          value={recipe.basis}
          onChange={(basis) => editRecipe((old) => withValueAt(old, 'basis', basis))}
        />
        <p className="muted">{ABOUT[recipe.basis]}</p>
        {recipeSections(recipe).map((section) => (
          <RecipeFields key={section.title} recipe={recipe} section={section} />
        ))}
      </Card>
      <Card title="The new grade" aria-label="The new grade" className={styles.outcome}>
        {unfilled.length === 0 ? (
          <Outcome recipe={recipe} />
        ) : (
          <>
            <p className="muted">Its values and their working appear here once you have entered:</p>
            <Bullets className={styles.unfilled} texts={unfilled.map(({ label }) => label)} />
          </>
        )}
      </Card>
    </div>
  );
}
