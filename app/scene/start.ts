import { importFiles } from './import.ts';
import { notify } from './notices.ts';
import { openSample, SAMPLES } from './samples.ts';

/** `solidscope serve FILE…` names its files in the address, and serves them by number. */
async function fetchServedFiles(): Promise<File[]> {
  const address = new URL(location.href);
  const names = address.searchParams.getAll('open');
  if (names.length === 0) return [];
  address.searchParams.delete('open');
  history.replaceState(null, '', address);
  const files: File[] = [];
  for (const [place, name] of names.entries()) {
    const response = await fetch(`files/${place}`).catch(() => null);
    if (response?.ok) files.push(new File([await response.blob()], name));
    else notify({ kind: 'error', text: `Cannot open ${name}: it is no longer being served.` });
  }
  return files;
}

export async function startScene(): Promise<void> {
  openSample(SAMPLES[0]);
  await importFiles(await fetchServedFiles());
}
