import { attempt, installWhatIsMissing, stop } from './steps.js';

installWhatIsMissing();
console.error('Building the app…');
// Standard output belongs to whatever comes next: the app's URL, or the name from `npm pack`.
if (!attempt('npm run --silent build 1>&2')) stop('The app could not be built.');
