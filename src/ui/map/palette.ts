const COLOURS = [
  'land',
  'grid',
  'water',
  'park',
  'building',
  'building-edge',
  'minor',
  'minor-edge',
  'major',
  'major-edge',
  'path',
  'rail',
  'zone',
  'name',
  'water-name',
  'park-name',
] as const;

export type Colour = (typeof COLOURS)[number];
export type Palette = Record<Colour | 'font', string>;

/** A canvas cannot use custom properties, so they are read from the map's element. */
export function paletteOf(element: HTMLElement): Palette {
  const style = getComputedStyle(element);
  const colours = COLOURS.map((name) => [name, style.getPropertyValue(`--map-${name}`)]);
  return { ...Object.fromEntries(colours), font: style.fontFamily };
}
