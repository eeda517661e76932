import type { Plugin } from 'vite';

/**
 * Ionic React wraps all its components in one module, so one that only a late screen uses would be
 * in the first chunk. This gives each wrapper a module of its own, and lets unused classes go.
 */
export function splitIonic(): Plugin {
  const WRAPPER = /^const (Ion\w+) = \/\*@__PURE__\*\/ createComponent\(\{$[^]*?^\}\);$/gm;
  const CLASS = /^class (\w+) extends React\.[^]*?^\}$/gm;
  const wrappers = new Map<string, string>();
  return {
    name: 'split-ionic',
    apply: 'build',
    enforce: 'pre',
    resolveId: {
      filter: { id: /\.wrapper\.js$/ },
      handler: (id) => (wrappers.has(id) ? { id, moduleSideEffects: false } : null),
    },
    load: { filter: { id: /\.wrapper\.js$/ }, handler: (id) => wrappers.get(id) },
    transform: {
      filter: { id: /@ionic\/react\/dist\/index\.js$/ },
      handler(code, id) {
        const imports = code.match(/^import .*$/gm) ?? [];
        const split = code.replace(WRAPPER, (wrapper, name: string) => {
          const needed = imports.filter(
            (line) => line.includes(` ${name} as `) || /'(react|@stencil.*)'/.test(line),
          );
          wrappers.set(`${id}.${name}.wrapper.js`, `${needed.join('\n')}\nexport ${wrapper}`);
          return `import { ${name} } from ${JSON.stringify(`${id}.${name}.wrapper.js`)};`;
        });
        return { code: split.replace(CLASS, 'const $1 = /*@__PURE__*/ (() => $&)();'), map: null };
      },
    },
  };
}
