import { attempt, installWhatIsMissing, stop } from './steps.js';

installWhatIsMissing();
console.log('Building the app…');
if (!attempt('npm run --silent build')) stop('The app could not be built.');
