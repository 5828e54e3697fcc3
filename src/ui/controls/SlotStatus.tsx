import type { ReactNode } from 'react';
import type { Slot } from '../../state/slot';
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
  const retry = { label: slot.cancelled ? 'Run again' : 'Retry', run: slot.retry };
  return (
    <Callout tone={slot.cancelled ? 'info' : 'error'} link={retry}>
      {slot.error}
    </Callout>
  );
}
