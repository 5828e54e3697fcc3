import type { ComponentProps, ReactNode } from 'react';
import type { Grade } from '../../core/grade';
import { JOINT_FIELD } from '../../core/grade-fields';
import { useMarket, useUnits } from '../../state/settings';
import { jointPlaceholder } from './joint-placeholder';
import { NumberInput } from './NumberInput';

/** What a column of `JointInput`s holds. `ratio` is the bending strength over the one shown. */
export function useJointHeading(): { title: string; means: string; ratio: number } {
  const ratio = useMarket().jointBendingOverTension;
  const empty = 'Left empty, it is the grade’s own; ≈ marks an estimate.';
  if (!ratio) {
    const means = `f_{m,j,k}, the 5 % bending strength of the finger joints between boards. ${empty}`;
    return { title: 'Joint, bending', means, ratio: 1 };
  }
  const means = `The 5 % tension strength of the joints between boards. Their bending strength f_{m,j,k}, which grades and the European advice quote, is taken as ${ratio} times this. ${empty}`;
  return { title: 'End joint, tension', means, ratio };
}

interface Props extends Pick<ComponentProps<typeof NumberInput>, 'label' | 'unit'> {
  readonly grade: Grade;
  readonly jointless: boolean;
  /** In bending, as designs hold it. Absent: the grade's own. */
  readonly value: number | null | undefined;
  readonly onChange: (bending?: number) => void;
}

/** A table's joint strength, shown and typed in the test that the user's market makes. */
export function JointInput({ grade, jointless, value, onChange, ...look }: Props): ReactNode {
  const units = useUnits();
  const { ratio } = useJointHeading();
  return (
    <NumberInput
      {...look}
      labelAt="hidden"
      digits={5}
      range={{ ...JOINT_FIELD, max: JOINT_FIELD.max / ratio }}
      value={typeof value === 'number' ? value / ratio : undefined}
      placeholder={jointPlaceholder(grade, jointless, units, ratio)}
      onChange={(shown) => onChange(shown * ratio)}
      onClear={() => onChange()}
    />
  );
}
