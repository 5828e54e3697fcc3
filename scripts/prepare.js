import { existsSync } from 'node:fs';
import { attempt, installWhatIsMissing, stop } from './steps.js';

// In a checkout, npm prepares the package before every `npx glulam-layup`.
if (process.env.npm_command === 'exec' && existsSync('dist/cli')) process.exit(0);

installWhatIsMissing();
console.error('Building the app…');
// Standard output belongs to whatever comes next: the app's URL, or the name from `npm pack`.
if (!attempt('npm run --silent build 1>&2')) stop('The app could not be built.');
