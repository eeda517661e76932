/** As a counter shows it: an accented letter or an emoji is one, however it is encoded. */
export function countCharacters(text: string): number {
  return [...new Intl.Segmenter().segment(text)].length;
}
