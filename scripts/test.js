import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { attempt, installWhatIsMissing, readJson } from './steps.js';

const REPORTS = resolve('.cache/reports');
const total = { passed: 0, failed: 0, skipped: 0 };
const failedSteps = [];

/**
 * Runs an npm script. Later steps run after a failure too, so one run shows all that is wrong.
 * @param {string} script
 * @param {{ args?: string, env?: Record<string, string>, counts?: () => typeof total | undefined }} [options]
 */
function step(script, { args = '', env, counts } = {}) {
  console.log(`\n> ${script}`);
  const succeeded = attempt(`npm run --silent ${script} -- ${args}`, env);
  const { passed = 0, failed = 0, skipped = 0 } = counts?.() ?? {};
  total.passed += passed;
  total.skipped += skipped;
  total.failed += succeeded ? failed : Math.max(failed, 1);
  if (!succeeded) failedSteps.push(script);
  return succeeded;
}

function unitCounts() {
  const report = readJson(`${REPORTS}/unit.json`);
  if (!report) return undefined;
  const { numPassedTests: passed, numFailedTests: failed, numTotalTests: all } = report;
  return { passed, failed, skipped: all - passed - failed };
}

function browserCounts() {
  const stats = readJson(`${REPORTS}/e2e.json`)?.stats;
  return stats && { passed: stats.expected, failed: stats.unexpected, skipped: stats.skipped };
}

installWhatIsMissing();
rmSync(REPORTS, { recursive: true, force: true });

step('format:check');
step('lint');
step('typecheck');
step('test:unit', {
  args: '--reporter=default --reporter=json --outputFile=.cache/reports/unit.json',
  counts: unitCounts,
});
if (step('build')) {
  step('test:e2e', {
    args: '--reporter=list,json',
    env: { E2E_BUILT: '1', PLAYWRIGHT_JSON_OUTPUT_FILE: `${REPORTS}/e2e.json` },
    counts: browserCounts,
  });
}

if (failedSteps.length > 0) console.log(`\nFailed steps: ${failedSteps.join(', ')}`);
const skipped = total.skipped > 0 ? `, ${total.skipped} skipped` : '';
console.log(`\n${total.passed} passed, ${total.failed} failed${skipped}`);
process.exitCode = total.failed > 0 ? 1 : 0;
