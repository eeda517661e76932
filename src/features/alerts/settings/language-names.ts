/** Those that the picker offers. The API takes any tag. */
export const COMMON_LANGUAGES =
  `af am ar az be bg bn bs ca cs cy da de el en es et eu fa fi fil fr ga gl gu ha he hi
  hr ht hu hy id ig is it ja ka kk km kn ko ku lo lt lv mi mk ml mn mr ms mt my nb ne nl or pa pl ps pt pt-BR
  ro ru si sk sl so sq sr sv sw ta te th ti tr uk ur uz vi xh yo zh-Hans zh-Hant zu`.split(/\s+/);

/** "Portuguese" for `pt`. A tag that the browser does not know is shown as it is. */
export function languageName(tag: string): string {
  try {
    return new Intl.DisplayNames([], { type: 'language' }).of(tag) ?? tag;
  } catch {
    return tag;
  }
}
