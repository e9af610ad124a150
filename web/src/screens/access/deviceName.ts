const KINDS = ["iPhone", "iPad", "Android phone", "Android tablet", "Computer"] as const;

/** What a device is called until someone names it. */
export function kindOfDevice({ userAgent, maxTouchPoints } = navigator): (typeof KINDS)[number] {
  if (/iPhone/.test(userAgent)) return "iPhone";
  // An iPad's Safari says that it is a Mac.
  if (/iPad|Macintosh/.test(userAgent) && maxTouchPoints > 1) return "iPad";
  if (/Android/.test(userAgent)) return /Mobile/.test(userAgent) ? "Android phone" : "Android tablet";
  return "Computer";
}

export function isUnnamed(name: string): boolean {
  return KINDS.some((kind) => kind === name);
}

/** Tells two devices of one name apart. */
export function shortId(device: string): string {
  return `#${device.slice(0, 6).toUpperCase()}`;
}
