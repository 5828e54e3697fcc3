import { memo, type ReactNode } from 'react';
import { localizeProse } from '../../core/format';
import { useUnits } from '../../state/settings';
import { splitMarkup } from '../../state/typed-texts';

const NO_BREAK_SPACE = '\u00a0';

/** For a tooltip, an option or a spreadsheet: `f_{m,g,k}` becomes `f_m,g,k`. */
export function plainText(text: string): string {
  return splitMarkup(text)
    .map((part, index) => (index % 2 === 0 ? part : part.replace(/[{}]/g, '')))
    .join('');
}

interface Props {
  readonly text: string;
}

interface HtmlProps extends Props {
  /** The element that holds the text. Absent: none. */
  readonly as?: keyof HTMLElementTagNameMap;
  readonly className?: string;
}

/** Sets `f_{m,g,k}` and `x^{2}`, and shows each `amount()` in the user's units. No other markup. */
export const RichText = memo(function RichText({ text, as: Tag, className }: HtmlProps): ReactNode {
  const parts = splitMarkup(localizeProse(text, useUnits(), NO_BREAK_SPACE)).map((part, index) => {
    if (index % 2 === 0) return part;
    const Script = part.startsWith('_') ? 'sub' : 'sup';
    return <Script key={index}>{part.slice(2, -1)}</Script>;
  });
  return Tag ? <Tag className={className}>{parts}</Tag> : parts;
});

/** The same inside an SVG `<text>`. */
export const SvgRichText = memo(function SvgRichText({ text }: Props): ReactNode {
  const parts = splitMarkup(localizeProse(text, useUnits()));
  const drop = (script = ''): number => (script.startsWith('_') ? 3 : script ? -4 : 0);
  return parts.map((part, index) =>
    index % 2 === 0 ? (
      // A zero-width space carries the return to the baseline where no text follows.
      <tspan key={index} dy={-drop(parts[index - 1]) || undefined}>
        {part || '\u200b'}
      </tspan>
    ) : (
      <tspan key={index} dy={drop(part)} fontSize="0.78em">
        {part.slice(2, -1)}
      </tspan>
    ),
  );
});
