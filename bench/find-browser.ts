import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chrome.exe'];

/** SOLIDSCOPE_BROWSER, else a Chromium on the PATH, else an installed Chrome, else the Linux build that npm brought. */
async function findBrowser(): Promise<{ executablePath?: string; channel?: string }> {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => BROWSER_NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.SOLIDSCOPE_BROWSER || onPath.find((path) => existsSync(path));
  if (executablePath) return { executablePath };
  if (process.platform !== 'linux') return { channel: 'chrome' };
  // The package unpacks its own copies of the system libraries only when it believes it runs on Amazon Linux.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  return { executablePath: await (await import('@sparticuz/chromium')).default.executablePath() };
}

export const launchOptions = async () => ({
  ...(await findBrowser()),
  args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic'],
});
