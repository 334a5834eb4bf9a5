import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';
import { build } from 'esbuild';

const here = import.meta.dirname;
const root = join(here, '../..');

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** The page imports the package by its name and gets the source, so nothing has to be built first. */
const fromSource = {
  name: 'rulepipe-from-source',
  setup(bundler) {
    bundler.onResolve({ filter: /^rulepipe$/ }, () => ({ path: join(root, 'src/index.ts') }));
    bundler.onResolve({ filter: /^rulepipe\/lang\// }, ({ path }) => ({
      path: join(root, 'lang', `${basename(path)}.json`),
    }));
  },
};

const { outputFiles } = await build({
  absWorkingDir: here,
  entryPoints: ['index.html', 'icon.svg', 'style.css', 'main.js'],
  loader: { '.html': 'copy', '.svg': 'copy' },
  plugins: [fromSource],
  bundle: true,
  splitting: true,
  format: 'esm',
  charset: 'utf8',
  outdir: 'public',
  write: false,
});
const files = new Map(outputFiles.map(({ path, contents }) => [`/${basename(path)}`, contents]));

const server = createServer((request, response) => {
  const path = request.url.replace(/\?.*/, '').replace(/^\/$/, '/index.html');
  const file = files.get(path);
  response.writeHead(file ? 200 : 404, {
    'content-type': `${file ? TYPES[extname(path)] : 'text/plain'}; charset=utf-8`,
    'content-security-policy': POLICY,
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
  });
  response.end(file ?? 'Not found');
});

server.on('error', (error) => {
  console.error(error.code === 'EADDRINUSE' ? `Port ${error.port} is taken. Set PORT to another.` : error.message);
  process.exitCode = 1;
});

server.listen(Number(process.env.PORT || 4173), '127.0.0.1', () => {
  console.log(`The playground is at http://127.0.0.1:${server.address().port}/`);
});
