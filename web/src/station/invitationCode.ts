export interface ScannedInvitation {
  code: string;
  /** The address of the server that made it. */
  origin: string;
}

/** Reads an invitation's QR code, which is the link `https://SERVER/#join=CODE`. */
export function readInvitation(text: string): ScannedInvitation | undefined {
  let link: URL;
  try {
    link = new URL(text);
  } catch {
    return undefined;
  }
  const code = new URLSearchParams(link.hash.slice(1)).get("join");
  return code && /^https?:$/.test(link.protocol) ? { code, origin: link.origin } : undefined;
}
