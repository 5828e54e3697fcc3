import type { ReactNode } from 'react';
import { RichText } from './RichText';

interface Props {
  /** A name, which is set as RichText, and its value. One without a value is left out. */
  readonly facts: readonly (readonly [string, ReactNode])[];
  readonly className?: string;
}

export function Facts({ facts, className }: Props): ReactNode {
  return (
    <dl className={className}>
      {facts.map(
        ([name, value]) =>
          value && (
            <div key={name} className="apart">
              <RichText as="dt" text={name} />
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

/** Each text is set as RichText. */
export function Bullets(props: { texts: readonly string[]; className?: string }): ReactNode {
  return (
    <ul className={props.className}>
      {props.texts.map((text) => (
        <RichText key={text} as="li" text={text} />
      ))}
    </ul>
  );
}
