import { FileViewer } from '@capacitor/file-viewer';
import { Directory, Encoding, Filesystem } from '@capacitor/filesystem';

/** The system chooses the app by the name's extension. The cache needs no permission. */
export async function openFile({ name, text }: { name: string; text: string }): Promise<void> {
  const { uri } = await Filesystem.writeFile({
    path: name,
    data: text,
    directory: Directory.Cache,
    encoding: Encoding.UTF8,
  });
  await FileViewer.openDocumentFromLocalPath({ path: uri });
}

/** Bytes cross to the native side as base64. */
export async function openBlob(name: string, blob: Blob): Promise<void> {
  const address = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
  const data = address.slice(address.indexOf(',') + 1);
  const { uri } = await Filesystem.writeFile({ path: name, data, directory: Directory.Cache });
  await FileViewer.openDocumentFromLocalPath({ path: uri });
}
