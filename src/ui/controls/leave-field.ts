export const TEXT_ENTRY =
  'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])';

/** Finishes what is being typed, as leaving the field would, unless the field is in `keptWithin`. */
export function leaveField(keptWithin?: Element): void {
  const field = document.activeElement;
  if (field instanceof HTMLElement && field.matches(TEXT_ENTRY) && !keptWithin?.contains(field)) {
    field.blur();
  }
}

/** On iPad a tapped button takes no focus, so the typing would land after the button's own edit. */
export function leaveFieldOnClick(): () => void {
  const onClick = ({ target }: MouseEvent): void => {
    const control = target instanceof Element && target.closest('a, button, input, label');
    if (control) leaveField(control);
  };
  addEventListener('click', onClick, { capture: true });
  return () => removeEventListener('click', onClick, { capture: true });
}
