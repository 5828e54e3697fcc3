import { useState, type ReactNode } from 'react';
import type { Findings } from '../../engine/test-data/types';
import { isEqual } from '../../model/equal';
import { isReinforcement, type Grade } from '../../model/grade';
import { InputError } from '../../model/input-error';
import { TEST_KINDS, type KindId } from '../../model/test-data/kinds';
import { useDesign } from '../../state/design';
import { freeGradeName, gradeNameProblem, keepGrade } from '../../state/grade-editing';
import { useGradeFamilies } from '../../state/library';
import { announce } from '../../state/notices';
import { gradeFromTests } from '../../state/test-data-grades';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Select } from '../controls/Select';
import { TextInput } from '../controls/TextInput';
import { GradeChanges } from './GradeChanges';
import { SavedGrade } from './SavedGrade';
import { Stage } from './Stage';
import styles from './test-data.module.css';

/** No grade has this id, since a name cannot start with a space. */
const NEW = ' new';

interface Props {
  readonly kind: KindId;
  readonly findings: Findings;
  /** The file and its filters, as the grade records them. */
  readonly sample: string;
  readonly madeUp: boolean;
  readonly stale: boolean;
}

function attempt(make: () => Grade): Grade | string {
  try {
    return make();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

export function GradeStage({ kind, findings, sample, madeUp, stale }: Props): ReactNode {
  const families = useGradeFamilies();
  const inUse = new Set(useDesign().zones.map((zone) => zone.grade));
  const standsAlone =
    findings.nearestGrade !== undefined || findings.inputs?.some(({ path }) => path === 'E');
  const suggestName = (id: string | undefined): string =>
    id === NEW || id === undefined
      ? freeGradeName(`${madeUp ? 'Example' : 'Our'} ${TEST_KINDS[kind].title.toLowerCase()}`)
      : madeUp
        ? freeGradeName(`${id} example`)
        : id;
  const [target, setTarget] = useState(standsAlone ? NEW : undefined);
  const [text, setText] = useState(() => (target ? suggestName(target) : ''));
  const [saved, setSaved] = useState<{ readonly grade: Grade; readonly from: unknown }>();

  const timber = families.flatMap(({ title, grades }) =>
    grades.filter((grade) => !isReinforcement(grade)).map((grade) => ({ title, grade })),
  );
  const base = timber.find(({ grade }) => grade.id === target)?.grade;
  const name = text.trim();
  const updates = name === base?.id;
  const problem = !updates
    ? gradeNameProblem(name)
    : madeUp
      ? 'Made-up data go only into a copy. Give it another name.'
      : undefined;
  const made =
    target === undefined ? undefined : attempt(() => gradeFromTests(name, base, findings, sample));
  const grade = typeof made === 'object' ? made : undefined;
  const from = [findings.inputs, sample];

  if (saved && isEqual(saved.from, from)) {
    return (
      <Stage number={4} title="Make it a grade">
        <SavedGrade grade={saved.grade} base={base?.id} onAgain={() => setSaved(undefined)} />
      </Stage>
    );
  }
  const save = (): void => {
    if (!grade || problem || stale || !keepGrade(grade)) return;
    setSaved({ grade, from });
    announce(`${grade.id} is saved, and is in the palette.`);
  };
  const options = [
    ...(standsAlone ? [{ value: NEW, label: 'A new grade' }] : []),
    ...timber
      .filter((one) => inUse.has(one.grade.id))
      .map(({ grade: { id } }) => ({ value: id, label: id, group: 'In the open design' })),
    ...timber
      .filter((one) => !inUse.has(one.grade.id))
      .map(({ title, grade: { id } }) => ({ value: id, label: id, group: title })),
  ];
  return (
    <Stage number={4} title="Make it a grade">
      <div className={styles.target}>
        <Select
          label="Put the results into"
          options={options}
          value={target}
          placeholder="Choose a grade…"
          help={base && 'Its other inputs stay as they are.'}
          onChange={(id) => {
            setTarget(id);
            setText(suggestName(id));
          }}
        />
        {target && (
          <TextInput
            label="Name"
            value={text}
            onChange={setText}
            problem={problem}
            help={base && 'Keep the name to update the grade, or change it to save a copy.'}
          />
        )}
      </div>
      {typeof made === 'string' && <Callout tone="error">{made}</Callout>}
      {grade && <GradeChanges base={base} grade={grade} />}
      <div>
        <Button
          variant="primary"
          disabled={!grade || problem !== undefined || stale}
          onClick={save}
        >
          {updates ? `Update ${name}` : 'Save the grade'}
        </Button>
      </div>
    </Stage>
  );
}
