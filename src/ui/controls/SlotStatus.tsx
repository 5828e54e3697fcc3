import type { ReactNode } from 'react';
import type { Slot } from '../../state/slot';
import { Button } from './Button';
import { Callout } from './Callout';
import { Progress } from './Progress';

interface Props {
  /** What is being calculated. */
  readonly label: string;
  readonly slot: Slot<unknown> & { readonly retry: () => void; readonly cancel?: () => void };
}

/** Progress with Cancel while a job runs, its error with a retry, and nothing once it is done. */
export function SlotStatus({ label, slot }: Props): ReactNode {
  if (slot.state === 'done') return null;
  if (slot.state === 'running') {
    return <Progress label={label} value={slot.progress} onCancel={slot.cancel} />;
  }
  const retry = (
    <Button variant="link" onClick={slot.retry}>
      {slot.cancelled ? 'Run again' : 'Retry'}
    </Button>
  );
  return (
    <Callout tone={slot.cancelled ? 'info' : 'error'} action={retry}>
      {slot.error}
    </Callout>
  );
}
