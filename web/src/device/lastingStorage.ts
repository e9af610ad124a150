/** Whether the browser promises not to clear this app's storage. It promises nothing unless it is asked. */
export async function askForLastingStorage(): Promise<boolean> {
  return (await navigator.storage?.persist?.().catch(() => false)) === true;
}

/** What is unsent exists nowhere else. Chromium refuses a page that it then grants once installed. */
export function keepStorageLasting(): void {
  void askForLastingStorage();
  addEventListener("appinstalled", askForLastingStorage);
}
