const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
};

/** Characters that KaTeX has in its math fonts only. */
const MATH_ONLY = /([Α-Ωα-ω⊥∥′×·−≤≥√])/;
const SUPERSCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Upright text. Symbols may hold a grade's name, so nothing in it is read as a command. */
export function textToTex(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\p{C}\p{M}\s]+/gu, ' ')
    .split(new RegExp(`${MATH_ONLY.source}|([${SUPERSCRIPT_DIGITS}]+)`))
    .map((part, index) => {
      if (!part) return '';
      if (index % 3 === 1) return `{${part}}`;
      if (index % 3 === 2) {
        return `{}^{${part.replace(/./g, (digit) => String(SUPERSCRIPT_DIGITS.indexOf(digit)))}}`;
      }
      return `\\text{${part.replace(/[\\^~{}$&#%_]/g, (sign) => ESCAPES[sign] ?? `\\${sign}`)}}`;
    })
    .join('');
}

/** One or two letters are a variable; anything longer is a word. */
function baseToTex(base: string): string {
  const isPhrase = /\p{L}{3}.*\s|\s.*\p{L}{3}/u.test(base);
  if (isPhrase) return textToTex(base);
  return base
    .replace(/ȳ/g, 'y\u0304')
    .split(/([A-Za-z]\u0304|[A-Za-z]+)/)
    .map((part, index) => {
      if (index % 2 === 0) return textToTex(part);
      if (part.endsWith('\u0304')) return `\\bar{${part.charAt(0)}}`;
      return part.length <= 2 ? part : textToTex(part);
    })
    .join('');
}

/** From the working's notation, `f_{m,g,k}` or `ρ_{l,k}`. */
export function symbolToTex(symbol: string): string {
  const parts = symbol.split(/_\{([^{}]*)\}/);
  return parts
    .map((part, index) => {
      if (index % 2 === 0) return baseToTex(part);
      // TeX allows one subscript on a base, so one that has no base of its own gets an empty one.
      return `${parts[index - 1] ? '' : '{}'}_{${textToTex(part)}}`;
    })
    .join('');
}

/** Whether a symbol such as I_K/I_G needs brackets to be read as one quantity. */
export function isCompound(symbol: string): boolean {
  return /[/+\-−×·\s²³]/.test(symbol.replace(/_\{[^{}]*\}|\([^()]*\)/g, ''));
}
