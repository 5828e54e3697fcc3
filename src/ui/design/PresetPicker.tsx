import type { ReactNode } from 'react';
import { matchingPreset, startFromPreset } from '../../catalog/matching';
import { PRESETS } from '../../catalog/presets';
import { editDesign, useDesign } from '../../state/design';
import { selectZone } from '../../state/editor';
import { announce } from '../../state/notices';
import { Select } from '../controls/Select';

const OPTIONS = PRESETS.map(({ name, variant, group }, index) => ({
  value: String(index),
  label: `${name} · ${variant}`,
  group,
}));

function choose(value: string): void {
  const preset = PRESETS[Number(value)];
  if (!preset) return;
  selectZone(undefined);
  editDesign((design) => startFromPreset(design, preset));
  announce(`The layup is now ${preset.name}.`);
}

export function PresetPicker(): ReactNode {
  const preset = matchingPreset(useDesign());
  return (
    <Select
      label="Start from"
      options={OPTIONS}
      value={preset && String(PRESETS.indexOf(preset))}
      placeholder="Custom layup"
      onChange={choose}
    />
  );
}
