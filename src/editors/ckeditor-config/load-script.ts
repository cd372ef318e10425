const PATIENCE_MS = 5000;

/**
 * Resolves to whether the script ran in time. `onRun` is called straight after it has, before any other script,
 * even if that is too late.
 */
export function loadScript(src: string, onRun?: () => void): Promise<boolean> {
  return new Promise((resolve) => {
    const script = Object.assign(document.createElement('script'), { src });
    script.addEventListener('load', () => {
      onRun?.();
      resolve(true);
    });
    script.addEventListener('error', () => resolve(false));
    setTimeout(resolve, PATIENCE_MS, false);
    document.head.append(script);
  });
}
