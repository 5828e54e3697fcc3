import { useState, type ReactNode } from 'react';
import { E_FIELD } from '../../core/grade-fields';
import { freeGradeName } from '../../state/grade-editing';
import { hrefOf } from '../../state/route';
import { useAskBeforeLosing } from '../../state/unsaved-entries';
import { Callout } from '../controls/Callout';
import { Dialog } from '../controls/Dialog';
import { NumberInput } from '../controls/NumberInput';
import { Segmented } from '../controls/Segmented';
import { GRADE_PAGES } from '../standards/on-demand';
import { GradeNameField } from './GradeNameField';
import { addAndOpen } from './open-grade';

const KINDS = { timber: 'Timber', reinforcement: 'Reinforcement' };

export function NewGradeDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const [kind, setKind] = useState<'timber' | 'reinforcement'>('timber');
  const [E, setE] = useState<number>();
  const [tried, setTried] = useState(false);
  useAskBeforeLosing(E !== undefined);
  const create = (id: string): void => {
    setTried(true);
    if (E !== undefined) addAndOpen(kind === 'timber' ? { id, E } : { id, kind, E });
  };
  return (
    <Dialog title="New grade" onClose={onClose}>
      <GradeNameField suggestion={freeGradeName('My grade')} action="Create" onSubmit={create}>
        <Segmented label="Kind" options={KINDS} value={kind} onChange={setKind} />
        <NumberInput
          label={E_FIELD.label}
          help="All other inputs follow in the editor."
          range={E_FIELD}
          value={E}
          onChange={setE}
        />
        {tried && E === undefined && <Callout tone="error">A grade needs its modulus.</Callout>}
      </GradeNameField>
      <p className="muted small">
        You can also copy a grade of the library,{' '}
        {GRADE_PAGES.map(({ route, name }) => (
          <span key={route}>
            <a href={hrefOf('grades', route)}>build one by {name}</a>,{' '}
          </span>
        ))}
        or <a href={hrefOf('grades', 'import')}>make one from test data</a>.
      </p>
    </Dialog>
  );
}
