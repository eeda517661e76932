import * as icons from 'ionicons/icons';
import type { Plugin } from 'vite';

const ICON_IMPORT = /^import \{([^}]+)\} from 'ionicons\/icons';/gm;

/**
 * Ionicons is one module, so every screen's icons would land in the first chunk. This writes each
 * icon into the files that import it, and it then loads with them.
 */
export function inlineIcons(): Plugin {
  return {
    name: 'inline-icons',
    apply: 'build',
    enforce: 'pre',
    transform(code, id) {
      if (id.includes('node_modules') || !code.includes('ionicons/icons')) return null;
      return {
        code: code.replace(ICON_IMPORT, (_all, names: string) => declare(names)),
        map: null,
      };
    },
  };
}

function declare(names: string): string {
  const declarations = names.split(',').flatMap((entry) => {
    const [name, alias = name] = entry.trim().split(/\s+as\s+/);
    if (!name) return [];
    const icon = (icons as Record<string, unknown>)[name];
    if (typeof icon !== 'string') throw new Error(`Ionicons has no icon "${name}".`);
    return `const ${alias} = ${JSON.stringify(icon)};`;
  });
  return declarations.join(' ');
}
