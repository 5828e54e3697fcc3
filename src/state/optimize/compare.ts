import { useMemo } from 'react';
import { create } from 'zustand';
import { matchingPreset } from '../../registry/matching';
import { PRESETS } from '../../registry/presets';
import type { Comparison } from '../../optimizer/compare';
import type { Design } from '../../core/design';
import { designToJson } from '../../files/design-file/write';
import { isEqual } from '../../core/equal';
import { useOpenKey, useStoredDesigns } from '../documents';
import { storedComparison } from '../documents/stored-comparison';
import { useJob, type JobSlot } from '../jobs';
import { navigate } from '../route';
import { getDesign } from '../design';
import { titleOf } from '../title';
import { showAsTyped, showGradesAsTyped } from '../typed-texts';
import { optimizer } from './worker';

export const MAX_COMPARED = 4;
const OPEN_DESIGN = 'open';

/** A design that can be compared. */
export interface Choice {
  readonly id: string;
  readonly label: string;
  readonly group: string;
  readonly design: Design;
}

/** Of the latest search since the page was loaded. */
const useSearch = create<{ readonly answers?: readonly Design[] }>(() => ({}));

const latestAnswers = (): readonly Design[] =>
  useSearch.getState().answers ?? storedComparison.get().answers;

const answerId = (index: number): string => `answer ${index}`;

export function offerAnswers(answers: readonly Design[]): void {
  useSearch.setState({ answers });
  const { ids, answers: kept } = storedComparison.get();
  if (ids && kept.length > 0 && answers.length > 0) pickCompared(ids);
}

export function pickCompared(ids: readonly string[]): void {
  const answers = latestAnswers();
  const picked = answers.some((_, index) => ids.includes(answerId(index)));
  storedComparison.set({
    ...storedComparison.get(),
    ids: ids.slice(0, MAX_COMPARED),
    answers: picked ? answers : [],
  });
}

/** The open design beside the best answers. */
export function compareAnswers(): void {
  pickCompared([OPEN_DESIGN, ...latestAnswers().map((_, index) => answerId(index))]);
  navigate('optimize', 'compare');
}

function choiceOf(id: string, label: string, group: string, design: Design): Choice {
  return { id, label, group, design };
}

const PRESET_CHOICES = PRESETS.map(({ name, variant, group, design }) =>
  choiceOf(`preset ${name}, ${variant}`, `${name} · ${variant}`, group, design),
);

/** Another preset of the same name, the standard layup of the target, or one that shares a grade. */
function similarPreset(design: Design): string[] {
  const own = matchingPreset(design);
  const others = PRESETS.filter((preset) => preset !== own);
  const similar =
    others.find(({ name }) => name === own?.name) ??
    others.find(({ name }) => name === design.optimize?.target.class) ??
    others.find((preset) =>
      preset.design.zones.some(({ grade }) => grade === design.zones[0]?.grade),
    );
  return PRESET_CHOICES.filter((choice) => choice.design === similar?.design).map(({ id }) => id);
}

const isSame = (a: Design, b: Design): boolean => isEqual(designToJson(a), designToJson(b));

const earlierId = (index: number): string => `earlier ${index}`;

/** Sets the open design beside those sent here before, and keeps a copy that shows once it changes. */
export function compareOpenDesign(): void {
  const design = getDesign();
  const picks = storedComparison.get();
  const others = (picks.earlier ?? [])
    .filter((one) => !isSame(one, design))
    .slice(0, MAX_COMPARED - 1);
  storedComparison.set({ ...picks, earlier: [design, ...others] });
  const beside =
    others.length > 0 ? others.map((_, at) => earlierId(at + 1)) : similarPreset(design);
  pickCompared([OPEN_DESIGN, earlierId(0), ...beside]);
  navigate('optimize', 'compare');
}

/** Every design on offer, and those picked: at first the open design and one like it. */
export function useChoices(open: Design): { all: readonly Choice[]; picked: readonly Choice[] } {
  const { ids, answers: kept, earlier } = storedComparison.use();
  const answers = useSearch((search) => search.answers) ?? kept;
  const stored = useStoredDesigns();
  const openKey = useOpenKey();
  return useMemo(() => {
    const current = choiceOf(OPEN_DESIGN, `${titleOf(open)} (open)`, 'Open design', open);
    const all: Choice[] = [
      current,
      ...(earlier ?? []).map((one, at) =>
        choiceOf(earlierId(at), `${titleOf(one)} (earlier)`, 'Compared before', one),
      ),
      ...answers.map((one, at) =>
        choiceOf(answerId(at), `Cheapest layup ${at + 1}`, 'Latest search', one),
      ),
      ...stored
        .filter(({ key }) => key !== openKey)
        .map(({ key, design }) => choiceOf(key, titleOf(design), 'My designs', design)),
      ...PRESET_CHOICES,
    ];
    const [best] = answers;
    // Once the best answer is the open design, there is nothing to learn from it.
    const searched =
      best && isEqual(best.optimize, open.optimize) && !isEqual(best.zones, open.zones);
    const wanted = ids ?? [OPEN_DESIGN, ...(searched ? [answerId(0)] : similarPreset(open))];
    const picked = wanted
      .flatMap((id) => all.find((choice) => choice.id === id) ?? [])
      .filter(
        ({ id, design }) =>
          !(id === earlierId(0) && wanted.includes(OPEN_DESIGN) && isSame(design, open)),
      );
    showAsTyped(picked.map(({ design }) => design.name));
    showGradesAsTyped(picked.flatMap(({ design }) => design.grades));
    return { all, picked: picked.length > 0 ? picked : [current] };
  }, [open, answers, earlier, ids, stored, openKey]);
}

export function useComparison(designs: readonly Design[], priced: Design): JobSlot<Comparison> {
  return useJob(
    (signal) => optimizer.run(signal, (api) => api.compareDesigns(designs, priced)),
    [designs, priced],
  );
}
