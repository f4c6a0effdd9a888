// Runs `npm ci` unless node_modules was installed from the present lock file.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);

function packagesIn(lockFile) {
  const url = new URL(lockFile, root);
  return existsSync(url) ? JSON.parse(readFileSync(url, 'utf8')).packages : {};
}

const installed = packagesIn('node_modules/.package-lock.json');
const isMissing = ([path, wanted]) =>
  path !== '' &&
  !wanted.optional &&
  (installed[path]?.version !== wanted.version || !existsSync(new URL(path, root)));

if (Object.entries(packagesIn('package-lock.json')).some(isMissing)) {
  // Scripts would build at once, and a global install from git would pass its flag down to here.
  execSync('npm ci --include=dev --ignore-scripts --global=false', { cwd: root, stdio: 'inherit' });
}
