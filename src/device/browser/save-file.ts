import { MINUTE_MS } from '../../domain/actions/clock';

export interface TextFile {
  name: string;
  /** A media type, such as `text/calendar`. */
  type: string;
  text: string;
}

/** Needs no network. A web view cannot download, so a native app opens the file in another app. */
export async function saveFile(file: TextFile): Promise<void> {
  if (import.meta.env.MODE === 'native') {
    return (await import('../native/open-file')).openFile(file);
  }

  download(file.name, new Blob([file.text], { type: `${file.type};charset=utf-8` }));
}

export async function saveBlob(name: string, blob: Blob): Promise<void> {
  if (import.meta.env.MODE === 'native') {
    return (await import('../native/open-file')).openBlob(name, blob);
  }
  download(name, blob);
}

function download(name: string, blob: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  // Safari reads the address only once the person has agreed to the download.
  setTimeout(() => URL.revokeObjectURL(link.href), 10 * MINUTE_MS);
}
