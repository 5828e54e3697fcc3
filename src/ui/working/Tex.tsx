import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { KATEX_OPTIONS } from './tex-formula';

/** Built through the DOM, which a strict Content-Security-Policy allows. Long lines break. */
export function Tex({ tex }: { readonly tex: string }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (ref.current) katex.render(`\\displaystyle ${tex}`, ref.current, KATEX_OPTIONS);
  }, [tex]);
  return <span ref={ref} />;
}
