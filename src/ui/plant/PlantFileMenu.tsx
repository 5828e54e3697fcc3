import type { ReactNode } from 'react';
import type { Plant } from '../../core/plant';
import { PLANT_EXTENSION, writePlantFile } from '../../files/plant-file';
import { notify } from '../../state/notices';
import { AMERICAN_EXAMPLE, EMPTY_PLANT, EUROPEAN_EXAMPLE } from '../../state/plant/examples';
import { hasOwnPrices, openPlantFile, replacePlant } from '../../state/plant/store';
import { Menu } from '../controls/Menu';
import { useFilePicker } from '../controls/use-file-picker';
import { downloadJson } from '../documents/downloads';

function save(plant: Plant): void {
  downloadJson(writePlantFile(plant), (plant.name || 'Plant') + PLANT_EXTENSION);
  if (hasOwnPrices(plant)) notify({ tone: 'info', text: 'The plant file holds your prices.' });
}

export function PlantFileMenu({ plant }: { readonly plant: Plant }): ReactNode {
  const [pickFile, fileInput] = useFilePicker('open-plant', openPlantFile);
  const start = (label: string, next: Plant) => ({
    label,
    onSelect: () => replacePlant(next, 'Started a new plant.'),
  });
  const items = [
    { label: 'Open a plant…', onSelect: pickFile },
    { label: 'Save this plant', onSelect: () => save(plant) },
    { ...start('Start empty', EMPTY_PLANT), separated: true },
    start('European example', EUROPEAN_EXAMPLE),
    start('North American example', AMERICAN_EXAMPLE),
  ];
  return (
    <>
      <Menu label="Open or save" items={items} />
      {fileInput}
    </>
  );
}
