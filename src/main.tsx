import '@fontsource-variable/inter';
import './ui/styles/tokens.css';
import './ui/styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { restore } from './state/documents';
import { followDesign } from './state/results';
import { App } from './ui/app/App';

async function start(root: HTMLElement): Promise<void> {
  await restore();
  followDesign();
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}

void start(document.getElementById('root') ?? document.body);
