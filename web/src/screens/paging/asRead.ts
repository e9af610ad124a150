import type { Schemas } from "../../incident/events";
import { joined } from "../../incident/words";

/** A heading, and a line below it. */
export function asRead({ reading, text }: Schemas["KeptPage"]): [string, string] {
  if (!reading) return ["Unread", text.replace(/\s+/g, " ").slice(0, 60)];
  const { nature, address, units, channel, number } = reading;
  return [
    joined([nature ?? "", address ?? ""], ", "),
    joined([units.join(", ") || "no units", channel ?? "", number ?? ""]),
  ];
}
