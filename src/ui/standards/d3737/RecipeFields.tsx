import type { ReactNode } from 'react';
import { valueAt, withValueAt, type Field } from '../../../core/field';
import type { Recipe, RecipeSection } from '../../../standards/d3737/builder/recipe';
import { editRecipe } from '../../../state/standards/d3737/grade-builder';
import { findGrade, useGradeOptions } from '../../../state/library';
import { FieldInput } from '../../controls/FieldInput';
import { Select } from '../../controls/Select';
import styles from '../../grades/grades.module.css';

function CopyRule({ fields }: { readonly fields: readonly Field[] }): ReactNode {
  const options = useGradeOptions((grade) => grade.d3737?.slopeOfGrain !== undefined);
  const copy = (id: string): void => {
    const grade = findGrade(id) ?? {};
    editRecipe((recipe) =>
      fields.reduce((sofar, { path }) => withValueAt(sofar, path, valueAt(grade, path)), recipe),
    );
  };
  return (
    <Select label="Fill in from a grade" options={options} value={undefined} onChange={copy} />
  );
}

interface Props {
  readonly recipe: Recipe;
  readonly section: RecipeSection;
}

export function RecipeFields({ recipe, section }: Props): ReactNode {
  const { title, help, needed, optional } = section;
  const fields = [...needed, ...optional];
  return (
    <fieldset className={styles.recipe}>
      <legend>{title}</legend>
      {help && <p className="muted small">{help}</p>}
      <div className={styles.recipeFields}>
        {section.copyable && <CopyRule fields={needed} />}
        {fields.map((field) => (
          <FieldInput
            key={field.path}
            field={field}
            value={valueAt(recipe, field.path)}
            placeholder={optional.includes(field) ? 'optional' : undefined}
            onChange={(value) => editRecipe((old) => withValueAt(old, field.path, value))}
          />
        ))}
      </div>
    </fieldset>
  );
}
