// npm runs this before it packs the package, and when it installs it from a git URL.
import './install.js';
import { run } from './run.js';

// Standard output is left to `npm pack`, whose callers read the file name from it.
if (!run('npm run build', { stdio: ['ignore', 2, 2] })) process.exit(1);
