import { useState, type ReactNode } from 'react';
import { withValueAt } from '../../../core/field';
import { formatNumber } from '../../../core/format';
import type { Grade, Provenance } from '../../../core/grade';
import {
  correlationMatrix,
  correlationPairs,
  TEST_LENGTH_FIELD,
  VARIABLE_FIELDS,
  VARIABLE_NAMES,
  type Lamstock,
  type VariableName,
} from '../../../standards/d7199/inputs';
import { lamstockProblem } from '../../../standards/d7199/lamstock-rule';
import {
  estimatedLamstock,
  lamstockProvenance,
  STANDARD_LENGTH,
  startingJoint,
} from '../../../standards/d7199/lamstock';
import { covOf, lawOf, meanOf } from '../../../standards/d7199/variables';
import { Amount } from '../../controls/Amount';
import { Badge } from '../../controls/Badge';
import { useAskBeforeLosing } from '../../../state/unsaved-entries';
import { Button } from '../../controls/Button';
import { Callout } from '../../controls/Callout';
import { Checkbox } from '../../controls/Checkbox';
import { DataTable, type Column } from '../../controls/DataTable';
import { NumberInput } from '../../controls/NumberInput';
import { RichText } from '../../controls/RichText';
import styles from './reinforced.module.css';
import { LAWS, VariableFields } from './VariableFields';

interface Props {
  readonly grade: Grade;
  /** Called with a sound block only. */
  readonly onChange: (grade: Grade) => void;
}

const PARTS = [...VARIABLE_NAMES, 'testLength', 'correlation'] as const;
const PAIRS = ['E with UTS', 'E with UCS', 'UTS with UCS'];
const CORRELATION = { quantity: 'ratio', min: -1, max: 1 } as const;
const PLACEHOLDER: Provenance = { origin: 'estimated', source: 'A placeholder, to be replaced' };

const titleOf = (name: VariableName): string =>
  `${VARIABLE_FIELDS[name].label} ${VARIABLE_FIELDS[name].symbol}`;

/** The grade with a block of its own, whose parts stay marked as estimates until they are edited. */
function withStartingBlock(grade: Grade): Grade {
  const estimate = estimatedLamstock(grade);
  const sound = estimate && !lamstockProblem(estimate);
  const lamstock = sound ? estimate : { E: grade.E, UTS: 30, UCS: 35, m: 0.02 };
  const origins = PARTS.filter((part) => part in lamstock).map((part) => [
    `lamstock.${part}`,
    sound ? lamstockProvenance(grade, part) : PLACEHOLDER,
  ]);
  return { ...grade, lamstock, origins: { ...grade.origins, ...Object.fromEntries(origins) } };
}

function withoutBlock({ lamstock: _removed, ...grade }: Grade): Grade {
  const origins = Object.entries(grade.origins ?? {}).filter(
    ([path]) => !path.startsWith('lamstock'),
  );
  return { ...grade, origins: Object.fromEntries(origins) };
}

function Estimate({ grade }: Pick<Props, 'grade'>): ReactNode {
  const estimate = estimatedLamstock(grade);
  if (!estimate) {
    return (
      <p className="muted">
        ASTM D7199 needs lamstock data, or a board tension strength to estimate them from.
      </p>
    );
  }
  const rows = VARIABLE_NAMES.flatMap((name) => {
    const variable = estimate[name];
    return variable === undefined ? [] : [{ name, variable }];
  });
  const columns: Column<(typeof rows)[number]>[] = [
    { header: 'Property', cell: ({ name }) => <RichText text={titleOf(name)} /> },
    {
      header: 'Distribution',
      cell: ({ variable }) => LAWS.find((law) => law.value === lawOf(variable))?.label,
    },
    {
      header: 'Mean',
      numeric: true,
      cell: ({ name, variable }) => (
        <Amount value={meanOf(variable)} quantity={VARIABLE_FIELDS[name].quantity} />
      ),
    },
    {
      header: 'COV',
      numeric: true,
      cell: ({ variable }) => <Amount value={covOf(variable)} quantity="share" />,
    },
    {
      header: 'From',
      cell: ({ name }) => <RichText text={lamstockProvenance(grade, name).source} />,
    },
  ];
  const pairs = correlationPairs(estimate.correlation).map(
    (r, index) => `${PAIRS[index]} ${formatNumber(r, 1)}`,
  );
  return (
    <>
      <p className="muted">
        <Badge tone="warning">estimated</Badge> This grade has no lamstock test data, so ASTM D7199
        uses these values.
      </p>
      <DataTable label="Estimated lamstock properties" rows={rows} columns={columns} />
      <p className="muted small">
        Correlations: {pairs.join(', ')}. A zone’s own joint strength replaces the grade’s.
      </p>
    </>
  );
}

