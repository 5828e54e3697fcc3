import { amount } from '../../../core/format';
import type { Layup } from '../../../core/layup';
import type { Maybe } from '../../../core/lists';
import { zoneAndGrade } from '../../../core/section/terms';
import { info, warning } from '../../../core/working/build';
import type { Note } from '../../../core/working/types';
import { boardStrength } from './boards';
import { LOSS_RANGE, RESAWN_LIMITS, type Resawing } from './resawn';

const stress = (value: number): string => amount(value, 'stress');

function geometryFault(layup: Layup, resawing: Resawing): string | undefined {
  const width = amount(resawing.partWidth, 'length');
  if (!resawing.fits) {
    return `${resawing.parts} parts of ${width} cannot be sawn from a beam ${amount(layup.width, 'length')} wide.`;
  }
  if (!resawing.wideEnough) {
    return `Resawn parts must be at least ${amount(RESAWN_LIMITS.minWidth, 'length')} wide, and these are ${width}.`;
  }
  if (!resawing.stockyEnough) {
    const deepest = amount(RESAWN_LIMITS.maxDepthToWidth * resawing.partWidth, 'length');
    return `Resawn parts ${width} wide may be at most ${deepest} deep, ${RESAWN_LIMITS.maxDepthToWidth} times their width.`;
  }
  return undefined;
}

function boardsFault({ outside }: Resawing): string | undefined {
  if (!outside) return undefined;
  const { minOuter, maxOuter, maxStep } = LOSS_RANGE;
  const covered =
    outside.place === 'outer'
      ? `outer boards of ${stress(minOuter)} to ${stress(maxOuter)} in tension`
      : `boards at most ${stress(maxStep)} weaker than the best outer ones`;
  return `The rule for resawing covers ${covered}, and ${zoneAndGrade(outside.band)} has ${stress(boardStrength(outside.band.grade))}.`;
}

/** Why a resawn part can have no class; nothing if it can. */
export function resawnFault(layup: Layup, resawing: Resawing): string | undefined {
  const withoutLoss = resawing.bendingLoss === undefined ? boardsFault(resawing) : undefined;
  return geometryFault(layup, resawing) ?? withoutLoss;
}

function lossWarning(resawing: Resawing): string | undefined {
  const { bendingLoss, ruleLoss } = resawing;
  if (bendingLoss === undefined) {
    const remedy = resawing.outside ? ' If tests have shown you the loss, enter it.' : '';
    return `The strength after resawing is not known, so none is given.${remedy}`;
  }
  const yours = `The strength after resawing rests on your loss of ${stress(bendingLoss)}.`;
  if (ruleLoss === undefined) {
    return `${yours} ${boardsFault(resawing) ?? 'EN 14080 does not cover parts of this size.'}`;
  }
  // A difference too small to show would read as "2.4 MPa, where the rule takes 2.4 MPa".
  return bendingLoss < ruleLoss - 0.05
    ? `${yours} The rule of EN 14080 takes ${stress(ruleLoss)}.`
    : undefined;
}

export function resawnNotes(layup: Layup, resawing: Resawing): Maybe<Note>[] {
  const text = lossWarning(resawing);
  return [
    text !== undefined && warning('outside-model', text),
    info(
      `The results are those of one resawn part, ${amount(resawing.partWidth, 'length')} wide, unless they say "as glued".`,
    ),
  ];
}
