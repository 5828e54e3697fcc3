/** A result on its way from a worker to a view. */
export interface Slot<Value> {
  readonly state: 'running' | 'done' | 'error';
  /** The finished result; while running, an interim or an earlier one. */
  readonly value?: Value;
  /** The value belongs to earlier inputs: show it dimmed. */
  readonly stale: boolean;
  /** From 0 to 1, where the job reports it. */
  readonly progress?: number;
  readonly error?: string;
  /** The error is only that the user stopped the job. */
  readonly cancelled?: boolean;
}

export type Report<Value> = (interim: Value | undefined, progress?: number) => void;

export type Job<Value> = (signal: AbortSignal, report: Report<Value>) => Promise<Value>;

export const EMPTY_SLOT: Slot<never> = { state: 'running', stale: false };

export function outdated<Value>({ value }: Slot<Value>): Slot<Value> {
  return { state: 'running', value, stale: value !== undefined };
}

export function finished<Value>(value: Value): Slot<Value> {
  return { state: 'done', value, stale: false, progress: 1 };
}

export function stopped<Value>(slot: Slot<Value>): Slot<Value> {
  if (slot.state !== 'running') return slot;
  return { ...slot, state: 'error', error: 'Stopped before the end.', cancelled: true };
}