function Block({ grade, lamstock, onChange }: Props & { readonly lamstock: Lamstock }): ReactNode {
  // Three correlations are typed one by one, so an unsound block waits here for the next edit.
  const [held, setHeld] = useState<{ readonly from: Lamstock; readonly draft: Lamstock }>();
  const shown = held?.from === lamstock ? held.draft : lamstock;
  useAskBeforeLosing(shown !== lamstock);
  const problem = lamstockProblem(shown);
  const set = <Part extends keyof Lamstock>(part: Part, value: Lamstock[Part]): void => {
    const draft = withValueAt(shown, part, value);
    if (lamstockProblem(draft)) return setHeld({ from: lamstock, draft });
    setHeld(undefined);
    const entered: Provenance = { origin: 'user', source: `Entered for ${grade.id}` };
    const edited = PARTS.filter((each) => draft[each] !== lamstock[each]);
    const origins = Object.fromEntries(edited.map((each) => [`lamstock.${each}`, entered]));
    onChange({ ...grade, lamstock: draft, origins: { ...grade.origins, ...origins } });
  };
  const legend = (part: keyof Lamstock, title: string): ReactNode => {
    const { origin, source } = lamstockProvenance(grade, part);
    return (
      <legend>
        <RichText text={title} />{' '}
        {origin !== 'user' && (
          <Badge tone={origin === 'estimated' ? 'warning' : 'neutral'} title={source}>
            {origin}
          </Badge>
        )}
      </legend>
    );
  };
  const pairs = correlationPairs(shown.correlation);
  const setPair = (index: number, value: number): void => {
    const [a = 0, b = 0, c = 0] = pairs.with(index, value);
    set('correlation', correlationMatrix(a, b, c));
  };
  return (
    <>
      <div className={styles.fields}>
        <NumberInput
          label="UTS test length"
          range={TEST_LENGTH_FIELD}
          value={shown.testLength ?? STANDARD_LENGTH}
          onChange={(length) => set('testLength', length)}
        />
      </div>
      {VARIABLE_NAMES.map((name) => {
        const variable = shown[name];
        if (variable === undefined) return null;
        return (
          <fieldset key={name} className={styles.variable}>
            {legend(name, titleOf(name))}
            <VariableFields name={name} variable={variable} onChange={(next) => set(name, next)} />
          </fieldset>
        );
      })}
      <Checkbox
        label="The laminations have finger joints"
        checked={shown.fingerJoint !== undefined}
        onChange={(jointed) => {
          const fingerJoint = jointed ? startingJoint(grade, lamstock) : undefined;
          onChange({
            ...grade,
            lamstock: withValueAt(lamstock, 'fingerJoint', fingerJoint),
            origins: { ...grade.origins, 'lamstock.fingerJoint': PLACEHOLDER },
          });
        }}
      />
      <fieldset className={styles.variable}>
        {legend('correlation', 'Correlations')}
        <div className={styles.fields}>
          {PAIRS.map((label, index) => (
            <NumberInput
              key={label}
              label={label}
              range={CORRELATION}
              value={pairs[index]}
              onChange={(value) => setPair(index, value)}
            />
          ))}
        </div>
      </fieldset>
      {problem && (
        <Callout tone="error">{`${problem} The grade keeps its last sound values.`}</Callout>
      )}
    </>
  );
}

/** The in-grade properties that ASTM D7199 takes, or the estimate that stands in for them. */
export default function LamstockForm({ grade, onChange }: Props): ReactNode {
  const { lamstock } = grade;
  /** The grade as it was before its block was removed here. */
  const [before, setBefore] = useState<Grade>();
  const toggle = (): void => {
    setBefore(lamstock && grade);
    onChange(lamstock ? withoutBlock(grade) : withStartingBlock(grade));
  };
  const restore = ({ lamstock: removed, origins }: Grade): void =>
    onChange({ ...grade, lamstock: removed, origins: { ...origins, ...grade.origins } });
  return (
    <div className="stack">
      {lamstock ? (
        <Block grade={grade} lamstock={lamstock} onChange={onChange} />
      ) : (
        <Estimate grade={grade} />
      )}
      <div className="row">
        <Button onClick={toggle}>
          {lamstock ? 'Remove the lamstock data' : 'Enter lamstock data'}
        </Button>
        {!lamstock && before?.id === grade.id && (
          <Button onClick={() => restore(before)}>Undo the removal</Button>
        )}
      </div>
    </div>
  );
}
